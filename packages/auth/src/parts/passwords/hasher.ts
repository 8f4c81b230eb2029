import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { AuthError, invalidField } from "../../base/errors.ts";
import { createFailureSchedule } from "./failure-schedule.ts";
import { verifyForeign } from "./foreign.ts";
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

/** Once this many hashes are queued, waiting for a group adds little to the time already spent in the queue. */
const BACKLOG = 16;
const GROUP_MS = 150;

// The native modules load at their first use, so that a start does not wait for them.
const argon2 = (): Promise<typeof import("@node-rs/argon2")> => import("@node-rs/argon2");
const bcrypt = (): Promise<typeof import("@node-rs/bcrypt")> => import("@node-rs/bcrypt");

/**
 * A hash that has the right shape but does not decode counts as a wrong password. A module that fails to load still
 * rejects.
 */
const orFalse = (verdict: Promise<boolean>): Promise<boolean> => verdict.catch(() => false);

const VERIFIERS = {
  bcrypt: async (password: string, hash: string) => orFalse((await bcrypt()).verify(password, hash)),
  argon2: async (password: string, hash: string) => orFalse((await argon2()).verify(hash, password)),
  foreign: (password: string, hash: string) => orFalse(verifyForeign(password, hash)),
};

/** Hashes off the event loop. Each method rejects with `UNAVAILABLE` when too many are waiting. */
export interface Hasher {
  /** `field` names the input in the error for a password that the scheme cannot hold. */
  hash(password: string, field?: string): Promise<string>;
  /**
   * With no usable hash, this does the same work and answers no. The caller must not report a failure before
   * `answerAt`.
   */
  verify(password: string, hash: string | null): Promise<{ isRight: boolean; answerAt: number }>;
  /** What should replace a hash that has just verified, if anything should. */
  upgrade(password: string, hash: string): Promise<string | null>;
  /** How many wait for their turn. */
  waiting(): number;
}

export function createHasher(scheme: PasswordHash): Hasher {
  const queue = pLimit(MAX_RUNNING);
  const takeTurn = createFailureSchedule(MAX_RUNNING);
  let group: Promise<void> | undefined;

  function enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    if (queue.pendingCount < MAX_WAITING) return queue(work);
    const cause = new Error("the password hashing queue is full");
    return Promise.reject(new AuthError("UNAVAILABLE", { retryAfterS: 2, cause }));
  }

  /**
   * Each hash empties the processor's caches, and what a login does next then costs several times as much.
   * Under a backlog, logins therefore go on in groups, which share warm caches and the store's calls.
   */
  function joinGroup(): Promise<void> | undefined {
    if (queue.pendingCount < BACKLOG) return undefined;
    group ??= sleep(GROUP_MS).then(() => {
      group = undefined;
    });
    return group;
  }

  async function digest(password: string, as: PasswordHash = scheme): Promise<string> {
    return as === "bcrypt"
      ? (await bcrypt()).hash(password, BCRYPT_COST)
      : (await argon2()).hash(password, ARGON2_COST);
  }

  async function matches(password: string, hash: string | null): Promise<boolean> {
    const stored = hash && hashScheme(hash);
    if (!stored) return digest(password).then(() => false);
    return VERIFIERS[stored](password, hash);
  }

  return {
    waiting: () => queue.pendingCount,
    async hash(password, field = "password") {
      const normalized = password.normalize("NFC");
      if (scheme === "bcrypt" && Buffer.byteLength(normalized) > BCRYPT_MAX_BYTES) {
        throw invalidField(field, "TOO_LONG", ({ input }) => input.tooLongForBcrypt(BCRYPT_MAX_BYTES));
      }
      return enqueue(() => digest(normalized));
    },
    async verify(password, hash) {
      // We hash the NFC form. Other systems hashed the password as it was typed.
      const forms = new Set([password.normalize("NFC"), password]);
      const { endsAt, giveBack } = takeTurn(forms.size);
      let isWrong = false;
      try {
        isWrong = await enqueue(async () => {
          for (const form of forms) if (await matches(form, hash)) return false;
          return true;
        });
      } finally {
        if (!isWrong) giveBack();
      }
      if (!isWrong) await joinGroup();
      return { isRight: !isWrong, answerAt: endsAt };
    },
    async upgrade(password, hash) {
      if (scheme === "argon2id" ? hash.startsWith(ARGON2_PREFIX) : hashScheme(hash) !== "foreign") return null;
      const normalized = password.normalize("NFC");
      // bcrypt would cut a long password short, so such a password gets argon2id.
      return enqueue(() => digest(normalized, Buffer.byteLength(normalized) > BCRYPT_MAX_BYTES ? "argon2id" : scheme));
    },
  };
}
