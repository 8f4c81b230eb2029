import type { RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Count, CounterStore } from "../parts/limits/counter-store.ts";

/** The limiter only counts. Each limit and its window come with the call, from the feature that owns it. */
export const COUNTING_ONLY = { points: 1, duration: 1, keyPrefix: "" };

/** Runs `work` on the store's limiter, with the store's deadline and errors. */
type Run = <Result>(work: (limiter: RateLimiterAbstract) => Promise<Result>) => Promise<Result>;

export function toCount({ consumedPoints, msBeforeNext }: RateLimiterRes): Count {
  return { hits: consumedPoints, msLeft: msBeforeNext };
}

export function counterWrites(run: Run): Pick<CounterStore, "hit" | "clear"> {
  /** The hits on one key that arrive together are one write, and share out the counts that it passed. */
  const gathering = new Map<string, { size: number; written: Promise<Count> }>();

  async function writeNextTurn(key: string, windowS: number): Promise<Count> {
    await new Promise(setImmediate);
    const size = gathering.get(key)?.size;
    gathering.delete(key);
    return toCount(await run((limiter) => limiter.penalty(key, size, { customDuration: windowS })));
  }

  return {
    async hit(key, windowS) {
      const group = gathering.get(key) ?? { size: 0, written: writeNextTurn(key, windowS) };
      gathering.set(key, group);
      const place = ++group.size;
      const { hits, msLeft } = await group.written;
      return { hits: hits - group.size + place, msLeft };
    },
    async clear(key) {
      await run((limiter) => limiter.delete(key));
    },
  };
}
