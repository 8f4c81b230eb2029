import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import { hashSecret, holderOf } from "../../base/secrets.ts";
import { withFields } from "../../parts/fields/input.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword } from "../../parts/passwords/rules.ts";
import type { OwnTeam } from "../../parts/teams/shown.ts";
import { showOwnTeam } from "../../parts/teams/shown.ts";
import type { Invitation, TeamRecord } from "../../parts/teams/team-store.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { addressKey } from "../../parts/users/email.ts";
import { nombre } from "../../parts/users/profile-input.ts";
import { requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { fieldsFrom } from "../fields.ts";
import { findStandingOf } from "../moderation/target.ts";
import type { Signed } from "../sign-in/gate.ts";
import { admit } from "../sign-in/gate.ts";
import { announceInTeam } from "./announce.ts";
import { invitationsAfter, openAmong } from "./open-invitations.ts";
import { reviseTeam } from "./revise-team.ts";
import { joining } from "./rights.ts";

const secret = stringInput("secret").trim();

export const secretInput = inputObject({ secret });
export const joinSignUpInput = withFields(inputObject({ secret, nombre, password: newPassword }));
export const invitationPreview = z.object({
  teamName: z.string(),
  email: z.string(),
  role: z.string(),
  hasAccount: z.boolean(),
});

function dead(): AuthError {
  return new AuthError("INVALID_INVITATION");
}

async function requireOpen(core: Core, team: TeamRecord, secret: string): Promise<Invitation> {
  const secretHash = hashSecret(secret);
  const named = team.invitations.filter((invitation) => invitation.secretHash === secretHash);
  const [invitation] = await openAmong(core, team.id, named);
  if (!invitation) throw dead();
  return invitation;
}

export async function previewInvitation(core: Core, secret: string): Promise<z.infer<typeof invitationPreview>> {
  const teamId = holderOf(secret);
  const team = teamId && (await core.store.teams.find(teamId));
  if (!team) throw dead();
  const { email, role } = await requireOpen(core, team, secret);
  return {
    teamName: team.name,
    email,
    role,
    hasAccount: (await core.store.users.findAccount("email", email)) !== null,
  };
}

export async function acceptInvitation(core: Core, actor: UserActor, secret: string): Promise<OwnTeam> {
  const { team, member } = await reviseTeam(core, holderOf(secret) ?? "", { missing: dead }, async (team) => {
    const { email, role } = await requireOpen(core, team, secret);
    const standing = await findStandingOf(core, actor.id);
    if (!standing) throw new AuthError("TOKEN_USER_NOT_FOUND");
    if (addressKey(standing.user.email) !== email) throw new AuthError("WRONG_ACCOUNT");
    const member = joining(core, standing, team.id, role);
    return { change: { member, invitations: invitationsAfter(core, team, member) }, result: { team, member } };
  });
  await announceInTeam(core, "member.added", actor, team, member);
  return showOwnTeam(core.settings.teams.roles, team, member.membership);
}

/**
 * Creates an account for the invited address, and joins the team. The secret came by mail, so it proves the address as
 * an emailed code does. It never signs in to an existing account.
 */
export async function signUpAndJoin(
  core: Core,
  requester: Requester,
  { secret, nombre, password, fields: givenFields }: z.output<typeof joinSignUpInput>,
): Promise<Signed & { team: OwnTeam }> {
  const { email, hasAccount } = await previewInvitation(core, secret);
  if (hasAccount) throw new AuthError("EMAIL_TAKEN");
  await requireSignUpAllowed(core, { email, method: "team-invitation" });
  await requireFitPassword(core, password, { email, nombre });
  const fields = await fieldsFrom(core, "user", givenFields);
  const passwordHash = await core.hasher.hash(password);

  const account = await addAccount(core.store.users, { email, nombre, passwordHash, fields, createdAt: core.now() });
  if (!account) throw new AuthError("EMAIL_TAKEN");
  const actor = actorFor(account, requester);
  const user = await announceNew(core, actor, account, { method: "team-invitation" });
  const team = await acceptInvitation(core, actor, secret);
  return { ...(await admit(core, requester, user, proofBy("code", core.now()))), team };
}
