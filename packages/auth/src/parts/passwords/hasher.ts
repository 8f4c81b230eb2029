import { availableParallelism } from "node:os";
import * as argon2 from "@node-rs/argon2";
import * as bcrypt from "@node-rs/bcrypt";
import pLimit from "p-limit";
import { AuthError, invalidField } from "../../base/errors.ts";
import { waitUntil } from "../../base/time.ts";
import { hashScheme } from "./hash-format.ts";

export const PASSWORD_HASHES = ["argon2id", "bcrypt"] as const;
type PasswordHash = (typeof PASSWORD_HASHES)[number];

const ARGON2_COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };
const ARGON2_PREFIX = `$argon2id$v=19$m=${ARGON2_COST.memoryCost},t=${ARGON2_COST.timeCost},p=${ARGON2_COST.parallelism}$`;
const BCRYPT_COST = 10;
const BCRYPT_MAX_BYTES = 72;

/** Node's pool has four threads. One stays free for files and DNS. */
const MAX_RUNNING = Math.min(availableParallelism(), 3);
const MAX_WAITING = 128;
/**
 * A failure keeps its place for as long as bcrypt at cost 10 would. Otherwise the time of several failures
 * sent at once would add up to show which kind of hash an address has, and so that it has one.
 */
const FAILURE_TURN_MS = 100;

/** Hashes off the event loop. Each method rejects with `UNAVAILABLE` when too many are waiting. */
export interface Hasher {
  /** `field` names the input in the error for a password that the scheme cannot hold. */
  hash(password: string, field?: string): Promise<string>;
  /** With no usable hash it does the same work and says no, so its time does not tell who has one. */
  verify(password: string, hash: string | null): Promise<boolean>;
  needsUpgrade(hash: string): boolean;
}

export function createHasher(scheme: PasswordHash): Hasher {
  const queue = pLimit(MAX_RUNNING);

  function enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    if (queue.pendingCount < MAX_WAITING) return queue(work);
    const cause = new Error("the password hashing queue is full");
    return Promise.reject(new AuthError("UNAVAILABLE", { retryAfterS: 2, cause }));
  }

  function digest(password: string): Promise<string> {
    return scheme === "bcrypt" ? bcrypt.hash(password, BCRYPT_COST) : argon2.hash(password, ARGON2_COST);
  }

  async function matches(password: string, hash: string | null): Promise<boolean> {
    const stored = hash && hashScheme(hash);
    if (!stored) return digest(password).then(() => false);
    // A hash can have the right shape and still not decode.
    return (stored === "bcrypt" ? bcrypt.verify(password, hash) : argon2.verify(hash, password)).catch(() => false);
  }

  return {
    async hash(password, field = "password") {
      const normalized = password.normalize("NFC");
      if (scheme === "bcrypt" && Buffer.byteLength(normalized) > BCRYPT_MAX_BYTES) {
        throw invalidField(field, "TOO_LONG", ({ input }) => input.tooLongForBcrypt(BCRYPT_MAX_BYTES));
      }
      return enqueue(() => digest(normalized));
    },
    verify: (password, hash) =>
      enqueue(async () => {
        // We hash the NFC form. Other systems hashed the password as it was typed.
        for (const form of new Set([password.normalize("NFC"), password])) {
          const earliestFailure = performance.now() + FAILURE_TURN_MS;
          if (await matches(form, hash)) return true;
          await waitUntil(earliestFailure);
        }
        return false;
      }),
    needsUpgrade: (hash) => scheme === "argon2id" && !hash.startsWith(ARGON2_PREFIX),
  };
}
