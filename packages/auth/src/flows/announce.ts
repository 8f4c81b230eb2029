import { callHost } from "../base/host-call.ts";
import { describeError } from "../base/logger.ts";
import type { AuditEvent, AuditEvents } from "../parts/audit/events.ts";
import { type Author, recordAudit } from "../parts/audit/record.ts";
import type { AuthEvent, TeamEvent } from "../parts/host-events.ts";
import type { Notice } from "../parts/mail/templates.ts";
import type { User } from "../parts/users/user.ts";
import { showUser } from "../parts/users/usuario.ts";
import type { Core } from "./core.ts";
import { mailNotice, type NoticeExtras } from "./notices.ts";
import { queueWebhook } from "./webhooks.ts";

/** The events that `onEvent` and webhooks tell of, each under the name that they use. */
const HOST_EVENTS: Partial<Record<AuditEvent, AuthEvent["type"]>> = {
  "user.created": "user.created",
  "user.updated": "user.updated",
  "user.banned": "user.banned",
  "user.unbanned": "user.unbanned",
  "user.role_changed": "user.role_changed",
  "user.deleted": "user.deleted",
  "email.changed": "user.updated",
};

/** The events that the account's owner is mailed about. */
const NOTICES: Partial<Record<AuditEvent, Notice>> = {
  "password.changed": "passwordChanged",
  "password.reset": "passwordChanged",
  "email.changed": "emailChanged",
  "provider.linked": "linked",
  "provider.unlinked": "unlinked",
  "totp.added": "totpAdded",
  "totp.removed": "totpRemoved",
  "recovery_codes.replaced": "recoveryCodesReplaced",
  "recovery_code.used": "recoveryCodeUsed",
  "passkey.added": "passkeyAdded",
  "passkey.removed": "passkeyRemoved",
  "second_factor.reset": "secondFactorReset",
  "key.created": "keyCreated",
};

/**
 * Queues the webhook, runs `record` and calls the host's listener. The change is already stored, so this rejects for
 * one cause only: the webhook could not be queued. A successful reply would promise that the webhook arrives.
 */
export async function publish<Event extends AuthEvent | TeamEvent>(
  core: Core,
  eventOf: () => Promise<Event>,
  listener: { onEvent?(event: Event): unknown; details: object },
  record?: () => Promise<void>,
): Promise<void> {
  const { onEvent, details } = listener;
  try {
    if (core.settings.webhookUrl) await queueWebhook(core, await eventOf());
    await record?.();
  } catch (error) {
    if (record) await core.background.runAndWaitBriefly("write an audit entry", record);
    throw error;
  } finally {
    if (onEvent)
      await callHost(async () => onEvent(await eventOf())).catch((error: unknown) => {
        core.logger.error({ ...details, cause: describeError(error) }, "onEvent failed, and the change stands");
      });
  }
}

export function tellHost(core: Core, type: AuthEvent["type"], user: User, record?: () => Promise<void>): Promise<void> {
  const listener = { onEvent: core.settings.onEvent, details: { type, userId: user.id } };
  return publish(core, async () => ({ type, usuario: await showUser(core, user) }), listener, record);
}

/** Records an event about `user` in the audit log. For some events it also tells the host, or mails the user. */
export async function announce<Event extends AuditEvent>(
  core: Core,
  event: Event,
  by: Author,
  user: User | null,
  params?: AuditEvents[Event],
  extras: NoticeExtras = {},
): Promise<void> {
  async function record(): Promise<void> {
    await recordAudit(core, event, by, user, params);
    const notice = NOTICES[event];
    if (notice && user) mailNotice(core, notice, by, user, extras);
  }
  const hostEvent = HOST_EVENTS[event];
  return hostEvent && user ? tellHost(core, hostEvent, user, record) : record();
}

/**
 * Announces a new account. It returns the account as it is after the host's `onEvent`, which may set fields or a role.
 */
export async function announceNew(core: Core, by: Author, user: User, how: AuditEvents["user.created"]): Promise<User> {
  await announce(core, "user.created", by, user, how);
  const latest = core.settings.onEvent && (await core.store.users.findById(user.id).catch(() => null));
  return latest || user;
}
