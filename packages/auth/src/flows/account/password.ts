import type { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { forgetWrongGuesses } from "../../parts/limits/guess-limits.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword, typedPassword } from "../../parts/passwords/rules.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { inherited } from "../../parts/tokens/proof.ts";
import { type Actor, actorFor } from "../../parts/users/actor.ts";
import type { Revision } from "../../parts/users/revise.ts";
import { type User, usableHash } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { checkPassword } from "../sign-in/check-password.ts";
import { admit, type Signed } from "../sign-in/gate.ts";
import { ownAccount, reviseOwn } from "./own-account.ts";

export const changePasswordInput = inputObject({ passwordActual: typedPassword, passwordNueva: newPassword });
export const firstPasswordInput = inputObject({ password: newPassword });

export function withPassword(core: Core, passwordHash: string): Revision {
  return { passwordHash, passwordExpiresAt: null, endAllTokensAt: core.now() };
}

async function choosePassword(
  core: Core,
  requester: Requester,
  principal: Principal,
  password: string,
  field: string,
): Promise<Signed> {
  await requireFitPassword(core, password, principal.user, field);
  const passwordHash = await core.hasher.hash(password, field);
  const user = await reviseOwn(core, principal, () => withPassword(core, passwordHash));
  await announce(core, "password.changed", actorFor(user, requester), user);
  return admit(core, requester, user, inherited(principal.token));
}

export async function changePassword(
  core: Core,
  requester: Requester,
  principal: Principal,
  { passwordActual, passwordNueva }: z.output<typeof changePasswordInput>,
): Promise<Signed> {
  if (!(await checkPassword(core, principal.user.email, await ownAccount(core, principal), passwordActual)))
    throw new AuthError("WRONG_PASSWORD");
  return choosePassword(core, requester, principal, passwordNueva, "passwordNueva");
}

/** If another request sets a password meanwhile, that ends the caller's token. So no password is ever overwritten. */
export async function setFirstPassword(
  core: Core,
  requester: Requester,
  principal: Principal,
  password: string,
): Promise<Signed> {
  if (usableHash(await ownAccount(core, principal), core.now()))
    throw invalidField("password", "NOT_ALLOWED", ({ input }) => input.hasPassword);
  return choosePassword(core, requester, principal, password, "password");
}

/** Announces a password that was set without the old password, and clears the count of wrong guesses. */
export async function announceReset(core: Core, actor: Actor, user: User, detail?: Phrase): Promise<void> {
  await announce(core, "password.reset", actor, user, {}, { detail });
  await forgetWrongGuesses(core, "password", user.email);
}
