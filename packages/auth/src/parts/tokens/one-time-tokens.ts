import { randomBytes } from "node:crypto";
import jwt from "jsonwebtoken";
import { toSeconds } from "../../base/time.ts";
import type { CounterStore } from "../limits/counter-store.ts";
import type { Link } from "../users/security.ts";
import type { Keys } from "./keys.ts";

// A one-time token carries one step of a flow to the next: a ticket, a passkey's challenge or the proof for a link. It
// is signed, so issuing it stores nothing and any instance can accept it. Only its use is stored. It is signed with a
// separate key, so the guard never accepts it as a session.

export const ONE_TIME_TOKEN_LIFETIME_S = 300;
/** A token's use is remembered for longer than the token lives, since the clocks of two instances may differ. */
const REMEMBERED_S = 2 * ONE_TIME_TOKEN_LIFETIME_S;

interface OneTimeTokenNeeds {
  keys: Keys;
  store: { counters: CounterStore };
  now(): Date;
}

interface ClaimsOf {
  ticket: { sub: string; ver: number; amr: string[]; link?: Link; email?: string };
  "passkey-enrolment": { sub: string };
  "passkey-sign-in": object;
  link: { link: Link; challenge: string };
}

export type OneTimeToken<Purpose extends keyof ClaimsOf = keyof ClaimsOf> = ClaimsOf[Purpose] & { jti: string };

export function signOneTimeToken<Purpose extends keyof ClaimsOf>(
  needs: OneTimeTokenNeeds,
  purpose: Purpose,
  claims: ClaimsOf[Purpose],
): string {
  const own = { aud: purpose, jti: randomBytes(16).toString("base64url"), iat: toSeconds(needs.now()) };
  return jwt.sign({ ...claims, ...own }, needs.keys.oneTimeTokens, {
    algorithm: "HS256",
    expiresIn: ONE_TIME_TOKEN_LIFETIME_S,
  });
}

/** Returns null unless the token is ours, has this purpose and has not expired. It does not check for earlier use. */
export function readOneTimeToken<Purpose extends keyof ClaimsOf>(
  needs: OneTimeTokenNeeds,
  purpose: Purpose,
  text: string,
): OneTimeToken<Purpose> | null {
  try {
    const clockTimestamp = toSeconds(needs.now());
    return jwt.verify(text, needs.keys.oneTimeTokens, {
      algorithms: ["HS256"],
      audience: purpose,
      clockTimestamp,
    }) as OneTimeToken<Purpose>;
  } catch {
    return null;
  }
}

/** Of concurrent callers on any instances, exactly one gets true. */
export async function useOneTimeToken({ store }: OneTimeTokenNeeds, { jti }: OneTimeToken): Promise<boolean> {
  return (await store.counters.hit(`pass-used:${jti}`, REMEMBERED_S)).hits === 1;
}

/** Makes the token usable again, for a caller who got true from `useOneTimeToken` and then could not go on. */
export function giveBackOneTimeToken({ store }: OneTimeTokenNeeds, { jti }: OneTimeToken): Promise<void> {
  return store.counters.clear(`pass-used:${jti}`);
}

export async function isOneTimeTokenUsed({ store }: OneTimeTokenNeeds, { jti }: OneTimeToken): Promise<boolean> {
  return Boolean(await store.counters.read(`pass-used:${jti}`));
}

/** Counts a try, and returns its number. */
export async function tryOneTimeToken({ store }: OneTimeTokenNeeds, { jti }: OneTimeToken): Promise<number> {
  return (await store.counters.hit(`pass-tries:${jti}`, REMEMBERED_S)).hits;
}
