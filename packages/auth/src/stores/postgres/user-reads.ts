import type { UserReads } from "../../parts/users/user-store.ts";
import { Digests } from "../digests.ts";
import type { StandingRows } from "../sql/standing-rows.ts";
import { MEMBERSHIP_COLUMNS, STANDING_COLUMNS } from "../sql/standing-rows.ts";
import { sqlUserReads } from "../sql/user-reads.ts";
import { USER_COLUMNS } from "../sql/user-rows.ts";
import type { Database } from "./database.ts";
import { IS_STANDBY } from "./fitness.ts";
import type { Parameters } from "./statements.ts";

/** As one JSON value, which is quicker than having the driver build each row. */
function asJson(columns: string, source: string): string {
  return `(SELECT json_agg(found) FROM (SELECT ${columns.replace(/\w+/g, '$& AS "$&"')} FROM ${source}) AS found)`;
}

export function userReads(database: Database, readOnly: boolean): UserReads {
  const ofIds = `${database.table("users")} WHERE id = ANY(:ids)`;
  const memberships = database.table("memberships");
  const allTeams = `${memberships} WHERE userId = ANY(:ids)`;
  const namedTeams = `${memberships} JOIN unnest(:ids::text[], :teamIds::text[]) AS asked (userId, teamId) USING (userId, teamId)`;

  const select = (parts: string): string => `SELECT ${parts}, pg_is_in_recovery() AS isStandby`;
  const standingsFrom = (source: string): string =>
    select(`${asJson(STANDING_COLUMNS, ofIds)} AS users, ${asJson(MEMBERSHIP_COLUMNS, source)} AS memberships`);
  const byIds = select(`${asJson(USER_COLUMNS, ofIds)} AS users`);
  const [withAllTeams, withNamedTeams] = [standingsFrom(allTeams), standingsFrom(namedTeams)];
  const withNoTeam = select(`${asJson(STANDING_COLUMNS, ofIds)} AS users, NULL AS memberships`);

  // `xmin` names the transaction that last wrote a row, so it tells of every change, whoever made it. Deleting a team
  // writes no user's row, and shows in the count.
  const digest = `SELECT md5(coalesce(string_agg(id || xmin::text, ',' ORDER BY id), '') || (SELECT count(*) FROM ${allTeams}))
    AS digest FROM ${ofIds}`;

  async function read(sql: string, parameters: Parameters): Promise<StandingRows> {
    const nothing = { users: null, memberships: null };
    if (database.isBlank) return nothing;
    return database.connections.read(async (run) => {
      const [found] = await run<StandingRows & { isStandby: boolean }>(sql, parameters);
      // After a failover, the old primary may come back at its address as a standby.
      if (found?.isStandby && !readOnly) throw new Error(IS_STANDBY);
      return found ?? nothing;
    });
  }

  /** Most requests with a key name no team, and are spared the join. */
  function readStandings(ids: string[], teamIds?: string[]): Promise<StandingRows> {
    if (!teamIds) return read(withAllTeams, { ids });
    return teamIds.some(Boolean) ? read(withNamedTeams, { ids, teamIds }) : read(withNoTeam, { ids });
  }

  async function digestOf(ids: string[]): Promise<string | null> {
    return (await database.query<{ digest: string }>(digest, { ids }))[0]?.digest ?? null;
  }

  return {
    ...sqlUserReads(database, async (ids) => (await read(byIds, { ids })).users ?? [], readStandings),
    openChangeFeed() {
      const digests = new Digests(digestOf);
      return { changedAmong: (ids) => digests.changedAmong(ids), close() {} };
    },
  };
}
