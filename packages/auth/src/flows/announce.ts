import type { AuditType } from "../parts/audit/audit-store.ts";
import { type Author, recordAudit } from "../parts/audit/record.ts";
import type { User } from "../parts/users/user.ts";
import type { Core } from "./core.ts";

interface Consequences {
  audit?: AuditType;
}

/** Everything that can happen to an account, and who is to hear of it. */
const HAPPENINGS = {
  created: { audit: "register" },
  editedByOwner: {},
  edited: { audit: "update" },
  banned: { audit: "ban" },
  unbanned: { audit: "unban" },
  roleChanged: { audit: "role_change" },
  deleted: { audit: "delete" },
  passwordChanged: { audit: "password" },
  linked: { audit: "link" },
  signedIn: { audit: "login" },
  signInFailed: { audit: "login_failed" },
  signedOut: { audit: "logout" },
} satisfies Record<string, Consequences>;

/** Tells of something that has happened to `user`. It never rejects, since the change stands whatever follows. */
export async function announce(
  core: Core,
  what: keyof typeof HAPPENINGS,
  by: Author,
  user: User | null,
  note?: string,
): Promise<void> {
  const { audit }: Consequences = HAPPENINGS[what];
  if (audit) await recordAudit(core, audit, by, user, note);
}
