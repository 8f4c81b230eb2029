import { setImmediate as nextTurn } from "node:timers/promises";
import { IMPORT_LIMITS } from "@eco-it/auth/internal";
import type { Account } from "./store-context.ts";

const FIRST_SIZE = 25;
const TARGET_MS = IMPORT_LIMITS.storeDeadlineMs / 2;
/** A user with this much text counts as one more, so that a batch is bounded in bytes too. */
const CHARACTERS_PER_UNIT = 500;

/** Sizes batches so that each call meets the store's deadline, however slow the link to it. */
export class BatchSizer {
  readonly #maxSize: number;
  size = FIRST_SIZE;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  /** Runs `work` again with a smaller size when it ran out of time, so it must be safe to repeat. */
  async step<Result>(work: (size: number, isRepeat: boolean) => Promise<Result>): Promise<Result> {
    for (let isRepeat = false; ; isRepeat = true) {
      const start = performance.now();
      try {
        const result = await work(this.size, isRepeat);
        const scaled = Math.round(this.size * Math.min(2, TARGET_MS / (performance.now() - start)));
        this.size = Math.min(this.#maxSize, Math.max(scaled, Math.min(this.size, FIRST_SIZE)));
        return result;
      } catch (error) {
        if (this.size === 1 || performance.now() - start < TARGET_MS) throw error;
        this.size = Math.ceil(this.size / 8);
      }
    }
  }
}

interface Sized {
  account: Account;
  teams?: unknown[];
}

/** A membership or an API key counts as much as a user. */
function unitsOf({ account, teams }: Sized): number {
  let characters = account.fields ? JSON.stringify(account.fields).length : 0;
  for (const name in account) {
    const value = account[name as keyof Account];
    if (typeof value === "string") characters += value.length;
  }
  return 1 + (teams?.length ?? 0) + (account.apiKeys?.length ?? 0) + Math.floor(characters / CHARACTERS_PER_UNIT);
}

function howManyFit(items: Sized[], size: number): number {
  let units = 0;
  const full = items.findIndex((item) => {
    units += unitsOf(item);
    return units >= size;
  });
  return full < 0 ? items.length : full + 1;
}

/** Hands `items` to `work` in batches, one at a time, at the pace that the store allows. It reads on while the store works. */
export async function inBatches<Item extends Sized>(
  items: AsyncIterable<Item>,
  maxSize: number,
  work: (batch: Item[], isRepeat: boolean) => Promise<void>,
): Promise<void> {
  const sizer = new BatchSizer(maxSize);

  async function workThrough(waiting: Item[]): Promise<void> {
    async function workOnFirst(size: number, isRepeat: boolean): Promise<void> {
      const batch = waiting.slice(0, howManyFit(waiting, size));
      await work(batch, isRepeat);
      waiting.splice(0, batch.length);
    }
    while (waiting.length > 0) await sizer.step(workOnFirst);
  }

  let underWay = Promise.resolve();
  let next: Item[] = [];
  let units = 0;
  try {
    for await (const item of items) {
      next.push(item);
      units += unitsOf(item);
      if (units < sizer.size) continue;
      await underWay;
      underWay = workThrough(next);
      // Its failure is met at the next wait.
      underWay.catch(() => {});
      [next, units] = [[], 0];
      await nextTurn();
    }
  } finally {
    await underWay;
  }
  await workThrough(next);
}
