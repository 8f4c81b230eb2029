import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import type { Logger } from "../../base/logger.ts";
import { describeCause } from "../../base/logger.ts";
import { hashSecret, holderOf } from "../../base/secrets.ts";
import type { Feature } from "../features.ts";
import type { ApiKey } from "../users/api-key.ts";
import { isApiKey, KEY_PREFIX } from "../users/api-key.ts";
import { currentBan, NO_BAN } from "../users/bans.ts";
import { isOrphaned, membershipIn } from "../users/standing.ts";
import type { User } from "../users/user.ts";
import type { UserStore } from "../users/user-store.ts";
import type { Token, VerifyToken } from "./jwt.ts";
import { hasExpired } from "./jwt.ts";
import type { Principal } from "./principal.ts";
import { hasEnded, hasImpersonationEnded, tokenOfKey } from "./principal.ts";

/** A ban that has run out no longer holds, so a store that takes no writes must not keep its user out. */
const LIFT_WAIT_MS = 1000;

export interface GuardNeeds {
  store: { users: UserStore };
  verifyToken: VerifyToken;
  now(): Date;
  logger: Logger;
  settings: { features: readonly Feature[] };
  noteKeyUse(userId: string, key: ApiKey): void;
}

/**
 * The guard behind every protected procedure and middleware. It reads the user anew each time, in one query. With
 * `teamId`, that query also reads their membership there.
 */
export async function authenticate(
  needs: GuardNeeds,
  presented: string | undefined,
  teamId?: string,
): Promise<Principal> {
  if (!presented) throw new AuthError("TOKEN_REQUIRED");
  if (isApiKey(presented) && needs.settings.features.includes("api-keys")) return identifyKey(needs, presented, teamId);
  const token = needs.verifyToken(presented, needs.now());
  if (token.act || teamId) return identifyWithStanding(needs, token, teamId);
  const user = await needs.store.users.findById(token.userId);
  if (!user) throw new AuthError("TOKEN_USER_NOT_FOUND");
  if (hasEnded(token, user)) throw new AuthError("TOKEN_INVALID");
  await enforceBan(needs, user);
  return { token, user };
}

async function identifyWithStanding(needs: GuardNeeds, token: Token, teamId?: string): Promise<Principal> {
  const { users } = needs.store;
  // Reads that start together are one query.
  const [standing, admin] = await Promise.all([
    users.findStanding(token.userId, teamId),
    token.act && users.findStanding(token.act.userId),
  ]);
  if (!standing) throw new AuthError("TOKEN_USER_NOT_FOUND");
  const { user } = standing;
  if (token.act ? hasImpersonationEnded(token, user, admin?.user, needs.now()) : hasEnded(token, user))
    throw new AuthError("TOKEN_INVALID");
  await enforceBan(needs, user);
  return { token, user, impersonator: admin?.user, membership: membershipIn(standing, teamId) };
}

async function identifyKey(needs: GuardNeeds, presented: string, teamId?: string): Promise<Principal> {
  const userId = holderOf(presented.slice(KEY_PREFIX.length));
  const standing = userId ? await needs.store.users.findStanding(userId, teamId) : null;
  const secretHash = hashSecret(presented);
  const key = standing?.apiKeys.find((candidate) => candidate.secretHash === secretHash);
  // Only the named team's membership was read, so only that team's key can be checked for a lost membership. Another
  // team's key is refused later anyway.
  if (!standing || !key || (key.team?.id === teamId && isOrphaned(key, standing))) throw new AuthError("TOKEN_INVALID");
  const { user } = standing;
  const token = tokenOfKey(user.id, key);
  if (hasExpired(token, needs.now())) throw new AuthError("TOKEN_EXPIRED");
  await enforceBan(needs, user);
  needs.noteKeyUse(user.id, key);
  return { token, user, key, membership: membershipIn(standing, teamId) };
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

/**
 * Refuses an API key on a route of ours that has no guard. A script that sends its key there has made a mistake, and
 * should be told.
 */
export function refuseKey({ settings }: GuardNeeds, request: { token(): string | undefined }): void {
  if (!settings.features.includes("api-keys")) return;
  let presented: string | undefined;
  try {
    presented = request.token();
  } catch {
    // Only a cookie can be forged, and a key is never in a cookie.
  }
  if (isApiKey(presented)) throw new AuthError("SCOPE_REQUIRED");
}
