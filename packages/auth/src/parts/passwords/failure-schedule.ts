/** Longer than any hash that we write or commonly import takes: better-auth's scrypt takes about 100 ms. */
const TURN_MS = 150;
/** Longer than a full hashing queue takes to drain. */
const MAX_WAIT_MS = 10_000;

export interface Turn {
  /** When a failure may be answered, on the scale of `performance.now()`. */
  endsAt: number;
  /** For a try that turned out right, which delays nobody. */
  giveBack(): void;
}

/**
 * Stored hashes differ in cost, so the timing of several concurrent failures would show which addresses have an
 * account. Each try therefore takes a turn in a simulated queue where every hash costs the same, and a failure is
 * answered when its turn ends. A waiting failure holds no real hashing slot, so wrong passwords do not delay right
 * passwords.
 */
export function createFailureSchedule(slots: number): (turns: number) => Turn {
  let freeAt = 0;
  return (turns) => {
    const now = performance.now();
    const startsAt = Math.min(Math.max(freeAt, now), now + MAX_WAIT_MS);
    const share = (turns * TURN_MS) / slots;
    freeAt = startsAt + share;
    return {
      endsAt: startsAt + turns * TURN_MS,
      giveBack() {
        freeAt -= share;
      },
    };
  };
}
