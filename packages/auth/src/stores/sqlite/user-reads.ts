import type { UserReads } from "../../parts/users/user-store.ts";
import type { ReadStandings, StandingRows } from "../sql/standing-rows.ts";
import { MEMBERSHIP_COLUMNS, STANDING_COLUMNS } from "../sql/standing-rows.ts";
import { sqlUserReads } from "../sql/user-reads.ts";
import { USER_COLUMNS, type UserRow } from "../sql/user-rows.ts";
import type { Database } from "./database.ts";

/** As one JSON text, which takes half the time that the driver needs to build an object for each row. */
function asJson(columns: string, source: string): string {
  return `(SELECT json_group_array(json_object(${columns.replace(/\w+/g, "'$&', $&")})) FROM ${source})`;
}

const OF_IDS = "users WHERE id IN (SELECT value FROM json_each(:ids))";
const USERS_BY_IDS = `SELECT ${asJson(USER_COLUMNS, OF_IDS)} AS json`;

function standingsWhere(condition: string): string {
  return `SELECT ${asJson(STANDING_COLUMNS, OF_IDS)} AS users,
    ${asJson(MEMBERSHIP_COLUMNS, `memberships WHERE ${condition}`)} AS memberships`;
}

const WITH_ALL_TEAMS = standingsWhere("userId IN (SELECT value FROM json_each(:ids))");
const WITH_NAMED_TEAMS = standingsWhere(
  "(userId, teamId) IN (SELECT substr(value, 1, 24), substr(value, 25) FROM json_each(:pairs))",
);

export function userReads(database: Database): UserReads {
  async function readByIds(ids: string[]): Promise<UserRow[]> {
    const [found] = await database.query<{ json: string }>(USERS_BY_IDS, { ids });
    return JSON.parse(found?.json ?? "[]");
  }

  const readStandings: ReadStandings = async (ids, teamIds) => {
    const pairs = teamIds?.map((teamId, index) => ids[index] + teamId);
    const sql = pairs ? WITH_NAMED_TEAMS : WITH_ALL_TEAMS;
    const [found] = await database.query<Record<keyof StandingRows, string>>(sql, { ids, pairs });
    return { users: JSON.parse(found?.users ?? "[]"), memberships: JSON.parse(found?.memberships ?? "[]") };
  };

  return {
    ...sqlUserReads(database, readByIds, readStandings),
    // Every user counts as changed, since reading them all from a local file is cheap.
    openChangeFeed: () => ({ changedAmong: async (ids) => ids, close() {} }),
  };
}
