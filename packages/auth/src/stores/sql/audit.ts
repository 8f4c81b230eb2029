import { toPage } from "../../base/paging.ts";
import type { AuditFilter } from "../../parts/audit/audit-store.ts";
import { AUDIT_TYPES, type AuditEntry, type AuditStore } from "../../parts/audit/audit-store.ts";
import type { Dialect } from "./database.ts";
import { insertInto, type SqlDatabase, where } from "./database.ts";
import { AFTER_POSITION, NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";

type AuditRow = Omit<AuditEntry, "createdAt" | "params"> & { createdAt: number; params: string | null };

const COLUMNS = 'id, type, event, params, action, details, "user", actorId, targetId, ip, createdAt';

function fromRow(row: AuditRow): AuditEntry {
  return { ...row, params: JSON.parse(row.params ?? "{}"), createdAt: new Date(row.createdAt) };
}

/** Each of the conditions is one range of an index, and an entry matches when it is in any of them. */
function rangesOf(dialect: Dialect, { userId, address, type }: AuditFilter): { user: string[]; address: string[] } {
  const types = AUDIT_TYPES.filter((known) => known === (type ?? known));
  const ofUser = (id: string): string[] =>
    ["actorId", "targetId"].flatMap((role) => types.map((type) => `${role} = ${id} AND type = '${type}'`));
  const ofSpellings = (address?.spellings ?? []).flatMap((_spelling, index) => [
    `"user" = :email${index}`,
    `targetId IS NOT NULL AND ${dialect.beforeColon("details")} = :email${index}`,
  ]);
  return {
    user: userId ? ofUser(":userId") : [],
    address: [...ofSpellings, ...(address?.ownerId ? ofUser(":ownerId") : [])],
  };
}

/** Taking a page from each range bounds the work, however many entries a user has. */
function conditionsFor(dialect: Dialect, filter: AuditFilter, position: unknown): string {
  const { user, address } = rangesOf(dialect, filter);
  const [ranges, further] = user.length > 0 ? [user, address] : [address, []];
  const common = [
    filter.type && "type = :type",
    filter.teamId && "teamId = :teamId",
    further.length > 0 && `(${further.join(" OR ")})`,
    position,
  ];
  if (ranges.length === 0) return where(...common);
  const pages = ranges.map(
    (range) =>
      `SELECT * FROM (SELECT createdAt, id FROM ${dialect.table("audit")} ${where(range, ...common)} ${NEWEST_FIRST}) AS part`,
  );
  return `WHERE (createdAt, id) IN (SELECT createdAt, id FROM (${pages.join(" UNION ")} ${NEWEST_FIRST}) AS newest)`;
}

export function sqlAudit(database: SqlDatabase): AuditStore {
  const audit = database.table("audit");
  const append = insertInto(audit, `${COLUMNS}, teamId`);

  return {
    async append(entry) {
      const row = { ...entry, params: JSON.stringify(entry.params), createdAt: entry.createdAt.getTime() };
      await database.change(append, { ...row, teamId: entry.teamId ?? null });
    },
    async list({ address, ...filter }, page) {
      const conditions = conditionsFor(database, { address, ...filter }, page.after && AFTER_POSITION);
      const [email0, email1] = address?.spellings ?? [];
      const rows = await database.query<AuditRow>(`SELECT ${COLUMNS} FROM ${audit} ${conditions} ${NEWEST_FIRST}`, {
        ...filter,
        ...pageParameters(page),
        email0,
        email1,
        ownerId: address?.ownerId,
      });
      return toPage(rows, page.limit, fromRow, positionOf);
    },
    deleteBefore: (time) => database.deleteBefore("audit", "createdAt", time),
  };
}
