import { randomBytes } from "node:crypto";
import jwt from "jsonwebtoken";
import { toSeconds } from "../../base/time.ts";
import type { CounterStore } from "../limits/counter-store.ts";
import type { Link } from "../users/security.ts";
import type { Keys } from "./keys.ts";

// A pass carries one step of a flow to the next. It is signed, so handing one out stores nothing, and any instance
// can take it. Only its use is stored. Its key is not the tokens', so none can pass as one.

export const PASS_LIFETIME_S = 300;
/** Longer than a pass lives, by as much as the clocks of two instances may differ. */
const REMEMBERED_S = 2 * PASS_LIFETIME_S;

interface PassNeeds {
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

export type Pass<Purpose extends keyof ClaimsOf = keyof ClaimsOf> = ClaimsOf[Purpose] & { jti: string };

export function signPass<Purpose extends keyof ClaimsOf>(
  needs: PassNeeds,
  purpose: Purpose,
  claims: ClaimsOf[Purpose],
): string {
  const own = { aud: purpose, jti: randomBytes(16).toString("base64url"), iat: toSeconds(needs.now()) };
  return jwt.sign({ ...claims, ...own }, needs.keys.passes, { algorithm: "HS256", expiresIn: PASS_LIFETIME_S });
}

/** Null unless it is ours, is for this purpose and has not expired. It may have been used. */
export function readPass<Purpose extends keyof ClaimsOf>(
  needs: PassNeeds,
  purpose: Purpose,
  text: string,
): Pass<Purpose> | null {
  try {
    const clockTimestamp = toSeconds(needs.now());
    return jwt.verify(text, needs.keys.passes, {
      algorithms: ["HS256"],
      audience: purpose,
      clockTimestamp,
    }) as Pass<Purpose>;
  } catch {
    return null;
  }
}

/** Of concurrent callers on any instances, exactly one gets true. */
export async function usePass({ store }: PassNeeds, { jti }: Pass): Promise<boolean> {
  return (await store.counters.hit(`pass-used:${jti}`, REMEMBERED_S)).hits === 1;
}

/** For the caller whom `usePass` gave true, and who then could not go on. */
export function giveBackPass({ store }: PassNeeds, { jti }: Pass): Promise<void> {
  return store.counters.clear(`pass-used:${jti}`);
}

export async function isPassUsed({ store }: PassNeeds, { jti }: Pass): Promise<boolean> {
  return Boolean(await store.counters.read(`pass-used:${jti}`));
}

/** Counts a try, and returns its number. */
export async function tryPass({ store }: PassNeeds, { jti }: Pass): Promise<number> {
  return (await store.counters.hit(`pass-tries:${jti}`, REMEMBERED_S)).hits;
}
