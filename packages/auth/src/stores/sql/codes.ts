import { CODE_PURPOSES, type CodeKey, type CodeStore, type StoredCode } from "../../parts/codes/code-store.ts";
import { insertInto, type SqlDatabase } from "./database.ts";

interface CodeRow extends CodeKey {
  hash: string;
  expiresAt: number;
  pending: string;
  accountId: string | null;
}

const COLUMNS = "purpose, email, hash, expiresAt, pending, accountId";
const BY_KEY = "purpose = :purpose AND email = :email";

function fromRow(row: CodeRow | undefined): StoredCode | null {
  return row ? { ...row, expiresAt: new Date(row.expiresAt), pending: JSON.parse(row.pending) } : null;
}

export function sqlCodes(database: SqlDatabase): CodeStore {
  const codes = database.table("codes");
  const put = `${insertInto(codes, `${COLUMNS}, wrongTries`)} ON CONFLICT (purpose, email) DO UPDATE
    SET hash = :hash, expiresAt = :expiresAt, pending = :pending, accountId = :accountId, wrongTries = 0`;
  const find = `SELECT ${COLUMNS} FROM ${codes} WHERE ${BY_KEY}`;
  const attempt = `UPDATE ${codes} SET wrongTries = wrongTries + CASE WHEN hash = :hash THEN 0 ELSE 1 END
    WHERE ${BY_KEY} AND expiresAt > :now AND wrongTries < :maxWrongTries RETURNING ${COLUMNS}`;
  const take = `DELETE FROM ${codes} WHERE ${BY_KEY} AND hash = :hash RETURNING purpose`;
  const deleteFor = `DELETE FROM ${codes} WHERE ${database.isIn("purpose", ":purposes")} AND email = :email`;

  return {
    async put({ expiresAt, pending, ...code }) {
      const row = { ...code, expiresAt: expiresAt.getTime(), pending: JSON.stringify(pending), wrongTries: 0 };
      await database.change(put, row);
    },
    find: async ({ purpose, email }) => fromRow((await database.query<CodeRow>(find, { purpose, email }))[0]),
    async attempt({ purpose, email }, hash, now, maxWrongTries) {
      const [row] = await database.change<CodeRow>(attempt, {
        purpose,
        email,
        hash,
        now: now.getTime(),
        maxWrongTries,
      });
      return row?.hash === hash ? fromRow(row) : null;
    },
    take: async ({ purpose, email, hash }) => (await database.change(take, { purpose, email, hash })).length === 1,
    async deleteFor(email) {
      await database.change(deleteFor, { purposes: CODE_PURPOSES, email });
    },
    deleteExpired: (time) => database.deleteBefore("codes", "expiresAt", time),
  };
}
