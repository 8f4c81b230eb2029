import { AuthError, invalidField } from "../../base/errors.ts";
import { newId, parseId } from "../../base/ids.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import type { OwnPermission } from "../../parts/teams/roles.ts";
import { isWithinReach, OWNER } from "../../parts/teams/roles.ts";
import type { MemberChange, MemberFilter } from "../../parts/teams/team-store.ts";
import { refusalInTeam } from "../../parts/tokens/access.ts";
import { refuseIfBanned } from "../../parts/tokens/guard.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import type { Membership, Standing } from "../../parts/users/standing.ts";
import { membershipIn } from "../../parts/users/standing.ts";
import type { Core } from "../core.ts";
import type { Member } from "./announce.ts";

// These functions decide who may do what in a team. An actor with no id is the host's own code, which may do anything
// except leave a team without an owner.

export const MAX_TEAMS_PER_USER = 100;

export const TEAM_ERRORS = ["NOT_A_MEMBER", "PERMISSION_REQUIRED"] as const;

export const teamInputs = { teamId: stringInput("teamId") };
export const teamInput = inputObject(teamInputs);

export function noSuchTeam(): AuthError {
  return new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchTeam });
}

/** To a user, a team that does not exist looks the same as one that they are not in. */
export function missingFor({ id }: Actor): { missing(): AuthError } {
  return { missing: id === null ? noSuchTeam : () => new AuthError("NOT_A_MEMBER") };
}

export async function requireMember(
  core: Core,
  actor: UserActor,
  givenTeamId: string,
  permission?: OwnPermission,
): Promise<Membership> {
  const teamId = parseId(givenTeamId);
  const standing = teamId ? await core.store.users.findStanding(actor.id, teamId) : null;
  // The guard has checked for a ban too. But a change may be decided much later, such as after sending a mail.
  if (standing) refuseIfBanned(standing.user, core.now());
  const membership = membershipIn(standing, teamId ?? undefined);
  const refusal = refusalInTeam(core.settings.teams.roles, membership, permission);
  if (refusal || !membership) throw refusal;
  return membership;
}

/** Returns the actor's role in the team, and throws if they lack the permission. The host's code counts as an owner. */
export async function roleOf(core: Core, actor: Actor, teamId: string, permission?: OwnPermission): Promise<string> {
  if (actor.id === null || actor.rol === "operator") return OWNER;
  return (await requireMember(core, { ...actor, id: actor.id, rol: actor.rol }, teamId, permission)).role;
}

/** Throws if an involved role has a permission that the actor lacks. The role `owner` also needs a recent sign-in. */
export function requireReach(core: Core, actor: Actor, ownRole: string, involved: (string | undefined)[]): void {
  const roles = involved.filter((role) => role !== undefined);
  if (!roles.every((role) => isWithinReach(core.settings.teams.roles, ownRole, role)))
    throw new AuthError("FORBIDDEN_TARGET", { phrase: ({ refusals }) => refusals.beyondOwnRole });
  if (roles.includes(OWNER)) requireRecent(actor, core.now());
}

export function requireDefinedRole({ settings }: Core, role: string): void {
  const { roles } = settings.teams;
  if (roles.has(role)) return;
  throw invalidField("role", "NOT_A_CHOICE", ({ input, labels }) =>
    input.notAChoice(labels.rol, [...roles.keys()].join(", ")),
  );
}

export async function hasAnother(
  core: Core,
  teamId: string,
  userId: string,
  filter: MemberFilter = {},
): Promise<boolean> {
  return (await core.store.teams.members(teamId, filter, 2)).some(({ user }) => user.id !== userId);
}

/** Returns the change that makes a user a member. It throws if they are a member already, or are in too many teams. */
export function joining(core: Core, standing: Standing, teamId: string, role: string): MemberChange & Member {
  if (membershipIn(standing, teamId)) throw new AuthError("ALREADY_A_MEMBER");
  if (standing.memberships.length >= MAX_TEAMS_PER_USER)
    throw new AuthError("LIMIT_REACHED", { phrase: ({ refusals }) => refusals.tooManyTeams(MAX_TEAMS_PER_USER) });
  const { user, teamsVersion } = standing;
  const joinedAt = core.now();
  return { user, userId: user.id, teamsVersion, membership: { id: newId(joinedAt), teamId, role, joinedAt } };
}
