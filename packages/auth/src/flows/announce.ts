import { callHost } from "../base/host-call.ts";
import { describeError } from "../base/logger.ts";
import type { AuditType } from "../parts/audit/audit-store.ts";
import { type Author, recordAudit } from "../parts/audit/record.ts";
import type { Notice } from "../parts/mail/templates.ts";
import type { AuthEvent } from "../parts/settings.ts";
import type { User } from "../parts/users/user.ts";
import { showUser } from "../parts/users/usuario.ts";
import type { Core } from "./core.ts";
import { mailNotice, type NoticeExtras } from "./notices.ts";
import { queueWebhook } from "./webhooks.ts";

interface Consequences {
  audit?: AuditType;
  event?: AuthEvent["type"];
  /** The owner is mailed the notice of this name. */
  notice?: Notice;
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
  passwordChanged: { audit: "password", notice: "passwordChanged" },
  emailChanged: { audit: "email", event: "user.updated", notice: "emailChanged" },
  linked: { audit: "link", notice: "linked" },
  unlinked: { audit: "link", notice: "unlinked" },
  totpAdded: { audit: "factor", notice: "totpAdded" },
  totpRemoved: { audit: "factor", notice: "totpRemoved" },
  recoveryCodesReplaced: { audit: "factor", notice: "recoveryCodesReplaced" },
  recoveryCodeUsed: { audit: "factor", notice: "recoveryCodeUsed" },
  passkeyAdded: { audit: "factor", notice: "passkeyAdded" },
  passkeyRemoved: { audit: "factor", notice: "passkeyRemoved" },
  secondFactorReset: { audit: "factor", notice: "secondFactorReset" },
  secondFactorBlocked: { notice: "secondFactorBlocked" },
  // What went when the holder of the mailbox took an account back. One notice names it all.
  passwordCleared: { audit: "password" },
  passkeyCleared: { audit: "factor" },
  linkCleared: { audit: "link" },
  reclaimed: { notice: "reclaimed" },
  signedIn: { audit: "login" },
  signInFailed: { audit: "login_failed" },
  signedOut: { audit: "logout" },
} satisfies Record<string, Consequences>;

async function tellHost(core: Core, type: AuthEvent["type"], user: User): Promise<void> {
  const { onEvent } = core.settings;
  if (!onEvent) return;
  await callHost(async () => onEvent({ type, usuario: await showUser(core, user) })).catch((error: unknown) => {
    core.logger.error({ type, userId: user.id, cause: describeError(error) }, "onEvent failed, and the change stands");
  });
}

/**
 * Tells of something that has happened to `user`. The change stands whatever follows, so it rejects for one cause alone:
 * a webhook could not be queued, and a reply that said all is well would promise that it arrives.
 */
export async function announce(
  core: Core,
  what: keyof typeof HAPPENINGS,
  by: Author,
  user: User | null,
  note?: string,
  extras: NoticeExtras = {},
): Promise<void> {
  const { audit, event, notice }: Consequences = HAPPENINGS[what];
  try {
    if (event && user && core.settings.webhookUrl)
      await queueWebhook(core, { type: event, usuario: await showUser(core, user) });
  } finally {
    if (audit) await recordAudit(core, audit, by, user, note);
    if (notice && user) mailNotice(core, notice, by, user, extras);
    if (event && user) await tellHost(core, event, user);
  }
}

/** Announces a new account, and returns it as the host's `onEvent` has left it, which may have set its fields or its role. */
export async function announceNew(core: Core, by: Author, user: User, note: string): Promise<User> {
  await announce(core, "created", by, user, note);
  const latest = core.settings.onEvent && (await core.store.users.findById(user.id).catch(() => null));
  return latest || user;
}
