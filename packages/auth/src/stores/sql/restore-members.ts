import { teamNameKey } from "../../parts/teams/name.ts";
import type { RestoredMember, Team } from "../../parts/teams/team-store.ts";
import type { Dialect, Parameters, SqlDatabase, Statement, Value } from "./database.ts";

/** A statement is cached for each number of rows, so this stays small. */
const MEMBERS_PER_TRANSACTION = 100;

/** Starts a statement with these rows as the table `given`. PostgreSQL takes a parameter for text unless it is cast. */
function withGiven(rows: Record<string, Value>[], sql: string): Statement {
  const parameters: Parameters = {};
  const tuples = rows.map((row, index) => {
    const cells = Object.entries(row).map(([column, value]) => {
      parameters[column + index] = value;
      return typeof value === "number" ? `CAST(:${column}${index} AS bigint)` : `:${column}${index}`;
    });
    return `(${cells})`;
  });
  return [`WITH given (${Object.keys(rows[0] ?? {})}) AS (VALUES ${tuples}) ${sql}`, parameters];
}

function insertTeams(dialect: Dialect, teams: Team[]): Statement {
  // Without a WHERE, SQLite reads ON as the start of a join's condition.
  return withGiven(
    teams.map(({ id, name, createdAt }) => ({ id, name, createdAt: createdAt.getTime(), nameKey: teamNameKey(name) })),
    `INSERT INTO ${dialect.table("teams")} (id, name, createdAt, nameKey, version, invitations)
     SELECT id, name, createdAt, nameKey, 0, '[]' FROM given WHERE true ON CONFLICT DO NOTHING`,
  );
}

/** ON CONFLICT alone would wait for a removal that is under way, and then put the membership back. */
function insertMemberships(dialect: Dialect, members: RestoredMember[]): Statement {
  const memberships = dialect.table("memberships");
  return withGiven(
    members.map(({ userId, membership }) => ({ ...membership, userId, joinedAt: membership.joinedAt.getTime() })),
    `INSERT INTO ${memberships} (id, teamId, userId, role, joinedAt)
     SELECT given.id, team.id, member.id, given.role, given.joinedAt FROM given
     JOIN ${dialect.table("teams")} AS team ON team.id = given.teamId
     JOIN ${dialect.table("users")} AS member ON member.id = given.userId
     WHERE (team.version = 0 OR member.teamsVersion = 0)
       AND (SELECT 1 FROM ${memberships} AS held WHERE held.userId = member.id AND held.teamId = team.id) IS NULL
     ON CONFLICT DO NOTHING`,
  );
}

export async function restoreMembers(database: SqlDatabase, members: RestoredMember[]): Promise<void> {
  for (let start = 0; start < members.length; start += MEMBERS_PER_TRANSACTION) {
    const some = members.slice(start, start + MEMBERS_PER_TRANSACTION);
    const teams = new Map(some.map(({ team }) => [team.id, team]));
    await database.changeTogether([insertTeams(database, [...teams.values()]), insertMemberships(database, some)]);
  }
}
