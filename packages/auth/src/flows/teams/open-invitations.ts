import { isWithinReach, permissionsOf } from "../../parts/teams/roles.ts";
import type { Invitation, TeamRecord } from "../../parts/teams/team-store.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { addressKey } from "../../parts/users/email.ts";
import type { Membership } from "../../parts/users/standing.ts";
import { membershipIn } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";
import { untilWritten } from "./revise-team.ts";
import { findStandingOf } from "./rights.ts";

// Which invitations still work. One whose sender could no longer send it is dead.

function maySend({ settings }: Core, sender: Membership | null | undefined, invitation: Invitation): boolean {
  const { roles } = settings.teams;
  if (sender?.id !== invitation.senderMembershipId) return false;
  return (
    permissionsOf(roles, sender.role).includes("members:invite") && isWithinReach(roles, sender.role, invitation.role)
  );
}

/** Judges each by its sender as they are now, so that none works just because a crash kept it from being withdrawn. */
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
 * The invitations that stay when a user joins, leaves or gets another role. Those to the user go, so that none lets them
 * back in after a removal. So do those from the user that they could no longer send.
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
 * Runs after a ban, so that the user's invitations stay dead when the ban ends. It runs while the feature is off too,
 * since that may come on again.
 */
export async function withdrawInvitationsFrom(core: Core, senderId: string): Promise<void> {
  for (const { teamId, role } of (await findStandingOf(core, senderId))?.memberships ?? []) {
    const mayInvite = permissionsOf(core.settings.teams.roles, role).includes("members:invite");
    await untilWritten(async () => {
      const team = await core.store.teams.find(teamId);
      if (!team || team.isEnding) return true;
      const invitations = team.invitations.filter((invitation) => invitation.senderId !== senderId);
      // Even a write that withdraws nothing stops an invitation that was decided before the ban and is not yet stored.
      if (!mayInvite && invitations.length === team.invitations.length) return true;
      return (await core.store.teams.change(team, { invitations })) || "changed";
    });
  }
}
