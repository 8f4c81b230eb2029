import { newId } from "../../base/ids.ts";
import type { Logger } from "../../base/logger.ts";
import { describeError } from "../../base/logger.ts";
import { DEFAULT_MESSAGES, type Language } from "../../base/messages/catalogue.ts";
import type { AuditStore, AuditType } from "./audit-store.ts";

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

/**
 * Never rejects. The change it tells of is already made, and an error would tell the caller otherwise,
 * so an entry that the store will not take goes to the log instead.
 */
export async function recordAudit(
  needs: AuditNeeds,
  type: AuditType,
  author: Author,
  target: { id: string; email: string } | null,
  note?: string,
): Promise<void> {
  const createdAt = needs.now();
  const entry = {
    id: newId(createdAt),
    type,
    action: DEFAULT_MESSAGES.auditActions[type],
    // The target's email is kept, since the account may be gone by the time someone reads this.
    details: [target?.email, note].filter(Boolean).join(": "),
    user: author.email,
    actorId: author.id,
    targetId: target?.id ?? null,
    ip: author.ip,
    createdAt,
  };
  await needs.store.audit.append(entry).catch((error: unknown) => {
    needs.logger.error({ entry, cause: describeError(error) }, "An audit entry could not be stored");
  });
}
