import { AuthError } from "../../base/errors.ts";
import { type Security, securityWith } from "./security.ts";
import type { Account, User } from "./user.ts";
import type { UserChange, UserCondition, UserStore } from "./user-store.ts";

/** Each try fails only because another write to the same account has succeeded. */
const MAX_TRIES = 100;

/** A revision's `security` names only the keys that change. A key whose value is undefined is removed. */
export type Revision = Omit<UserChange, "security"> & { security?: Security };

function unchangedSince(account: Account, revision: Revision): UserCondition {
  const { email, rol, status, banHasta, security = null, tokenVersion, revokedTokens, apiKeys = [] } = account;
  return {
    email,
    rolIn: [rol],
    ban: status === "banned" ? { until: banHasta } : null,
    security,
    tokenVersion,
    revokedTokens,
    apiKeys,
    ...(revision.googleId && { hasNoGoogleId: true }),
  };
}

/**
 * Reads an account, calls `decide`, and writes the change that `decide` returns. If the account's address, role, ban,
 * factors, links, keys or tokens have changed meanwhile, it starts again. So whatever `decide` checked of those still
 * holds at the moment of the write.
 *
 * It returns null when there is no such account, `decide` returns null, or a unique value is taken. That null, and a
 * `NOT_FOUND` from `decide`, can mean "it is already done". So both wait until the data that was read is durable.
 */
export async function revise(
  users: UserStore,
  id: string,
  decide: (account: Account) => Revision | null | Promise<Revision | null>,
): Promise<User | null> {
  let refused: string | undefined;
  try {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const account = await users.findAccount("id", id);
      const revision = account && (await decide(account));
      const condition = revision && unchangedSince(account, revision);
      if (!condition || JSON.stringify(condition) === refused) {
        await users.confirmWrites();
        return null;
      }
      const change = { ...revision, security: revision.security && securityWith(account.security, revision.security) };
      const user = await users.update(id, change, condition);
      if (user) return user;
      refused = JSON.stringify(condition);
    }
  } catch (error) {
    if (error instanceof AuthError && error.code === "NOT_FOUND") await users.confirmWrites();
    throw error;
  }
  throw new AuthError("UNAVAILABLE", { cause: new Error("the account kept changing") });
}
