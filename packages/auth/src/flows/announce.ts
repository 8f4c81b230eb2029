import { callHost } from "../base/host-call.ts";
import { describeError } from "../base/logger.ts";
import type { AuditType } from "../parts/audit/audit-store.ts";
import { type Author, recordAudit } from "../parts/audit/record.ts";
import type { AuthEvent } from "../parts/settings.ts";
import type { User } from "../parts/users/user.ts";
import { showUser } from "../parts/users/usuario.ts";
import type { Core } from "./core.ts";

interface Consequences {
  audit?: AuditType;
  event?: AuthEvent["type"];
}

/** Everything that can happen to an account, and who is to hear of it. */
const HAPPENINGS = {
  created: { audit: "register", event: "user.created" },
  editedByOwner: { event: "user.updated" },
  edited: { audit: "update", event: "user.updated" },
  banned: { audit: "ban", event: "user.banned" },
  unbanned: { audit: "unban", event: "user.unbanned" },
  roleChanged: { audit: "role_change", event: "user.role_changed" },
  deleted: { audit: "delete", event: "user.deleted" },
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
  const { audit, event }: Consequences = HAPPENINGS[what];
  if (audit) await recordAudit(core, audit, by, user, note);
  const { onEvent } = core.settings;
  if (!event || !onEvent || !user) return;
  await callHost(async () => onEvent({ type: event, usuario: await showUser(core, user) })).catch((error: unknown) => {
    core.logger.error(
      { type: event, userId: user.id, cause: describeError(error) },
      "onEvent failed, and the change stands",
    );
  });
}

/** Announces a new account, and returns it as the host's `onEvent` has left it, which may have set its fields or its role. */
export async function announceNew(core: Core, by: Author, user: User, note: string): Promise<User> {
  await announce(core, "created", by, user, note);
  const latest = core.settings.onEvent && (await core.store.users.findById(user.id).catch(() => null));
  return latest || user;
}
