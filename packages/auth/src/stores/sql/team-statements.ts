import { teamNameKey } from "../../parts/teams/name.ts";
import type { TeamChange } from "../../parts/teams/team-store.ts";
import type { Departure } from "../../parts/users/user-store.ts";
import type { Dialect, Statement } from "./database.ts";

export function teamIsUnchanged(dialect: Dialect, { id, version }: { id: string; version: number }): Statement {
  const sql = `SELECT id FROM ${dialect.table("teams")} WHERE id = :id AND version = :version ${dialect.keepRows}`;
  return [sql, { id, version }];
}

export function membershipsAreUnchanged(dialect: Dialect, id: string, teamsVersion: number): Statement {
  const sql = `SELECT id FROM ${dialect.table("users")} WHERE id = :id AND teamsVersion = :teamsVersion ${dialect.keepRows}`;
  return [sql, { id, teamsVersion }];
}

export function updateTeam(dialect: Dialect, id: string, { name, invitations }: TeamChange = {}): Statement {
  const sql = `UPDATE ${dialect.table("teams")} SET version = version + 1, name = coalesce(:name, name),
    nameKey = coalesce(:nameKey, nameKey), invitations = coalesce(:invitations, invitations) WHERE id = :id`;
  const nameKey = name === undefined ? null : teamNameKey(name);
  return [sql, { id, name: name ?? null, nameKey, invitations: invitations ? JSON.stringify(invitations) : null }];
}

export function deleteTeam(dialect: Dialect, id: string): Statement {
  return [`DELETE FROM ${dialect.table("teams")} WHERE id = :id`, { id }];
}

/** Every transaction locks teams in the order of their ids and then the user, so no two wait for each other. */
export function departureStatements(
  dialect: Dialect,
  userId: string,
  departure: Departure | undefined,
): Record<"checks" | "writes", Statement[]> {
  if (!departure) return { checks: [], writes: [] };
  const { owned, teamsVersion } = departure;
  return {
    checks: [
      ...owned.map((team) => teamIsUnchanged(dialect, team)),
      membershipsAreUnchanged(dialect, userId, teamsVersion),
    ],
    writes: owned.map(({ id, isOnlyMember }) => (isOnlyMember ? deleteTeam : updateTeam)(dialect, id)),
  };
}
