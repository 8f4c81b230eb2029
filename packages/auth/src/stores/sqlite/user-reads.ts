import type { UserReads } from "../../parts/users/user-store.ts";
import { sqlUserReads } from "../sql/user-reads.ts";
import { USER_COLUMNS, type UserRow } from "../sql/user-rows.ts";
import type { Database } from "./database.ts";

/** As one JSON text, which takes half the time that the driver needs to build an object for each row. */
const USERS_BY_IDS = `SELECT json_group_array(json_object(${USER_COLUMNS.replace(/\w+/g, "'$&', $&")})) AS json
  FROM users WHERE id IN (SELECT value FROM json_each(:ids))`;

export function userReads(database: Database): UserReads {
  async function readByIds(ids: string[]): Promise<UserRow[]> {
    const [found] = await database.query<{ json: string }>(USERS_BY_IDS, { ids });
    return JSON.parse(found?.json ?? "[]");
  }

  return {
    ...sqlUserReads(database, readByIds),
    // Reading them all sends nothing over a network.
    openChangeFeed: () => ({ changedAmong: async (ids) => ids, close() {} }),
  };
}
