import type { Membership, Standing } from "../../parts/users/standing.ts";
import type { UserRow } from "./user-rows.ts";
import { toUser, USER_COLUMNS } from "./user-rows.ts";

export interface StandingRow extends UserRow {
  apiKeys: string | null;
  teamsVersion: number;
}

export interface MembershipRow extends Omit<Membership, "joinedAt"> {
  userId: string;
  joinedAt: number;
}

export interface StandingRows {
  users: StandingRow[] | null;
  memberships: MembershipRow[] | null;
}

/**
 * Reads users with their memberships. With `teamIds`, it reads the membership of `ids[i]` in `teamIds[i]`, and
 * otherwise all memberships.
 */
export type ReadStandings = (ids: string[], teamIds?: string[]) => Promise<StandingRows>;

export const STANDING_COLUMNS = `${USER_COLUMNS}, apiKeys, teamsVersion`;
export const MEMBERSHIP_COLUMNS = "id, teamId, userId, role, joinedAt";

export function toStandings({ users, memberships }: StandingRows): Map<string, Standing> {
  const standings = new Map<string, Standing>();
  for (const row of users ?? []) {
    const apiKeys = row.apiKeys ? JSON.parse(row.apiKeys) : [];
    standings.set(row.id, { user: toUser(row), apiKeys, memberships: [], teamsVersion: row.teamsVersion });
  }
  for (const { id, teamId, userId, role, joinedAt } of memberships ?? [])
    standings.get(userId)?.memberships.push({ id, teamId, role, joinedAt: new Date(joinedAt) });
  return standings;
}
