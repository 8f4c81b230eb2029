import type { z } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { forgetWrongGuesses } from "../../parts/limits/guess-limits.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword, typedPassword } from "../../parts/passwords/rules.ts";
import type { Session } from "../../parts/tokens/guard.ts";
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
  session: Session,
  password: string,
  field: string,
): Promise<Signed> {
  await requireFitPassword(core, password, session.user, field);
  const passwordHash = await core.hasher.hash(password, field);
  const user = await reviseOwn(core, session, () => withPassword(core, passwordHash));
  await announce(core, "passwordChanged", actorFor(user, requester), user);
  return admit(core, requester, user, inherited(session.token));
}

export async function changePassword(
  core: Core,
  requester: Requester,
  session: Session,
  { passwordActual, passwordNueva }: z.output<typeof changePasswordInput>,
): Promise<Signed> {
  if (!(await checkPassword(core, session.user.email, await ownAccount(core, session), passwordActual)))
    throw new AuthError("WRONG_PASSWORD");
  return choosePassword(core, requester, session, passwordNueva, "passwordNueva");
}

/** A password that is set meanwhile ends the caller's token, so it is never overwritten. */
export async function setFirstPassword(
  core: Core,
  requester: Requester,
  session: Session,
  password: string,
): Promise<Signed> {
  if (usableHash(await ownAccount(core, session), core.now()))
    throw invalidField("password", "NOT_ALLOWED", ({ input }) => input.hasPassword);
  return choosePassword(core, requester, session, password, "password");
}

/** After a password was set without the old one. */
export async function announceReset(core: Core, actor: Actor, user: User, detail?: Phrase): Promise<void> {
  await announce(core, "passwordChanged", actor, user, AUDIT_NOTES.reset, { detail });
  await forgetWrongGuesses(core, "password", user.email);
}
