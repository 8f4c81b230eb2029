import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { forgetWrongPasswords } from "../../parts/limits/guess-limits.ts";
import { newPassword, typedPassword } from "../../parts/passwords/rules.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import type { User } from "../../parts/users/user.ts";
import type { UserChange } from "../../parts/users/user-store.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { checkPassword } from "../sign-in/check-password.ts";
import type { Signed } from "../sign-in/gate.ts";
import { admit } from "../sign-in/gate.ts";

export const changePasswordInput = inputObject({ passwordActual: typedPassword, passwordNueva: newPassword });

function withPassword(core: Core, passwordHash: string): UserChange {
  return { passwordHash, passwordExpiresAt: null, endAllTokensAt: core.now() };
}

export async function changePassword(
  core: Core,
  requester: Requester,
  actor: UserActor,
  { passwordActual, passwordNueva }: z.output<typeof changePasswordInput>,
): Promise<Signed> {
  const found = await core.store.users.findAccount("id", actor.id);
  const account = await checkPassword(core, actor.email, found, passwordActual);
  if (!account) throw new AuthError("WRONG_PASSWORD");
  const passwordHash = await core.hasher.hash(passwordNueva, "passwordNueva");
  // A reset made meanwhile ended this caller's token, and must not be overwritten.
  const { tokenVersion } = account;
  const user = await core.store.users.update(actor.id, withPassword(core, passwordHash), { tokenVersion });
  if (!user) throw new AuthError("TOKEN_INVALID");
  await announce(core, "passwordChanged", actor, user);
  return admit(core, requester, user);
}

/** Sets a password without the old one. `write` stores the change, under whatever condition the caller has. */
export async function resetPassword(
  core: Core,
  actor: Actor,
  passwordHash: string,
  write: (change: UserChange) => Promise<User | null>,
): Promise<void> {
  const user = await write(withPassword(core, passwordHash));
  if (!user) throw new AuthError("NOT_FOUND");
  await forgetWrongPasswords(core, user.email);
  await announce(core, "passwordChanged", actor, user, AUDIT_NOTES.reset);
}
