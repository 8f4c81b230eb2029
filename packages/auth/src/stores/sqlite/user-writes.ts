import { mergeFields } from "../../parts/fields/values.ts";
import { CUT_OFF_EXP, cutOffAt } from "../../parts/users/cut-off.ts";
import type { Account, User } from "../../parts/users/user.ts";
import type { UserChange, UserCondition, UserWrites } from "../../parts/users/user-store.ts";
import type { Statement } from "../sql/database.ts";
import { departureStatements } from "../sql/team-statements.ts";
import { ALL_COLUMNS, toRow, toUser, type UserRow } from "../sql/user-rows.ts";
import { deleteUser, selectUser, updateUser } from "../sql/user-statements.ts";
import type { Database } from "./database.ts";
import { sqliteCodeOf } from "./driver.ts";
import { withLinks } from "./links.ts";

const INSERT = `INSERT INTO users (${ALL_COLUMNS}) VALUES (${ALL_COLUMNS.map(() => "?")}) ON CONFLICT DO NOTHING`;

/**
 * A large import gets a larger cache. Its batch touches pages all over the indexes, and a page that leaves the cache is
 * written to the log more than once.
 */
const BULK = { accounts: 5000, cacheKib: 64_000 };

/** In this order a batch passes through each of the two largest indexes once, so it needs none of their pages twice. */
function byEmail(one: Account, other: Account): number {
  return one.email < other.email ? -1 : Number(one.email > other.email);
}

/** Each of these writes holds the single write lock, so nothing changes between what it reads and what it writes. */
export function userWrites(database: Database): UserWrites {
  function oneUser([sql, parameters]: Statement): User | null {
    const [row] = database.rows<UserRow>(sql, parameters);
    return row ? toUser(row) : null;
  }

  function update(id: string, change: UserChange, condition: UserCondition): User | null {
    try {
      return withLinks(database, id, change.security, () => oneUser(updateUser(database, id, change, condition)));
    } catch (error) {
      // The email or the Google id is taken.
      if (sqliteCodeOf(error) === "SQLITE_CONSTRAINT_UNIQUE") return null;
      throw error;
    }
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
        if (accounts.length < BULK.accounts) return accounts.filter(insert).length;
        database.connection.exec(`PRAGMA cache_size = -${BULK.cacheKib}`);
        return accounts.toSorted(byEmail).filter(insert).length;
      }),

    update: (id, change, condition = {}) =>
      database.write(() => {
        if (!change.fields) return update(id, change, condition);
        const user = oneUser(selectUser(database, id, condition));
        return user && update(id, { ...change, fields: mergeFields(user.fields, change.fields) }, condition);
      }),

    delete: (id, condition, departure) =>
      database.write(() => {
        const { checks, writes } = departureStatements(database, id, departure);
        if (!database.findsAll(checks)) return "changed";
        const user = oneUser(deleteUser(database, id, condition));
        if (user) for (const [sql, parameters] of writes) database.rows(sql, parameters);
        return user;
      }),

    // There is one copy, and a read sees only what has been synced to it.
    async confirmWrites() {},

    async fillCutOffs(time) {
      const sql = `UPDATE users SET revokedTokens = json_insert(revokedTokens, '$[#]', json(:cutOff))
        WHERE tokenVersion > 0 AND NOT EXISTS (SELECT 1 FROM json_each(revokedTokens) WHERE value ->> 'exp' = ${CUT_OFF_EXP})`;
      await database.change(sql, { cutOff: JSON.stringify(cutOffAt(time)) });
    },
  };
}
