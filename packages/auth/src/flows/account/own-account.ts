import { AuthError, type ErrorCode } from "../../base/errors.ts";
import { type Access, requireAccess } from "../../parts/tokens/access.ts";
import { refuseIfBanned } from "../../parts/tokens/guard.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { hasEnded } from "../../parts/tokens/principal.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import type { Account, User } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

export async function ownAccount(core: Core, { user }: Principal): Promise<Account> {
  const account = await core.store.users.findAccount("id", user.id);
  if (!account) throw new AuthError("TOKEN_USER_NOT_FOUND");
  return account;
}

/**
 * Changes how the caller signs in. The guard's checks run again on the record being written, so a token changes nothing
 * if a new factor, a ban or a sign-out has just ended it. `refusal` is the error to throw when nothing was written.
 */
export async function reviseOwn(
  core: Core,
  { token }: Principal,
  decide: (account: Account) => Revision | null | Promise<Revision>,
  { refusal = "TOKEN_USER_NOT_FOUND", ...access }: Access & { refusal?: ErrorCode } = {},
): Promise<User> {
  const user = await revise(core.store.users, token.userId, (account) => {
    if (hasEnded(token, account)) throw new AuthError("TOKEN_INVALID");
    refuseIfBanned(account, core.now());
    requireAccess(core.settings, { token, user: account }, access);
    return decide(account);
  });
  if (!user) throw new AuthError(refusal);
  return user;
}
