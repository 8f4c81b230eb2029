import { createHmac } from "node:crypto";
import type { Background } from "../../base/background.ts";
import { AuthError } from "../../base/errors.ts";
import type { Keys } from "../tokens/keys.ts";
import { addressKey } from "../users/email.ts";
import type { CounterStore } from "./counter-store.ts";
import { rateLimited } from "./rate-limited.ts";

export interface GuessNeeds {
  store: { counters: CounterStore };
  keys: Keys;
  background: Background;
  /** The guesses that this process is judging now, with the key that counts each. */
  guessesUnderWay: Map<Promise<unknown>, string>;
}

/** Wrong guesses that one address allows, from all IPs together. */
const GUESS_LIMITS = {
  password: { max: 100, windowS: 3600 },
  code: { max: 20, windowS: 86_400 },
  /** This limit is counted by user id, so changing the address or the password does not reset it. */
  totp: { max: 20, windowS: 86_400 },
};

type GuessKind = keyof typeof GUESS_LIMITS;

/** Hashed, since what was typed as an address may be a password. */
function keyFor({ keys }: GuessNeeds, kind: GuessKind, email: string): string {
  return `wrong-${kind}:${createHmac("sha256", keys.guesses).update(addressKey(email)).digest("base64url")}`;
}

/**
 * Runs `guess`, which resolves to null when the guess was wrong. Each guess is counted before it is checked, so
 * concurrent guesses cannot exceed the limit. A guess that was right, or was never checked, is taken off the count.
 * `onSpent` runs for the guess that uses up the limit.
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

  const count = await counters.hit(key, windowS);
  const giveBack = (): Promise<void> =>
    needs.background.runAndWaitBriefly("give back a guess", () => counters.giveBack(key, count));

  async function judge(): Promise<Found | null> {
    let isWrong = false;
    try {
      const found = await guess();
      isWrong = found === null;
      if (isWrong && count.hits === max) await onSpent?.();
      return found;
    } finally {
      if (!isWrong) await giveBack();
    }
  }

  if (count.hits > max) {
    const underWay = [...needs.guessesUnderWay].flatMap(([judged, other]) => (other === key ? judged : []));
    await Promise.allSettled([giveBack(), ...underWay]);
    // Right guesses may have filled the limit for a moment. That is no reason to send anyone away for the whole window.
    const isSpent = underWay.length === 0 || ((await counters.read(key))?.hits ?? 0) >= max;
    throw isSpent ? rateLimited(count) : new AuthError("UNAVAILABLE", { retryAfterS: 2 });
  }
  const judged = judge();
  needs.guessesUnderWay.set(judged, key);
  return judged.finally(() => needs.guessesUnderWay.delete(judged));
}

export function forgetWrongGuesses(needs: GuessNeeds, kind: GuessKind, email: string): Promise<void> {
  return needs.store.counters.clear(keyFor(needs, kind, email));
}
