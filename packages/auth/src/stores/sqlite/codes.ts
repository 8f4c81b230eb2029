import { CODE_PURPOSES, type CodeKey, type CodeStore, type StoredCode } from "../../parts/codes/code-store.ts";
import type { Database } from "./database.ts";

interface CodeRow extends CodeKey {
  hash: string;
  expiresAt: number;
  pending: string;
  accountId: string | null;
}

const COLUMNS = "purpose, email, hash, expiresAt, pending, accountId";
const BY_KEY = "purpose = :purpose AND email = :email";

function fromRow(row: CodeRow | undefined | null): StoredCode | null {
  return row ? { ...row, expiresAt: new Date(row.expiresAt), pending: JSON.parse(row.pending) } : null;
}

export function sqliteCodes(database: Database): CodeStore {
  const put = database.statement(
    `REPLACE INTO codes (${COLUMNS}, wrongTries) VALUES (:purpose, :email, :hash, :expiresAt, :pending, :accountId, 0)`,
  );
  const find = database.statement<CodeRow>(`SELECT ${COLUMNS} FROM codes WHERE ${BY_KEY}`);
  const attempt = database.statement<CodeRow>(
    `UPDATE codes SET wrongTries = wrongTries + (hash <> :hash)
     WHERE ${BY_KEY} AND expiresAt > :now AND wrongTries < :maxWrongTries RETURNING ${COLUMNS}`,
  );
  const take = database.statement(`DELETE FROM codes WHERE ${BY_KEY} AND hash = :hash`);

  return {
    async put(code) {
      const row = { ...code, expiresAt: code.expiresAt.getTime(), pending: JSON.stringify(code.pending) };
      await database.write(() => put.run(row));
    },
    find: (key) => database.run(() => fromRow(find.get(key))),
    async attempt(key, hash, now, maxWrongTries) {
      const row = await database.write(() => attempt.get({ ...key, hash, now: now.getTime(), maxWrongTries }));
      return row?.hash === hash ? fromRow(row) : null;
    },
    take: ({ purpose, email, hash }) => database.write(() => take.run({ purpose, email, hash }).changes === 1),
    async deleteFor(email) {
      const sql = "DELETE FROM codes WHERE purpose IN (SELECT value FROM json_each(?)) AND email = ?";
      await database.write(() => database.statement(sql).run(JSON.stringify(CODE_PURPOSES), email));
    },
    deleteExpired: (time) => database.deleteBefore("codes", "expiresAt", time),
  };
}
