import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { newId, parseId } from "../../base/ids.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import { hashSecret, newSecret } from "../../base/secrets.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import { rateLimited } from "../../parts/limits/rate-limited.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { teamInvitationMail } from "../../parts/mail/templates.ts";
import type { Invitation, Team, TeamRecord } from "../../parts/teams/team-store.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import { addressKey, email } from "../../parts/users/email.ts";
import type { Membership } from "../../parts/users/standing.ts";
import { membershipIn } from "../../parts/users/standing.ts";
import { isoTime } from "../../parts/users/usuario.ts";
import type { Core, Requester } from "../core.ts";
import { roleName } from "./members.ts";
import { openAmong } from "./open-invitations.ts";
import { reviseTeam } from "./revise-team.ts";
import { missingFor, requireDefinedRole, requireMember, requireReach, teamInputs } from "./rights.ts";

const LIFETIME_DAYS = 7;
const MAX_OPEN = 100;
const MAX_SENT_PER_DAY = 100;

export const teamInviteInput = inputObject({ ...teamInputs, email, role: roleName });
export const invitationInput = inputObject({ ...teamInputs, id: stringInput("id") });
export const shownInvitation = z.object({ id: z.string(), email: z.string(), role: z.string(), expiresAt: isoTime });

type ShownInvitation = z.infer<typeof shownInvitation>;

function show({ id, email, role, expiresAt }: Invitation): ShownInvitation {
  return { id, email, role, expiresAt };
}

function audit(
  core: Core,
  event: "invitation.sent" | "invitation.revoked",
  actor: Actor,
  team: Team,
  { email, role }: Invitation,
): Promise<void> {
  return recordAudit(core, event, actor, null, { teamId: team.id, teamName: team.name, invited: email, role });
}

function joinPage({ settings }: Core): string {
  const home = settings.frontUrls[0] ?? settings.backUrl;
  const url = settings.teams.invitationUrl ?? (home && `${home}/join`);
  if (!url) throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.noInvitationUrl });
  return url;
}

/** Throws unless the actor may send this invitation now. `others` are the open invitations to other addresses. */
async function judge(
  core: Core,
  actor: UserActor,
  team: TeamRecord,
  { email, role }: Pick<Invitation, "email" | "role">,
): Promise<{ sender: Membership; others: Invitation[] }> {
  const sender = await requireMember(core, actor, team.id, "members:invite");
  requireDefinedRole(core, role);
  const open = await openAmong(core, team.id, team.invitations);
  const others = open.filter((invitation) => invitation.email !== email);
  requireReach(core, actor, sender.role, [role, open.find((invitation) => invitation.email === email)?.role]);

  // An unknown address takes the same two reads, so the timing does not reveal whether the address has an account.
  const account = await core.store.users.findAccount("email", email);
  const standing = await core.store.users.findStanding(account?.id ?? team.id, team.id);
  if (membershipIn(standing, team.id)) throw new AuthError("ALREADY_A_MEMBER");
  if (others.length >= MAX_OPEN)
    throw new AuthError("LIMIT_REACHED", { phrase: ({ refusals }) => refusals.tooManyInvitations(MAX_OPEN) });
  return { sender, others };
}

async function withinDailyLimit(core: Core, senderId: string, send: () => Promise<void>): Promise<void> {
  const key = `team-invitations:${senderId}`;
  const count = await core.store.counters.hit(key, DAY_MS / 1000);
  if (count.hits > MAX_SENT_PER_DAY) throw rateLimited(count);
  await send();
}

/**
 * The mail is sent before the invitation is stored. So if the mail fails, an earlier invitation still works, and no
 * invitation exists that nobody was told of.
 */
export async function inviteToTeam(
  core: Core,
  { messages }: Requester,
  actor: UserActor,
  input: z.output<typeof teamInviteInput>,
): Promise<ShownInvitation> {
  const asked = { email: addressKey(input.email), role: input.role };
  const teamId = parseId(input.teamId);
  const before = teamId && (await core.store.teams.find(teamId));
  if (!before || before.isEnding) throw new AuthError("NOT_A_MEMBER");
  await judge(core, actor, before, asked);

  const secret = newSecret(before.id);
  const about = {
    name: before.name,
    role: asked.role,
    invitedBy: actor.email,
    url: `${joinPage(core)}#invitation=${secret}`,
  };
  const mail = teamInvitationMail({ ...core.settings, messages }, input.email, about, LIFETIME_DAYS);
  await withinDailyLimit(core, actor.id, () => sendMail(core.mailer, mail));

  const invitation = await reviseTeam(core, before.id, missingFor(actor), async (team) => {
    const { sender, others } = await judge(core, actor, team, asked);
    const result = {
      ...asked,
      id: newId(core.now()),
      secretHash: hashSecret(secret),
      expiresAt: addMs(core.now(), LIFETIME_DAYS * DAY_MS).toISOString(),
      senderId: actor.id,
      senderMembershipId: sender.id,
    };
    return { change: { invitations: [result, ...others] }, result };
  });
  await audit(core, "invitation.sent", actor, before, invitation);
  return show(invitation);
}

export async function listInvitations(core: Core, actor: UserActor, givenTeamId: string): Promise<ShownInvitation[]> {
  const { teamId } = await requireMember(core, actor, givenTeamId, "members:invite");
  return (await openAmong(core, teamId, (await core.store.teams.find(teamId))?.invitations ?? [])).map(show);
}

export async function revokeInvitation(
  core: Core,
  actor: UserActor,
  input: z.output<typeof invitationInput>,
): Promise<void> {
  const { team, invitation } = await reviseTeam(core, input.teamId, missingFor(actor), async (team) => {
    const own = await requireMember(core, actor, team.id, "members:invite");
    const invitation = team.invitations.find(({ id }) => id === input.id);
    if (!invitation) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchInvitation });
    requireReach(core, actor, own.role, [invitation.role]);
    return {
      change: { invitations: team.invitations.filter((other) => other !== invitation) },
      result: { team, invitation },
    };
  });
  await audit(core, "invitation.revoked", actor, team, invitation);
}
