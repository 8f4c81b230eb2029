import { createHmac } from "node:crypto";
import type { Keys } from "../tokens/keys.ts";
import { addressKey } from "../users/email.ts";
import type { CounterStore } from "./counter-store.ts";
import { rateLimited } from "./rate-limited.ts";

export interface GuessNeeds {
  store: { counters: CounterStore };
  keys: Keys;
}

/** Wrong guesses that one address allows, from all IPs together. */
const GUESS_LIMITS = {
  password: { max: 100, windowS: 3600 },
  code: { max: 20, windowS: 86_400 },
  /** For a user's id, which no change of address or password moves. */
  totp: { max: 20, windowS: 86_400 },
};

type GuessKind = keyof typeof GUESS_LIMITS;

/** Hashed, since what was typed as an address may be a password. */
function keyFor({ keys }: GuessNeeds, kind: GuessKind, email: string): string {
  return `wrong-${kind}:${createHmac("sha256", keys.guesses).update(addressKey(email)).digest("base64url")}`;
}

/**
 * Runs `guess`, which resolves to null when it was wrong. Right guesses spend nothing. The count is
 * checked again afterwards, so guesses sent all at once learn no more than guesses sent in turn.
 * `onSpent` runs for the one guess that uses up the limit.
 */
export async function limitGuesses<Found>(
  needs: GuessNeeds,
  kind: GuessKind,
  email: string,
  guess: () => Promise<Found | null>,
  onSpent?: () => Promise<void>,
): Promise<Found | null> {
  const { max, windowS } = GUESS_LIMITS[kind];
  const { counters } = needs.store;
  const key = keyFor(needs, kind, email);

  async function refuseIfSpent(): Promise<void> {
    const count = await counters.read(key);
    if (count && count.hits >= max) throw rateLimited(count.msLeft);
  }

  await refuseIfSpent();
  const found = await guess();
  if (found !== null) {
    await refuseIfSpent();
    return found;
  }
  const { hits, msLeft } = await counters.hit(key, windowS);
  if (hits === max) await onSpent?.();
  if (hits > max) throw rateLimited(msLeft);
  return null;
}

export function forgetWrongGuesses(needs: GuessNeeds, kind: GuessKind, email: string): Promise<void> {
  return needs.store.counters.clear(keyFor(needs, kind, email));
}
