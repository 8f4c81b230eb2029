import { mergeFields } from "../../parts/fields/values.ts";
import { CUT_OFF_EXP, cutOffAt } from "../../parts/users/cut-off.ts";
import type { Account, User } from "../../parts/users/user.ts";
import type { UserChange, UserCondition, UserWrites } from "../../parts/users/user-store.ts";
import { type Database, type Parameters, where } from "./database.ts";
import { withLinks } from "./links.ts";
import { ALL_COLUMNS, toColumns, toRow, toUser, USER_COLUMNS, type UserRow } from "./user-rows.ts";

const INSERT = `INSERT INTO users (${ALL_COLUMNS}) VALUES (${ALL_COLUMNS.map(() => "?")}) ON CONFLICT DO NOTHING`;

/** An import's batch touches pages all over the indexes. Those that leave the cache are written to the log more than once. */
const BULK = { accounts: 5000, cacheKib: 48_000 };

function conditionSql(condition: UserCondition): string {
  return where(
    "id = :id",
    condition.rolIn && "rol IN (SELECT value FROM json_each(:ifRolIn))",
    condition.passwordHash !== undefined && "passwordHash = :ifPasswordHash",
    condition.tokenVersion !== undefined && "tokenVersion = :ifTokenVersion",
    condition.email !== undefined && "email = :ifEmail",
    condition.revokedTokens && "revokedTokens = :ifRevokedTokens",
    condition.ban === null && "status <> 'banned'",
    condition.ban && "status = 'banned' AND banHasta IS :ifBanUntil",
    condition.banLapsedBy && "status = 'banned' AND banHasta <= :ifBanLapsedBy",
    condition.hasNoGoogleId && "googleId IS NULL",
    condition.security !== undefined && "security IS :ifSecurity",
    condition.isNotLastSuperadmin &&
      "(rol <> 'superadmin' OR EXISTS (SELECT 1 FROM users WHERE rol <> 'user' AND rol = 'superadmin' AND id <> :id))",
  );
}

function conditionParameters(id: string, condition: UserCondition): Parameters {
  return {
    id,
    ifRolIn: JSON.stringify(condition.rolIn),
    ifPasswordHash: condition.passwordHash,
    ifTokenVersion: condition.tokenVersion,
    ifEmail: condition.email,
    ifRevokedTokens: JSON.stringify(condition.revokedTokens),
    ifBanUntil: condition.ban?.until?.getTime() ?? null,
    ifSecurity: condition.security && JSON.stringify(condition.security),
    ifBanLapsedBy: condition.banLapsedBy?.getTime(),
  };
}

export function userWrites(database: Database): UserWrites {
  function oneUser(sql: string, parameters: Parameters): User | null {
    const row = database.statement<UserRow>(sql).get(parameters);
    return row ? toUser(row) : null;
  }

  function update(id: string, { endAllTokensAt, ...fields }: UserChange, condition: UserCondition = {}): User | null {
    const columns = toColumns(endAllTokensAt ? { ...fields, revokedTokens: [cutOffAt(endAllTokensAt)] } : fields);
    const assignments = Object.keys(columns).map((name) => `${name} = :${name}`);
    if (endAllTokensAt) assignments.push("tokenVersion = tokenVersion + 1");
    // OR IGNORE: an email or a Google id that is taken changes no row.
    const sql = `UPDATE OR IGNORE users SET ${assignments.join(", ") || "rol = rol"} ${conditionSql(condition)}`;
    const parameters = { ...columns, ...conditionParameters(id, condition) };
    return withLinks(database, id, fields.security, () => oneUser(`${sql} RETURNING ${USER_COLUMNS}`, parameters));
  }

  function insert(account: Account): boolean | null {
    return withLinks(
      database,
      account.id,
      account.security,
      () => database.statement(INSERT).run(toRow(account)).changes > 0,
    );
  }

  return {
    insert: (accounts) =>
      database.write(() => {
        if (accounts.length >= BULK.accounts) database.connection.exec(`PRAGMA cache_size = -${BULK.cacheKib}`);
        return accounts.filter(insert).length;
      }),

    update: (id, change, condition = {}) =>
      database.write(() => {
        if (!change.fields) return update(id, change, condition);
        const user = oneUser(
          `SELECT ${USER_COLUMNS} FROM users ${conditionSql(condition)}`,
          conditionParameters(id, condition),
        );
        return user && update(id, { ...change, fields: mergeFields(user.fields, change.fields) }, condition);
      }),

    delete: (id, condition) =>
      database.write(() =>
        oneUser(
          `DELETE FROM users ${conditionSql(condition)} RETURNING ${USER_COLUMNS}`,
          conditionParameters(id, condition),
        ),
      ),

    // There is one copy, and a read sees only what has been synced to it.
    async confirmWrites() {},

    async fillCutOffs(time) {
      const sql = `UPDATE users SET revokedTokens = json_insert(revokedTokens, '$[#]', json(?))
        WHERE tokenVersion > 0 AND NOT EXISTS (SELECT 1 FROM json_each(revokedTokens) WHERE value ->> 'exp' = ${CUT_OFF_EXP})`;
      await database.write(() => database.statement(sql).run(JSON.stringify(cutOffAt(time))));
    },
  };
}
