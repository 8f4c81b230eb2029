import { AuthError } from "../../base/errors.ts";
import { type Security, securityWith } from "./security.ts";
import type { Account, User } from "./user.ts";
import type { UserChange, UserCondition, UserStore } from "./user-store.ts";

/** Each try fails only because another write to the same account has succeeded. */
const MAX_TRIES = 50;

/** Its `security` names only the keys that change. One that is undefined is removed. */
export type Revision = Omit<UserChange, "security"> & { security?: Security };

/**
 * Writes what `decide` makes of the account, on condition that its factors, tokens and role are still as they were
 * read, and else decides again. So what `decide` checks holds at the moment of the write. Null when there is no such
 * account, `decide` gives null, or a unique value is taken.
 */
export async function revise(
  users: UserStore,
  id: string,
  decide: (account: Account) => Revision | null | Promise<Revision | null>,
): Promise<User | null> {
  let refused: string | undefined;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const account = await users.findAccount("id", id);
    const revision = account && (await decide(account));
    if (!revision) return null;
    const { security = null, tokenVersion, rol } = account;
    const asRead: UserCondition = {
      security,
      tokenVersion,
      rolIn: [rol],
      ...(revision.googleId && { hasNoGoogleId: true }),
    };
    if (JSON.stringify(asRead) === refused) return null;
    const change = { ...revision, security: revision.security && securityWith(account.security, revision.security) };
    const user = await users.update(id, change, asRead);
    if (user) return user;
    refused = JSON.stringify(asRead);
  }
  throw new AuthError("UNAVAILABLE", { cause: new Error("the account kept changing") });
}
