import { toPage } from "../../base/paging.ts";
import type { AuditEntry, AuditStore } from "../../parts/audit/audit-store.ts";
import { type Database, where } from "./database.ts";
import { AFTER_POSITION, NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";

type AuditRow = Omit<AuditEntry, "createdAt"> & { createdAt: number };

const COLUMNS = "id, type, action, details, user, actorId, targetId, ip, createdAt";

function fromRow(row: AuditRow): AuditEntry {
  return { ...row, createdAt: new Date(row.createdAt) };
}

export function sqliteAudit(database: Database): AuditStore {
  const append = database.statement(`INSERT INTO audit (${COLUMNS}) VALUES (${COLUMNS.replace(/\w+/g, ":$&")})`);

  return {
    async append(entry) {
      await database.write(() => append.run({ ...entry, createdAt: entry.createdAt.getTime() }));
    },
    async list({ userId, type }, page) {
      const conditions = where(
        userId && "(actorId = :userId OR targetId = :userId)",
        // The plus sign keeps SQLite from walking all entries of a type to find one user's.
        type && (userId ? "+type = :type" : "type = :type"),
        page.after && AFTER_POSITION,
      );
      const sql = `SELECT ${COLUMNS} FROM audit ${conditions} ${NEWEST_FIRST}`;
      const rows = await database.run(() =>
        database.statement<AuditRow>(sql).all({ userId, type, ...pageParameters(page) }),
      );
      return toPage(rows, page.limit, fromRow, positionOf);
    },
    deleteBefore: (time) => database.deleteBefore("audit", "createdAt", time),
  };
}
