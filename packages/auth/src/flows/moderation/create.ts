import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject } from "../../base/input.ts";
import { withFields } from "../../parts/fields/input.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { invitationMail } from "../../parts/mail/templates.ts";
import { type Actor, grantableRole, requireMayGrant, writerOf } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { linksOf } from "../../parts/users/identities.ts";
import { newAccountInputs, nombre } from "../../parts/users/profile-input.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Role } from "../../parts/users/roles.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announce, announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { fieldsFrom } from "../fields.ts";
import { queueWebhook } from "../webhooks.ts";

const rol = grantableRole.default("user");
export const createUserInput = withFields(inputObject({ ...newAccountInputs, rol }));
export const inviteInput = inputObject({ email, nombre, rol: grantableRole.optional() });

type InviteInput = z.output<typeof inviteInput>;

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
  return showUser(core, await announceNew(core, actor, account, { method: "admin", rol: account.rol }));
}

/** An imported account may lack a password too. Only an invited account has no password and a `passwordExpiresAt`. */
function isUnusedInvitation(account: Account): boolean {
  return !account.passwordHash && linksOf(account).length === 0 && account.passwordExpiresAt !== null;
}

export async function isStillInvited(core: Core, givenId: string): Promise<boolean> {
  const id = parseId(givenId);
  const account = id && (await core.store.users.findAccount("id", id));
  if (!account) throw new AuthError("NOT_FOUND");
  return isUnusedInvitation(account);
}

/**
 * Inviting someone again corrects their role and name. It also queues `user.created` again, in case the first attempt
 * could not.
 */
async function repeatInvitation(core: Core, actor: Actor, invited: Account, input: InviteInput): Promise<User> {
  const { nombre, rol = invited.rol } = input;
  const user = await revise(core.store.users, invited.id, (account) => {
    if (account.email !== invited.email || !isUnusedInvitation(account)) return null;
    requireMayGrant(actor, account.rol);
    return { nombre, rol: input.rol };
  });
  if (!user) throw new AuthError("EMAIL_TAKEN");
  if (rol !== invited.rol) await announce(core, "user.role_changed", actor, user, { rol });
  if (nombre !== invited.nombre) await announce(core, "user.updated", actor, user, { fields: "nombre" });
  if (core.settings.webhookUrl) await queueWebhook(core, { type: "user.created", usuario: await showUser(core, user) });
  return user;
}

/**
 * A first invitation is mailed before the account is created, so a failure or a crash leaves no account whose owner was
 * never told. A repeated invitation is stored before its mail, so a mistaken role is corrected even when the mail
 * fails.
 */
export async function invite(core: Core, { messages }: Requester, actor: Actor, input: InviteInput): Promise<Usuario> {
  const { store, settings } = core;
  const home = settings.frontUrls[0] ?? settings.backUrl;
  // The query makes our sign-in screen ask for a first password. Any other page ignores it.
  const appUrl = settings.invitationUrl ?? (home && (/[?#]/.test(home) ? home : `${home}/?invited`));

  async function repeatIfKnown(): Promise<User | null> {
    const account = await store.users.findAccount("email", input.email);
    return account && repeatInvitation(core, actor, account, input);
  }

  requireMayGrant(actor, input.rol ?? "user");
  const invited = await repeatIfKnown();
  await sendMail(core.mailer, invitationMail({ ...settings, messages }, invited?.email ?? input.email, appUrl));
  if (invited) return showUser(core, invited);

  const createdAt = core.now();
  const account = await addAccount(store.users, { ...input, createdAt, passwordExpiresAt: createdAt });
  // If `account` is null, another invitation or a sign-up took the address while the mail was being sent.
  const user = account ? await announceNew(core, actor, account, { method: "invitation" }) : await repeatIfKnown();
  if (!user) throw new AuthError("EMAIL_TAKEN");
  return showUser(core, user);
}
