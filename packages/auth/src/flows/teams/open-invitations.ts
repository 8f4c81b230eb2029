import { isWithinReach, permissionsOf } from "../../parts/teams/roles.ts";
import type { Invitation, TeamRecord } from "../../parts/teams/team-store.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { addressKey } from "../../parts/users/email.ts";
import type { Membership } from "../../parts/users/standing.ts";
import { membershipIn } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";
import { findStandingOf } from "../moderation/target.ts";
import { untilWritten } from "../until-written.ts";

// These functions decide which invitations still work. An invitation stops working when its sender could no longer send
// it.

function maySend({ settings }: Core, sender: Membership | null | undefined, invitation: Invitation): boolean {
  const { roles } = settings.teams;
  if (sender?.id !== invitation.senderMembershipId) return false;
  return (
    permissionsOf(roles, sender.role).includes("members:invite") && isWithinReach(roles, sender.role, invitation.role)
  );
}

/**
 * Returns the invitations that still work. Each sender is read afresh, since a crash may have kept an invitation from
 * being withdrawn.
 */
export async function openAmong(core: Core, teamId: string, invitations: Invitation[]): Promise<Invitation[]> {
  const now = core.now();
  const senders = await Promise.all(invitations.map(({ senderId }) => core.store.users.findStanding(senderId, teamId)));
  return invitations.filter((invitation, index) => {
    const sender = senders[index];
    if (!sender || currentBan(sender.user, now) || new Date(invitation.expiresAt) <= now) return false;
    return core.settings.teams.roles.has(invitation.role) && maySend(core, membershipIn(sender, teamId), invitation);
  });
}

/**
 * Returns the invitations to keep when a user joins, leaves or gets another role. Invitations to that user are dropped,
 * so that a removed user cannot get back in. Invitations from that user are dropped if the user could no longer send
 * them.
 */
export function invitationsAfter(
  core: Core,
  team: TeamRecord,
  { user, membership }: { user: User; membership: Membership | null },
): Invitation[] {
  return team.invitations.filter(
    (invitation) =>
      invitation.email !== addressKey(user.email) &&
      (invitation.senderId !== user.id || maySend(core, membership, invitation)),
  );
}

/**
 * Withdraws a banned user's invitations, so that they do not work again when the ban ends. This also runs while the
 * feature `teams` is off, since the feature may be turned on again.
 */
export async function withdrawInvitationsFrom(core: Core, senderId: string): Promise<void> {
  for (const { teamId, role } of (await findStandingOf(core, senderId))?.memberships ?? []) {
    const mayInvite = permissionsOf(core.settings.teams.roles, role).includes("members:invite");
    await untilWritten(async () => {
      const team = await core.store.teams.find(teamId);
      if (!team || team.isEnding) return true;
      const invitations = team.invitations.filter((invitation) => invitation.senderId !== senderId);
      // The write is needed even when it withdraws nothing. It raises the team's version, which stops an invitation
      // that was checked before the ban and is not stored yet.
      if (!mayInvite && invitations.length === team.invitations.length) return true;
      return (await core.store.teams.change(team, { invitations })) || "changed";
    });
  }
}
