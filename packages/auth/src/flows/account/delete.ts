import { AuthError } from "../../base/errors.ts";
import { OWNER } from "../../parts/teams/roles.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import { ROLES } from "../../parts/users/roles.ts";
import type { Standing } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import type { Departure, UserCondition } from "../../parts/users/user-store.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { findStandingOf } from "../moderation/target.ts";
import { announceAll, announceInTeam } from "../teams/announce.ts";
import { hasAnother } from "../teams/rights.ts";
import { finishDeletion, teamsOf } from "../teams/teams.ts";
import { untilWritten } from "../until-written.ts";

/** Throws unless each team that the user owns keeps an owner, or has nobody else. */
async function planDeparture(core: Core, { user, memberships, teamsVersion }: Standing): Promise<Departure> {
  const ownedIds = memberships.filter(({ role }) => role === OWNER).map(({ teamId }) => teamId);
  const owned = await Promise.all(
    ownedIds.sort().map(async (id) => {
      const team = await core.store.teams.find(id);
      // An interrupted deletion is finished first, so that the team's remaining members are not left without an owner.
      if (team?.isEnding) await finishDeletion(core, team);
      if (!team || team.isEnding) return [];
      const hasCoOwner = await hasAnother(core, id, user.id, { role: OWNER });
      if (!hasCoOwner && (await hasAnother(core, id, user.id))) throw new AuthError("LAST_OWNER");
      return { id, version: team.version, isOnlyMember: !hasCoOwner };
    }),
  );
  return { teamsVersion, owned: owned.flat() };
}

/**
 * Every deletion of an account goes through here. It also deletes the teams that have no other member. It returns null
 * when there is no such user or the condition fails. Teams are checked even while that feature is off, since it may be
 * turned on again.
 */
export async function deleteAccount(
  core: Core,
  actor: Actor,
  id: string,
  condition: UserCondition,
): Promise<User | null> {
  const outcome = await untilWritten(async () => {
    const standing = await findStandingOf(core, id);
    if (!standing || !(condition.rolIn ?? ROLES).includes(standing.user.rol)) return null;
    const departure = await planDeparture(core, standing);
    const emptied = departure.owned.filter(({ isOnlyMember }) => isOnlyMember).map((team) => team.id);
    if (emptied.length > 0) requireRecent(actor, core.now());
    const joined = await teamsOf(core.store, standing.memberships);
    const user = await core.store.users.delete(id, { ...condition, isNotLastSuperadmin: true }, departure);
    return user === "changed" || user === null ? user : { user, joined, emptied };
  });
  if (!outcome) return core.store.users.confirmWrites().then(() => null);

  const { user, joined, emptied } = outcome;
  await announceAll([
    () => announce(core, "user.deleted", actor, user),
    ...joined.map(
      ({ team, membership }) =>
        () =>
          emptied.includes(team.id)
            ? announceInTeam(core, "team.deleted", actor, team)
            : announceInTeam(core, "member.removed", actor, team, { user, membership }),
    ),
  ]);
  return user;
}

export async function deleteOwnAccount(core: Core, actor: UserActor): Promise<void> {
  if (await deleteAccount(core, actor, actor.id, {})) return;
  throw new AuthError((await core.store.users.findById(actor.id)) ? "LAST_SUPERADMIN" : "TOKEN_USER_NOT_FOUND");
}
