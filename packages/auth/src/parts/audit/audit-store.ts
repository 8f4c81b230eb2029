import type { Page, PageRequest } from "../../base/paging.ts";

export const AUDIT_TYPES = [
  "login",
  "login_failed",
  "register",
  "password",
  "logout",
  "ban",
  "unban",
  "role_change",
  "delete",
  "import",
  "link",
  "update",
  "factor",
  "email",
] as const;
export type AuditType = (typeof AUDIT_TYPES)[number];

export type AuditParams = Record<string, string | number | boolean | null>;

export interface AuditEntry {
  id: string;
  type: AuditType;
  /** A name from `events.ts`. Null in an entry that 0.1.0 or 0.2.0 wrote, whose `params` are empty. */
  event: string | null;
  params: AuditParams;
  action: string;
  details: string;
  /** The actor's email. */
  user: string | null;
  actorId: string | null;
  targetId: string | null;
  ip: string | null;
  createdAt: Date;
}

interface AuditFilter {
  /** The actor or the target. */
  userId?: string;
  type?: AuditType;
}

export interface AuditStore {
  append(entry: AuditEntry): Promise<void>;
  list(filter: AuditFilter, page: PageRequest): Promise<Page<AuditEntry>>;
  deleteBefore(time: Date): Promise<void>;
}
