import { mergeFields } from "../../parts/fields/values.ts";
import { CUT_OFF_EXP, cutOffAt } from "../../parts/users/cut-off.ts";
import { ROLES } from "../../parts/users/roles.ts";
import { linkKeysOf } from "../../parts/users/security.ts";
import type { User } from "../../parts/users/user.ts";
import type { UserChange, UserCondition, UserWrites } from "../../parts/users/user-store.ts";
import { batchCalls } from "../batches.ts";
import type { Statement } from "../sql/database.ts";
import { departureStatements } from "../sql/team-statements.ts";
import { toUser, type UserRow } from "../sql/user-rows.ts";
import { deleteUser, selectUser, updateUser } from "../sql/user-statements.ts";
import type { Database } from "./database.ts";
import { findsAll } from "./database.ts";
import { blameHost, codeOf, UNIQUE_VIOLATION } from "./errors.ts";
import type { Run } from "./statements.ts";
import { insertUsers } from "./user-inserts.ts";

const USERS_PER_FILL = 10_000;

type Write<Result> = (run: Run, condition: UserCondition) => Promise<Result | null>;

async function oneUser(run: Run, [sql, parameters]: Statement): Promise<User | null> {
  const [row] = await run<UserRow>(sql, parameters);
  return row ? toUser(row) : null;
}

function judgeRefusal(error: unknown): null {
  return codeOf(error) === UNIQUE_VIOLATION ? null : blameHost(error);
}

export function userWrites(database: Database): UserWrites {
  const [users, links] = [database.table("users"), database.table("links")];

  /**
   * Two superadmins who were removed at once would each see the other remain, so those writes take a lock. The write is
   * first tried without the lock for any other role, since a deletion may wait a while for the host's rows.
   */
  function write<Result>(condition: UserCondition, work: Write<Result>): Promise<Result | null> {
    return database.connections.write(async (run) => {
      if (!condition.isNotLastSuperadmin) return work(run, condition);
      const rolIn = (condition.rolIn ?? ROLES).filter((rol) => rol !== "superadmin");
      const written = await work(run, { ...condition, rolIn });
      if (written) return written;
      await database.takeTurn(run, "remove a superadmin");
      return work(run, condition);
    }, judgeRefusal);
  }
  async function update(run: Run, id: string, change: UserChange, condition: UserCondition): Promise<User | null> {
    const user = await oneUser(run, updateUser(database, id, change, condition));
    if (user && change.security !== undefined) {
      const parameters = { id, keys: linkKeysOf(change.security) };
      await run(`DELETE FROM ${links} WHERE userId = :id`, parameters);
      if (parameters.keys.length > 0)
        await run(`INSERT INTO ${links} (key, userId) SELECT DISTINCT unnest(:keys::text[]), :id::text`, parameters);
    }
    return user;
  }

  // A commit is readable at once if its wait for a synchronous standby was cancelled. A later commit waits until the
  // standby has both.
  const commitSomething = batchCalls<void, unknown>(() =>
    database.change(`UPDATE ${database.table("migrations")} SET format = format WHERE step = 1`, {}),
  );

  return {
    insert: (accounts) => insertUsers(database, accounts),

    update: (id, change, given = {}) =>
      write(given, async (run, condition) => {
        if (!change.fields) return update(run, id, change, condition);
        const [sql, parameters] = selectUser(database, id, condition);
        const user = await oneUser(run, [`${sql} ${database.keepRows}`, parameters]);
        return user && update(run, id, { ...change, fields: mergeFields(user.fields, change.fields) }, condition);
      }),

    delete: (id, given, departure) =>
      write(given, async (run, condition) => {
        const { checks, writes } = departureStatements(database, id, departure);
        if (!(await findsAll(run, checks))) return "changed";
        // The teams go first, since the host's rows that go with them may refer to this user too.
        // The checks have locked the user, so the condition still holds at the deletion.
        if (writes.length > 0 && !(await oneUser(run, selectUser(database, id, condition)))) return null;
        for (const [sql, parameters] of writes) await run(sql, parameters);
        return oneUser(run, deleteUser(database, id, condition));
      }),

    async confirmWrites() {
      await commitSomething();
    },

    async fillCutOffs(time) {
      const sql = `WITH next AS (SELECT id FROM ${users} WHERE id > :after ORDER BY id LIMIT ${USERS_PER_FILL}),
        filled AS (
          UPDATE ${users} SET revokedTokens = CASE revokedTokens WHEN '[]' THEN '[' ELSE left(revokedTokens, -1) || ',' END || :cutOff || ']'
          WHERE id > :after AND id <= (SELECT max(id) FROM next)
            AND tokenVersion > 0 AND revokedTokens NOT LIKE '%"exp":${CUT_OFF_EXP}%'
        )
        SELECT max(id) AS last FROM next`;
      const cutOff = JSON.stringify(cutOffAt(time));
      for (let after: string | undefined = ""; after !== undefined; ) {
        const rows: { last: string | null }[] = await database.change(sql, { after, cutOff });
        after = rows[0]?.last ?? undefined;
      }
    },
  };
}
