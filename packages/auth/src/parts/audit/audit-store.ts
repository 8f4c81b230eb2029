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
  "team",
  "key",
  "impersonation",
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
  /** When there is a target, this text starts with the target's email, followed by a colon or by nothing. */
  details: string;
  /** The actor's email. */
  user: string | null;
  actorId: string | null;
  targetId: string | null;
  /** The team that the entry is about. Replies show it in `params`. */
  teamId?: string;
  ip: string | null;
  createdAt: Date;
}

export interface AuditFilter {
  /** Entries whose actor or target had one of these addresses, or is the user who has it now. */
  address?: { spellings: string[]; ownerId?: string };
  teamId?: string;
  /** The actor or the target. */
  userId?: string;
  type?: AuditType;
}

export interface AuditStore {
  append(entry: AuditEntry): Promise<void>;
  list(filter: AuditFilter, page: PageRequest): Promise<Page<AuditEntry>>;
  deleteBefore(time: Date): Promise<void>;
}
