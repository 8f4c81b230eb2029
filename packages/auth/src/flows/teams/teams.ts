import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { callHost } from "../../base/host-call.ts";
import { newId, parseId } from "../../base/ids.ts";
import { inputObject } from "../../base/input.ts";
import type { Store } from "../../parts/store.ts";
import { teamName } from "../../parts/teams/name.ts";
import { OWNER } from "../../parts/teams/roles.ts";
import type { OwnTeam } from "../../parts/teams/shown.ts";
import { showOwnTeam } from "../../parts/teams/shown.ts";
import type { Team, TeamRecord } from "../../parts/teams/team-store.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import { OPERATOR } from "../../parts/users/actor.ts";
import type { Membership } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import { showUser } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";
import { findStandingOf } from "../moderation/target.ts";
import { untilWritten } from "../until-written.ts";
import { announceAll, announceInTeam } from "./announce.ts";
import { reviseTeam } from "./revise-team.ts";
import { joining, missingFor, requireMember, roleOf, teamInputs } from "./rights.ts";

export const newTeamInput = inputObject({ name: teamName });
export const renameInput = inputObject({ ...teamInputs, name: teamName });

export const teamOptions = z.object({
  mayCreate: z.boolean().describe("Whether the caller may create a team"),
  roles: z.array(z.object({ name: z.string(), permissions: z.array(z.string()) })),
});

async function mayCreateTeams(core: Core, user: User): Promise<boolean> {
  const { canCreate } = core.settings.teams;
  if (!canCreate) return true;
  const answer = await callHost(async () => canCreate(await showUser(core, user))).catch((cause: unknown) => {
    throw new AuthError("UNAVAILABLE", { cause: new Error("the teams.canCreate function failed", { cause }) });
  });
  return answer === true;
}

export async function readTeamOptions(core: Core, user: User): Promise<z.infer<typeof teamOptions>> {
  const roles = [...core.settings.teams.roles].map(([name, permissions]) => ({ name, permissions: [...permissions] }));
  return { mayCreate: await mayCreateTeams(core, user), roles };
}

export async function createTeam(core: Core, actor: Actor, ownerId: string, name: string): Promise<OwnTeam> {
  const { team, owner } = await untilWritten(async () => {
    const standing = await findStandingOf(core, ownerId);
    if (!standing) throw new AuthError("NOT_FOUND");
    const createdAt = core.now();
    const team = { id: newId(createdAt), name, createdAt };
    const owner = joining(core, standing, team.id, OWNER);
    return (await core.store.teams.create(team, owner)) ? { team, owner } : "changed";
  });
  await announceAll([
    () => announceInTeam(core, "team.created", actor, team),
    () => announceInTeam(core, "member.added", actor, team, owner),
  ]);
  return showOwnTeam(core.settings.teams.roles, team, owner.membership);
}

export async function createOwnTeam(core: Core, actor: UserActor, user: User, name: string): Promise<OwnTeam> {
  if (await mayCreateTeams(core, user)) return createTeam(core, actor, user.id, name);
  throw new AuthError("PERMISSION_REQUIRED", { phrase: ({ refusals }) => refusals.mayNotCreateTeams });
}

export async function findTeam(core: Core, givenId: unknown): Promise<Team | undefined> {
  const id = parseId(givenId);
  return id ? (await core.store.teams.findMany([id]))[0] : undefined;
}

export async function readOwnTeam(core: Core, actor: UserActor, teamId: string): Promise<OwnTeam> {
  const [membership, team] = await Promise.all([requireMember(core, actor, teamId), findTeam(core, teamId)]);
  if (!team) throw new AuthError("NOT_A_MEMBER");
  return showOwnTeam(core.settings.teams.roles, team, membership);
}

/** Pairs each membership with its team, in the order in which the user joined the teams. */
export async function teamsOf(
  store: Store,
  memberships: Membership[],
): Promise<{ team: Team; membership: Membership }[]> {
  const found =
    memberships.length > 0 ? await store.teams.findMany([...new Set(memberships.map(({ teamId }) => teamId))]) : [];
  const teams = new Map(found.map((team) => [team.id, team]));
  return memberships
    .toSorted((a, b) => a.joinedAt.getTime() - b.joinedAt.getTime() || a.id.localeCompare(b.id))
    .flatMap((membership) => {
      const team = teams.get(membership.teamId);
      return team ? { team, membership } : [];
    });
}

export async function listOwnTeams(core: Core, userId: string): Promise<OwnTeam[]> {
  const joined = await teamsOf(core.store, (await findStandingOf(core, userId))?.memberships ?? []);
  return joined.map(({ team, membership }) => showOwnTeam(core.settings.teams.roles, team, membership));
}

export async function renameTeam(core: Core, actor: UserActor, input: z.output<typeof renameInput>): Promise<OwnTeam> {
  const { name } = input;
  const { team, membership } = await reviseTeam(core, input.teamId, missingFor(actor), async (team) => ({
    change: { name },
    result: { team: { ...team, name }, membership: await requireMember(core, actor, team.id, "team:update") },
  }));
  await announceInTeam(core, "team.updated", actor, team);
  return showOwnTeam(core.settings.teams.roles, team, membership);
}

/** `allow` throws unless the actor may delete the team as it is at that moment. */
export async function deleteTeamIf(
  core: Core,
  actor: Actor,
  teamId: string,
  { missing, allow }: { missing(): AuthError; allow(team: Team): Promise<unknown> },
): Promise<void> {
  const team = await reviseTeam(core, teamId, { missing, isDeletion: true }, async (team) => {
    // Whoever began a deletion may finish it, even if the interrupted attempt has already removed their membership.
    if (team.endedBy?.id !== actor.id) {
      await allow(team);
      requireRecent(actor, core.now());
    }
    return { change: { deletedBy: actor }, result: team };
  }).catch((error: unknown) => {
    if (!(error instanceof AuthError && error.code === "STILL_REFERENCED")) throw error;
    throw new AuthError(error.code, { cause: error.cause, phrase: ({ refusals }) => refusals.teamStillReferenced });
  });
  await announceInTeam(core, "team.deleted", team.endedBy ?? actor, team);
}

/** Completes a deletion that was interrupted, and announces it in the name of whoever began it. */
export async function finishDeletion(core: Core, team: TeamRecord): Promise<void> {
  const by = team.endedBy ?? OPERATOR;
  if (await core.store.teams.delete(team, by)) await announceInTeam(core, "team.deleted", by, team);
}

export async function finishInterruptedChanges(core: Core): Promise<void> {
  for (const team of await core.store.teams.tidy()) await finishDeletion(core, team);
}

export function removeTeam(core: Core, actor: Actor, teamId: string): Promise<void> {
  return deleteTeamIf(core, actor, teamId, {
    ...missingFor(actor),
    allow: ({ id }) => roleOf(core, actor, id, "team:delete"),
  });
}
