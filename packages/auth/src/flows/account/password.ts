import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import { forgetWrongPasswords } from "../../parts/limits/guess-limits.ts";
import { newPassword, typedPassword } from "../../parts/passwords/rules.ts";
import { issueToken, type Signed } from "../../parts/tokens/signed.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import type { UserChange } from "../../parts/users/user-store.ts";
import type { Core } from "../core.ts";
import { checkPassword } from "../sign-in/check-password.ts";

export const changePasswordInput = inputObject({ passwordActual: typedPassword, passwordNueva: newPassword });

function withPassword(core: Core, passwordHash: string): UserChange {
  return { passwordHash, passwordExpiresAt: null, endAllTokensAt: core.now() };
}

export async function changePassword(
  core: Core,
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
  await recordAudit(core, "password", actor, user);
  return issueToken(core, user);
}

/** Sets a password without the old one: for the operator, and for an owner who holds an emailed code. */
export async function resetPassword(
  core: Core,
  actor: Actor,
  id: string,
  passwordHash: string,
  alongside: UserChange = {},
): Promise<void> {
  const user = await core.store.users.update(id, { ...alongside, ...withPassword(core, passwordHash) });
  if (!user) throw new AuthError("NOT_FOUND");
  await forgetWrongPasswords(core, user.email);
  await recordAudit(core, "password", actor, user, "restablecida");
}
