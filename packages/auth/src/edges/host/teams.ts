import { parseInput } from "../../base/faults.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import type { Core } from "../../flows/core.ts";
import {
  addMember,
  memberInput,
  memberRoleInput,
  membersQuery,
  pageOfMembers,
  removeMember,
  setMemberRole,
} from "../../flows/teams/members.ts";
import { requireTeam } from "../../flows/teams/oversight.ts";
import { createTeam, findTeam, listOwnTeams, removeTeam } from "../../flows/teams/teams.ts";
import { teamName } from "../../parts/teams/name.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { OwnTeam, TeamInfo, TeamMember } from "../../parts/teams/shown.ts";
import { showTeam, teamInfo } from "../../parts/teams/shown.ts";
import { refusalInTeam } from "../../parts/tokens/access.ts";
import { OPERATOR } from "../../parts/users/actor.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { membershipIn } from "../../parts/users/standing.ts";

/** `auth.teams` manages teams from your own code. It checks nobody's permissions, but a team must keep an owner. */
export interface Teams {
  /** Creates a team whose first owner is the user `ownerId`. */
  create(team: { name: string; ownerId: string }): Promise<TeamInfo>;
  /** Returns the team, or null if there is no such team. */
  get(id: string): Promise<TeamInfo | null>;
  /** Lists a user's teams, each with that user's role and permissions. */
  listFor(userId: string): Promise<OwnTeam[]>;
  /** Lists a page of a team's members. Pass `nextCursor` as `cursor` to get the next page. */
  members(
    id: string,
    page?: { limit?: number; cursor?: string | null },
  ): Promise<{ members: TeamMember[]; nextCursor: string | null }>;
  /** Adds a user to a team, with no invitation. */
  addMember(id: string, userId: string, role: string): Promise<TeamMember>;
  /** Changes a member's role. Demoting the last owner rejects with `LAST_OWNER`. */
  setRole(id: string, userId: string, role: string): Promise<TeamMember>;
  /** Removes a member from a team. Removing the last owner rejects with `LAST_OWNER`. */
  removeMember(id: string, userId: string): Promise<void>;
  /** Deletes a team with its memberships and invitations. The team's API keys stop working. */
  delete(id: string): Promise<void>;
  /** Says whether a user holds a permission in a team now. A banned user holds none. */
  can(userId: string, id: string, permission: Permission): Promise<boolean>;
}

const createInput = inputObject({ name: teamName, ownerId: stringInput("userId") });

export function trustedTeams(core: Core): Teams {
  return {
    async create(given) {
      const { name, ownerId } = await parseInput(createInput, given);
      return teamInfo.parse(await createTeam(core, OPERATOR, ownerId, name));
    },
    async get(id) {
      const team = await findTeam(core, id);
      return team ? showTeam(team) : null;
    },
    listFor: (userId) => listOwnTeams(core, userId),
    async members(teamId, page) {
      const query = await parseInput(membersQuery, { ...page, teamId });
      return pageOfMembers(core, (await requireTeam(core, teamId)).id, query);
    },
    addMember: async (teamId, userId, role) =>
      addMember(core, OPERATOR, await parseInput(memberRoleInput, { teamId, userId, role })),
    setRole: async (teamId, userId, role) =>
      setMemberRole(core, OPERATOR, await parseInput(memberRoleInput, { teamId, userId, role })),
    removeMember: async (teamId, userId) =>
      removeMember(core, OPERATOR, await parseInput(memberInput, { teamId, userId })),
    delete: (id) => removeTeam(core, OPERATOR, id),
    async can(givenUserId, id, permission) {
      const [userId, teamId] = [parseId(givenUserId), parseId(id)];
      const standing = userId && teamId && (await core.store.users.findStanding(userId, teamId));
      if (!standing || currentBan(standing.user, core.now())) return false;
      return !refusalInTeam(core.settings.teams.roles, membershipIn(standing, teamId), String(permission));
    },
  };
}
