import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { withFields } from "../../parts/fields/input.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { invitationMail } from "../../parts/mail/templates.ts";
import { type Actor, grantableRole, requireMayGrant, writerOf } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { linksOf } from "../../parts/users/identities.ts";
import { newAccountInputs, nombre } from "../../parts/users/profile-input.ts";
import type { Role } from "../../parts/users/roles.ts";
import type { Account } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { fieldsFrom } from "../fields.ts";

const rol = grantableRole.default("user");
export const createUserInput = withFields(inputObject({ ...newAccountInputs, rol }));
export const inviteInput = inputObject({ email, nombre, rol });

export async function createUser(
  core: Core,
  actor: Actor,
  { password, ...input }: Omit<z.output<typeof createUserInput>, "rol"> & { rol: Role; passwordExpiresAt?: Date },
): Promise<Usuario> {
  requireMayGrant(actor, input.rol);
  const fields = await fieldsFrom(core, writerOf(actor), input.fields);
  const passwordHash = await core.hasher.hash(password);
  const account = await addAccount(core.store.users, { ...input, fields, passwordHash, createdAt: core.now() });
  if (!account) throw new AuthError("EMAIL_TAKEN");
  return showUser(core, await announceNew(core, actor, account, account.rol));
}

/** An imported account may have no password either, but only an invitation has that with an expiry. */
function isUnusedInvitation(account: Account): boolean {
  return !account.passwordHash && linksOf(account).length === 0 && account.passwordExpiresAt !== null;
}

/** The mail goes first, so that a failure or a crash leaves no account whose owner was never told. */
export async function invite(
  core: Core,
  { messages }: Requester,
  actor: Actor,
  input: z.output<typeof inviteInput>,
): Promise<Usuario> {
  const { store, settings } = core;

  async function findInvited(): Promise<Account | null> {
    const account = await store.users.findAccount("email", input.email);
    if (account && !isUnusedInvitation(account)) throw new AuthError("EMAIL_TAKEN");
    if (account) requireMayGrant(actor, account.rol);
    return account;
  }

  requireMayGrant(actor, input.rol);
  const invited = await findInvited();
  const appUrl = settings.invitationUrl ?? settings.frontUrls[0] ?? settings.backUrl;
  await sendMail(core.mailer, invitationMail({ ...settings, messages }, invited?.email ?? input.email, appUrl));
  if (invited) return showUser(core, invited);

  const createdAt = core.now();
  const account = await addAccount(store.users, { ...input, createdAt, passwordExpiresAt: createdAt });
  // Without one, another invitation or a sign-up came while the mail went.
  const user = account ? await announceNew(core, actor, account, AUDIT_NOTES.invitation) : await findInvited();
  if (!user) throw new AuthError("EMAIL_TAKEN");
  return showUser(core, user);
}
