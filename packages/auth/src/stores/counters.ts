import type { RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Count, CounterStore } from "../parts/limits/counter-store.ts";

/** The limiter only counts. Each limit and its window come with the call, from the feature that owns it. */
export const COUNTING_ONLY = { points: 1, duration: 1, keyPrefix: "" };

/** Runs `work` on the store's limiter, with the store's deadline and errors. */
type Run = <Result>(work: (limiter: RateLimiterAbstract) => Promise<Result>) => Promise<Result>;

function toCount({ consumedPoints, msBeforeNext }: RateLimiterRes): Count {
  return { hits: consumedPoints, msLeft: msBeforeNext };
}

export function countersOver(read: Run, write: Run = read): Omit<CounterStore, "deleteExpired"> {
  return {
    hit: (key, windowS) => write((limiter) => limiter.penalty(key, 1, { customDuration: windowS })).then(toCount),
    read: (key) => read((limiter) => limiter.get(key)).then((count) => count && toCount(count)),
    async clear(key) {
      await write((limiter) => limiter.delete(key));
    },
  };
}
