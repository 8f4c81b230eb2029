import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject, textInput } from "../../base/input.ts";
import { DEFAULT_PAGE_SIZE, nextCursor, pageInputs, toCursor } from "../../base/paging.ts";
import { teamNameKey } from "../../parts/teams/name.ts";
import { OWNER } from "../../parts/teams/roles.ts";
import type { TeamMember } from "../../parts/teams/shown.ts";
import { showTeam, teamInfo } from "../../parts/teams/shown.ts";
import type { Team } from "../../parts/teams/team-store.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { outranks } from "../../parts/users/actor.ts";
import type { Core } from "../core.ts";
import type { memberInput } from "./members.ts";
import { changeMember, eachMember } from "./members.ts";
import { noSuchTeam } from "./rights.ts";
import { deleteTeamIf, findTeam } from "./teams.ts";

// A site's admins manage teams from outside with these functions. An admin's rank gives no rights inside a team.

export const teamQuery = inputObject({
  q: textInput("q", 100).optional().describe("The start of a name, or an id"),
  ...pageInputs,
}).prefault({});
export const teamPage = z.object({ teams: z.array(teamInfo), nextCursor });

export async function requireTeam(core: Core, teamId: string): Promise<Team> {
  const team = await findTeam(core, teamId);
  if (!team) throw noSuchTeam();
  return team;
}

export async function listAllTeams(
  core: Core,
  { q, limit = DEFAULT_PAGE_SIZE, cursor }: z.output<typeof teamQuery>,
): Promise<z.infer<typeof teamPage>> {
  const byId = await findTeam(core, q);
  if (byId) return { teams: [showTeam(byId)], nextCursor: null };
  const { items, next } = await core.store.teams.list(q && teamNameKey(q), { limit, after: cursor ?? undefined });
  return { teams: items.map(showTeam), nextCursor: toCursor(next) };
}

async function requireRankOverOwners(core: Core, actor: UserActor, team: Team): Promise<void> {
  for await (const { user } of eachMember(core, team.id, { role: OWNER })) {
    if (!outranks(actor, user))
      throw new AuthError("FORBIDDEN_TARGET", { phrase: ({ refusals }) => refusals.ownerOutranks });
  }
}

/** Lets an admin rescue a team whose owners are gone or banned. */
export function makeOwner(core: Core, actor: UserActor, input: z.output<typeof memberInput>): Promise<TeamMember> {
  return changeMember(core, actor, input, OWNER, {
    missing: noSuchTeam,
    async open(team) {
      if (parseId(input.userId) === actor.id) throw new AuthError("FORBIDDEN_TARGET");
      await requireRankOverOwners(core, actor, team);
      return () => {};
    },
  });
}

export function deleteAnyTeam(core: Core, actor: UserActor, teamId: string): Promise<void> {
  return deleteTeamIf(core, actor, teamId, {
    missing: noSuchTeam,
    allow: (team) => requireRankOverOwners(core, actor, team),
  });
}
