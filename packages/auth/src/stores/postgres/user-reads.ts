import type { UserReads } from "../../parts/users/user-store.ts";
import { Digests } from "../digests.ts";
import { sqlUserReads } from "../sql/user-reads.ts";
import { USER_COLUMNS, type UserRow } from "../sql/user-rows.ts";
import type { Database } from "./database.ts";
import { IS_STANDBY } from "./fitness.ts";

export function userReads(database: Database, readOnly: boolean): UserReads {
  const ofIds = `FROM ${database.table("users")} WHERE id = ANY(:ids)`;
  // As one JSON value, which is quicker than having the driver build each row.
  const byIds = `SELECT json_agg(found) AS users, pg_is_in_recovery() AS isStandby
    FROM (SELECT ${USER_COLUMNS.replace(/\w+/g, '$& AS "$&"')} ${ofIds}) AS found`;
  // `xmin` names the transaction that last wrote a row, so it tells of every change, whoever made it.
  const digest = `SELECT md5(coalesce(string_agg(id || xmin::text, ',' ORDER BY id), '')) AS digest ${ofIds}`;

  async function readByIds(ids: string[]): Promise<UserRow[]> {
    if (database.isBlank) return [];
    return database.connections.read(async (run) => {
      const [found] = await run<{ users: UserRow[] | null; isStandby: boolean }>(byIds, { ids });
      // After a failover, the old primary may come back at its address as a standby.
      if (found?.isStandby && !readOnly) throw new Error(IS_STANDBY);
      return found?.users ?? [];
    });
  }

  async function digestOf(ids: string[]): Promise<string | null> {
    return (await database.query<{ digest: string }>(digest, { ids }))[0]?.digest ?? null;
  }

  return {
    ...sqlUserReads(database, readByIds),
    openChangeFeed() {
      const digests = new Digests(digestOf);
      return { changedAmong: (ids) => digests.changedAmong(ids), close() {} };
    },
  };
}
