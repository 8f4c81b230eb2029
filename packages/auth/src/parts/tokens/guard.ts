import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import type { Logger } from "../../base/logger.ts";
import { describeCause } from "../../base/logger.ts";
import { currentBan, NO_BAN } from "../users/bans.ts";
import { cutOffOf } from "../users/cut-off.ts";
import { isEndedByPasskeyRemoval } from "../users/passkey-mark.ts";
import { hasFactor, type User } from "../users/user.ts";
import type { UserStore } from "../users/user-store.ts";
import type { Token, VerifyToken } from "./jwt.ts";
import { hasTwoFactors } from "./proof.ts";

/** A ban that has run out no longer holds, so a store that takes no writes must not keep its user out. */
const LIFT_WAIT_MS = 1000;

export interface GuardNeeds {
  store: { users: UserStore };
  verifyToken: VerifyToken;
  now(): Date;
  logger: Logger;
}

/** Who is calling, and with which credential. */
export interface Principal {
  token: Token;
  user: User;
}

/** The guard behind every protected procedure and middleware. The user is read anew each time. */
export async function authenticate(needs: GuardNeeds, presented: string | undefined): Promise<Principal> {
  if (!presented) throw new AuthError("TOKEN_REQUIRED");
  const token = needs.verifyToken(presented, needs.now());
  const user = await needs.store.users.findById(token.userId);
  if (!user) throw new AuthError("TOKEN_USER_NOT_FOUND");
  if (hasEnded(token, user)) throw new AuthError("TOKEN_INVALID");
  await enforceBan(needs, user);
  return { token, user };
}

/** With TOTP on, no token from one factor counts, whoever issued it. */
export function hasEnded(token: Token, user: User): boolean {
  return isRevoked(token, user) || (hasFactor(user, "totp") && !hasTwoFactors(token));
}

export function isRevoked(token: Pick<Token, "id" | "version" | "iat" | "passkeyMark">, user: User): boolean {
  const isSuperseded = token.version === null ? token.iat <= cutOffOf(user) : token.version !== user.tokenVersion;
  return isSuperseded || user.revokedTokens.some(({ id }) => id === token.id) || isEndedByPasskeyRemoval(token, user);
}

/** Refuses a banned user, and lifts a ban that has run out. */
export async function enforceBan(needs: GuardNeeds, user: User): Promise<void> {
  if (user.status !== "banned") return;
  const now = needs.now();
  refuseIfBanned(user, now);
  const lifted = needs.store.users.update(user.id, NO_BAN, { banLapsedBy: now }).catch((error: unknown) => {
    needs.logger.warn({ cause: describeCause(error) }, "A ban that has run out could not be lifted in the store");
  });
  if (await Promise.race([lifted, sleep(LIFT_WAIT_MS, null, { ref: false })])) return;
  // Another write may have come first, and it may be a new ban.
  const latest = await needs.store.users.findById(user.id);
  if (!latest) throw new AuthError("TOKEN_USER_NOT_FOUND");
  refuseIfBanned(latest, now);
}

export function refuseIfBanned(user: User, now: Date): void {
  const ban = currentBan(user, now);
  if (ban) throw new AuthError("USER_BANNED", { ban });
}
