import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import { DEFAULT_PAGE_SIZE, nextCursor, pageInputs, toCursor, toPage } from "../../base/paging.ts";
import { OWNER } from "../../parts/teams/roles.ts";
import type { TeamMember } from "../../parts/teams/shown.ts";
import { showMember, teamMember } from "../../parts/teams/shown.ts";
import type { MemberFilter, Team } from "../../parts/teams/team-store.ts";
import type { Actor } from "../../parts/users/actor.ts";
import type { Membership, Standing } from "../../parts/users/standing.ts";
import { membershipIn } from "../../parts/users/standing.ts";
import type { Core } from "../core.ts";
import { findStandingOf } from "../moderation/target.ts";
import { announceInTeam } from "./announce.ts";
import { invitationsAfter } from "./open-invitations.ts";
import { reviseTeam } from "./revise-team.ts";
import { hasAnother, joining, missingFor, requireDefinedRole, requireReach, roleOf, teamInputs } from "./rights.ts";

export const roleName = stringInput("rol");
export const membersQuery = inputObject({ ...teamInputs, ...pageInputs });
export const memberInput = inputObject({ ...teamInputs, userId: stringInput("userId") });
export const memberRoleInput = inputObject({ ...memberInput.shape, role: roleName });
export const memberPage = z.object({ members: z.array(teamMember), nextCursor });

type MemberInput = z.output<typeof memberInput>;

const MEMBERS_PER_READ = 1000;

/** This checks no permission. The caller must first check that the actor may see the members. */
export async function pageOfMembers(
  core: Core,
  teamId: string,
  { limit = DEFAULT_PAGE_SIZE, cursor }: Omit<z.output<typeof membersQuery>, "teamId">,
): Promise<z.infer<typeof memberPage>> {
  const found = await core.store.teams.members(teamId, {}, limit + 1, cursor?.id);
  const { items, next } = toPage(
    found,
    limit,
    ({ user, memberships }) => memberships.map((membership) => showMember(user, membership)),
    ({ user }) => ({ createdAt: null, id: user.id }),
  );
  return { members: items.flat(), nextCursor: toCursor(next) };
}

export async function* eachMember(core: Core, teamId: string, filter: MemberFilter): AsyncGenerator<Standing> {
  for (let some: Standing[] | undefined; !some || some.length === MEMBERS_PER_READ; ) {
    some = await core.store.teams.members(teamId, filter, MEMBERS_PER_READ, some?.at(-1)?.user.id);
    yield* some;
  }
}

export async function addMember(core: Core, actor: Actor, input: MemberInput & { role: string }): Promise<TeamMember> {
  requireDefinedRole(core, input.role);
  const { team, member } = await reviseTeam(core, input.teamId, missingFor(actor), async (team) => {
    const standing = await findStandingOf(core, input.userId);
    if (!standing) throw new AuthError("NOT_FOUND");
    const member = joining(core, standing, team.id, input.role);
    return { change: { member, invitations: invitationsAfter(core, team, member) }, result: { team, member } };
  });
  await announceInTeam(core, "member.added", actor, team, member);
  return showMember(member.user, member.membership);
}

interface Gate {
  missing(): AuthError;
  /** Throws unless the actor may change members at all. Returns a second check, for the membership being changed. */
  open(team: Team): Promise<(present: Membership) => void>;
}

/** Gives a member another role, or with null removes them. */
export async function changeMember(
  core: Core,
  actor: Actor,
  { teamId, userId }: MemberInput,
  role: string | null,
  gate: Gate,
): Promise<TeamMember> {
  const { team, member, isChanged } = await reviseTeam(core, teamId, gate, async (team) => {
    const judge = await gate.open(team);
    const standing = await findStandingOf(core, userId);
    const present = membershipIn(standing, team.id);
    if (!standing || !present) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchMember });
    judge(present);
    const { user, teamsVersion } = standing;
    if (present.role === OWNER && role !== OWNER && !(await hasAnother(core, team.id, user.id, { role: OWNER })))
      throw new AuthError("LAST_OWNER");

    const membership = role === null ? null : { ...present, role };
    const result = { team, member: { user, membership: membership ?? present }, isChanged: role !== present.role };
    const invitations = invitationsAfter(core, team, { user, membership });
    return {
      result,
      change: result.isChanged ? { member: { userId: user.id, teamsVersion, membership }, invitations } : undefined,
    };
  });
  if (isChanged)
    await announceInTeam(core, role === null ? "member.removed" : "member.role_changed", actor, team, member);
  return showMember(member.user, member.membership);
}

export function setMemberRole(core: Core, actor: Actor, input: MemberInput & { role: string }): Promise<TeamMember> {
  return changeMember(core, actor, input, input.role, {
    ...missingFor(actor),
    async open(team) {
      const own = await roleOf(core, actor, team.id, "members:manage");
      requireDefinedRole(core, input.role);
      return (present) => requireReach(core, actor, own, [present.role, input.role]);
    },
  });
}

export async function removeMember(core: Core, actor: Actor, input: MemberInput): Promise<void> {
  const isLeaving = parseId(input.userId) === actor.id;
  await changeMember(core, actor, input, null, {
    ...missingFor(actor),
    async open(team) {
      const own = await roleOf(core, actor, team.id, isLeaving ? undefined : "members:manage");
      return (present) => requireReach(core, actor, own, [present.role]);
    },
  });
}
