import { toPage } from "../../base/paging.ts";
import { teamNameKey } from "../../parts/teams/name.ts";
import type { MemberChange, Team, TeamStore } from "../../parts/teams/team-store.ts";
import type { Membership } from "../../parts/users/standing.ts";
import type { Parameters, SqlDatabase, Statement } from "./database.ts";
import { insertInto, where } from "./database.ts";
import type { PositionRow } from "./paging.ts";
import { AFTER_POSITION, NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";
import { restoreMembers } from "./restore-members.ts";
import type { StandingRow } from "./standing-rows.ts";
import { MEMBERSHIP_COLUMNS, STANDING_COLUMNS, toStandings } from "./standing-rows.ts";
import { deleteTeam, membershipsAreUnchanged, teamIsUnchanged, updateTeam } from "./team-statements.ts";

interface TeamRow extends PositionRow {
  name: string;
}

type MemberRow = StandingRow & { membershipId: string; role: string; joinedAt: number };

const COLUMNS = "id, name, createdAt";

function toTeam({ id, name, createdAt }: TeamRow): Team {
  return { id, name, createdAt: new Date(createdAt) };
}

function membershipParameters(userId: string, membership: Membership): Parameters {
  return { ...membership, userId, joinedAt: membership.joinedAt.getTime() };
}

export function sqlTeams(database: SqlDatabase): TeamStore {
  const [teams, memberships, users] = [database.table("teams"), database.table("memberships"), database.table("users")];

  function insertTeam({ id, name, createdAt }: Team, version: number): Statement {
    const sql = `${insertInto(teams, `${COLUMNS}, nameKey, version, invitations`)} ON CONFLICT DO NOTHING`;
    return [sql, { id, name, createdAt: createdAt.getTime(), nameKey: teamNameKey(name), version, invitations: "[]" }];
  }

  function writeMember(teamId: string, { userId, membership }: MemberChange): Statement[] {
    const put = `${insertInto(memberships, MEMBERSHIP_COLUMNS)} ON CONFLICT (userId, teamId) DO UPDATE SET role = :role`;
    return [
      [`UPDATE ${users} SET teamsVersion = teamsVersion + 1 WHERE id = :userId`, { userId }],
      membership
        ? [put, membershipParameters(userId, membership)]
        : [`DELETE FROM ${memberships} WHERE userId = :userId AND teamId = :teamId`, { userId, teamId }],
    ];
  }

  return {
    async find(id) {
      const sql = `SELECT ${COLUMNS}, version, invitations FROM ${teams} WHERE id = :id`;
      const [row] = await database.query<TeamRow & { version: number; invitations: string }>(sql, { id });
      return row ? { ...toTeam(row), version: row.version, invitations: JSON.parse(row.invitations) } : null;
    },

    async findMany(ids) {
      const sql = `SELECT ${COLUMNS} FROM ${teams} WHERE ${database.isIn("id", ":ids")}`;
      return (await database.query<TeamRow>(sql, { ids })).map(toTeam);
    },

    async list(start, page) {
      const conditions = where(start && "nameKey BETWEEN :start AND :end", page.after && AFTER_POSITION);
      const parameters = { start, end: `${start}\u{10FFFF}`, ...pageParameters(page) };
      const rows = await database.query<TeamRow>(
        `SELECT ${COLUMNS} FROM ${teams} ${conditions} ${NEWEST_FIRST}`,
        parameters,
      );
      return toPage(rows, page.limit, toTeam, positionOf);
    },

    async members(teamId, { role, hasKeys }, limit, afterUserId) {
      const conditions = where(
        "teamId = :teamId",
        role && "role = :role",
        hasKeys && `userId IN (SELECT id FROM ${users} WHERE apiKeys IS NOT NULL)`,
        afterUserId && "userId < :afterUserId",
      );
      const page = `SELECT id AS membershipId, userId, role, joinedAt FROM ${memberships} ${conditions}
        ORDER BY userId DESC LIMIT :limit`;
      const rows = await database.query<MemberRow>(
        `SELECT ${STANDING_COLUMNS}, membershipId, role, joinedAt FROM (${page}) AS page JOIN ${users} ON id = userId
         ORDER BY id DESC`,
        { teamId, role, afterUserId, limit },
      );
      const joined = rows.map((row) => ({ ...row, id: row.membershipId, teamId, userId: row.id }));
      return [...toStandings({ users: rows, memberships: joined }).values()];
    },

    create: (team, owner) =>
      database.changeIf(
        [membershipsAreUnchanged(database, owner.userId, owner.teamsVersion)],
        [insertTeam(team, 1), ...writeMember(team.id, owner)],
      ),

    change(team, change) {
      const { member } = change;
      return database.changeIf(
        [
          teamIsUnchanged(database, team),
          ...(member ? [membershipsAreUnchanged(database, member.userId, member.teamsVersion)] : []),
        ],
        [updateTeam(database, team.id, change), ...(member ? writeMember(team.id, member) : [])],
      );
    },

    delete: (team) => database.changeIf([teamIsUnchanged(database, team)], [deleteTeam(database, team.id)]),

    restore: (members) => restoreMembers(database, members),

    // Each write is one transaction, so a crash leaves none half done.
    tidy: async () => [],
  };
}
