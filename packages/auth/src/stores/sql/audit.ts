import { toPage } from "../../base/paging.ts";
import { AUDIT_TYPES, type AuditEntry, type AuditStore, type AuditType } from "../../parts/audit/audit-store.ts";
import { insertInto, type SqlDatabase, where } from "./database.ts";
import { AFTER_POSITION, NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";

type AuditRow = Omit<AuditEntry, "createdAt" | "params"> & { createdAt: number; params: string | null };

const COLUMNS = 'id, type, event, params, action, details, "user", actorId, targetId, ip, createdAt';

function fromRow(row: AuditRow): AuditEntry {
  return { ...row, params: JSON.parse(row.params ?? "{}"), createdAt: new Date(row.createdAt) };
}

/**
 * A user's entries of one type, as actor or as target, are one range of an index. Taking a page from each range bounds
 * the work, however many entries the user has.
 */
function newestOfUser(audit: string, types: readonly AuditType[], position: unknown): string {
  const ranges = ["actorId", "targetId"].flatMap((role) =>
    types.map((type) => {
      const conditions = where(`${role} = :userId`, `type = '${type}'`, position);
      return `SELECT * FROM (SELECT createdAt, id FROM ${audit} ${conditions} ${NEWEST_FIRST}) AS part`;
    }),
  );
  return `WHERE (createdAt, id) IN (SELECT createdAt, id FROM (${ranges.join(" UNION ")} ${NEWEST_FIRST}) AS newest)`;
}

export function sqlAudit(database: SqlDatabase): AuditStore {
  const audit = database.table("audit");
  const append = insertInto(audit, COLUMNS);

  return {
    async append(entry) {
      const row = { ...entry, params: JSON.stringify(entry.params), createdAt: entry.createdAt.getTime() };
      await database.change(append, row);
    },
    async list({ userId, type }, page) {
      const position = page.after && AFTER_POSITION;
      const types = AUDIT_TYPES.filter((known) => known === (type ?? known));
      const conditions = userId ? newestOfUser(audit, types, position) : where(type && "type = :type", position);
      const sql = `SELECT ${COLUMNS} FROM ${audit} ${conditions} ${NEWEST_FIRST}`;
      const rows = await database.query<AuditRow>(sql, { userId, type, ...pageParameters(page) });
      return toPage(rows, page.limit, fromRow, positionOf);
    },
    deleteBefore: (time) => database.deleteBefore("audit", "createdAt", time),
  };
}
