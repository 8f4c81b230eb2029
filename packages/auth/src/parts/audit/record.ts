import { newId } from "../../base/ids.ts";
import type { Logger } from "../../base/logger.ts";
import { describeError } from "../../base/logger.ts";
import { DEFAULT_MESSAGES, type Language } from "../../base/messages/catalogue.ts";
import type { AuditEntry, AuditParams, AuditStore } from "./audit-store.ts";
import { AUDIT_EVENTS, type AuditEvent, type AuditEvents } from "./events.ts";

interface AuditNeeds {
  store: { audit: AuditStore };
  now(): Date;
  logger: Logger;
}

export interface Author {
  id: string | null;
  email: string | null;
  ip: string | null;
  /** The language that their request asks for. */
  language?: Language;
}

type Target = { id: string; email: string } | null;

export function auditEntry<Event extends AuditEvent>(
  createdAt: Date,
  event: Event,
  author: Author,
  target: Target,
  params?: AuditEvents[Event],
): AuditEntry {
  const { type, note } = AUDIT_EVENTS[event];
  const { teamId }: AuditParams = params ?? {};
  return {
    id: newId(createdAt),
    type,
    event,
    // The target's email is kept, since the account may be gone by the time someone reads this.
    params: { ...(target && { email: target.email }), ...params },
    action: DEFAULT_MESSAGES.auditActions[type],
    details: [target?.email, typeof note === "function" ? params && note(params) : note].filter(Boolean).join(": "),
    user: author.email,
    actorId: author.id,
    targetId: target?.id ?? null,
    ...(typeof teamId === "string" && { teamId }),
    ip: author.ip,
    createdAt,
  };
}

/**
 * Stores an audit entry, and never rejects. The change is already made, and an error would tell the caller otherwise.
 * An entry that cannot be stored goes to the log instead.
 */
export async function recordAudit<Event extends AuditEvent>(
  needs: AuditNeeds,
  event: Event,
  author: Author,
  target: Target,
  params?: AuditEvents[Event],
): Promise<void> {
  const entry = auditEntry(needs.now(), event, author, target, params);
  await needs.store.audit.append(entry).catch((error: unknown) => {
    needs.logger.error({ entry, cause: describeError(error) }, "An audit entry could not be stored");
  });
}
