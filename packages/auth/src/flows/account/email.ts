import type { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { checkCode, codeKey, codigo, newCode, storeCode, useUpCode, withCooldown } from "../../parts/codes/codes.ts";
import { limitGuesses } from "../../parts/limits/guess-limits.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { accountExistsMail, codeMail } from "../../parts/mail/templates.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { hasEnded } from "../../parts/tokens/principal.ts";
import { type Actor, actorFor } from "../../parts/users/actor.ts";
import { addressKey, email } from "../../parts/users/email.ts";
import { hasDoubtfulCreator } from "../../parts/users/identities.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { requireSignUpAllowed } from "./sign-up-policy.ts";

export const confirmEmailInput = inputObject({
  email,
  codigo: codigo.describe("Sent to the new address"),
  codigoActual: codigo.describe("Sent to the present address"),
});
type Confirmation = z.output<typeof confirmEmailInput>;

/**
 * Both codes are stored as one value, so a wrong code uses up neither. The value fits only this user, address and token
 * version.
 */
function jointCode({ id, tokenVersion }: User, given: Confirmation): string {
  return [given.codigo, given.codigoActual, addressKey(given.email), id, tokenVersion].join("\n");
}

/**
 * An address that is taken goes through the same steps as a free address. The only difference is that its mail has no
 * code.
 */
export async function startEmailChange(
  core: Core,
  { messages }: Requester,
  { user }: Principal,
  address: string,
): Promise<void> {
  if (addressKey(address) === addressKey(user.email))
    throw invalidField("email", "NOT_ALLOWED", ({ input }) => input.sameEmail);
  await requireSignUpAllowed(core, { email: address, method: "email-change" });

  async function sendCodes(): Promise<void> {
    const codes = { email: address, codigo: newCode(), codigoActual: newCode() };
    const style = { ...core.settings, messages };
    const owner = await core.store.users.findAccount("email", address);
    await Promise.all([
      sendMail(
        core.mailer,
        owner
          ? accountExistsMail(style, owner.email, "emailTaken")
          : codeMail(style, "new-email", address, codes.codigo),
      ),
      sendMail(core.mailer, codeMail(style, "email-change", user.email, codes.codigoActual)),
    ]);
    await storeCode(core, codeKey("email-change", user.email), jointCode(user, codes));
  }

  return withCooldown(core, codeKey("email-change", user.email), () =>
    withCooldown(core, codeKey("new-email", address), sendCodes),
  );
}

export async function confirmEmailChange(
  core: Core,
  requester: Requester,
  { token, user }: Principal,
  input: Confirmation,
): Promise<Usuario> {
  // A wrong guess counts against both addresses, so that many accounts get no more guesses at one mailbox.
  const code = await limitGuesses(core, "code", input.email, () =>
    checkCode(core, codeKey("email-change", user.email), jointCode(user, input)).catch((error: unknown) => {
      if (error instanceof AuthError && error.code === "INVALID_CODE") return null;
      throw error;
    }),
  );
  if (!code) throw new AuthError("INVALID_CODE");
  await requireSignUpAllowed(core, { email: input.email, method: "email-change" });
  await useUpCode(core, code);
  const isStillOwn = (account: Account): boolean => !hasEnded(token, account) && account.email === user.email;
  const moved = await moveAddress(core, actorFor(user, requester), user.id, input.email, isStillOwn, true);
  if (!moved) throw new AuthError("INVALID_CODE");
  return showUser(core, moved);
}

/**
 * Changes an account's address. Returns null when there is no such account, or `mayMove` refuses. `isProven` says that
 * the user gave the codes from both mailboxes.
 */
export async function moveAddress(
  core: Core,
  actor: Actor,
  id: string,
  address: string,
  mayMove: (account: Account) => boolean,
  isProven = false,
): Promise<User | null> {
  const { users, codes } = core.store;
  const found: { old?: string } = {};
  const user = await revise(users, id, async (account) => {
    found.old = mayMove(account) ? account.email : undefined;
    if (found.old === undefined || ((await users.findAccount("email", address))?.id ?? id) !== id) return null;
    // `hasDoubtfulCreator` depends partly on the address, so its answer is stored before the address changes.
    const isDoubtful = hasDoubtfulCreator(account);
    const needsNote = isDoubtful || account.authProvider !== "local";
    return { email: addressKey(address), ...(needsNote && { security: { isAddressProven: isProven || !isDoubtful } }) };
  });
  const { old } = found;
  if (old === undefined) return null;
  if (!user) throw new AuthError("EMAIL_TAKEN");
  await announce(
    core,
    "email.changed",
    actor,
    user,
    { previous: old },
    {
      to: old,
      detail: ({ noticeDetails }) => noticeDetails.newEmail(user.email),
    },
  );
  await codes.deleteFor(addressKey(old));
  return user;
}
