import type { RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Count, CounterStore } from "../parts/limits/counter-store.ts";
import { batchCalls } from "./batches.ts";

/** The limiter only counts. Each limit and its window come with the call, from the feature that owns it. */
export const COUNTING_ONLY = { points: 1, duration: 1, keyPrefix: "" };

/** Runs `work` on the store's limiter, with the store's deadline and errors. */
type Run = <Result>(work: (limiter: RateLimiterAbstract) => Promise<Result>) => Promise<Result>;

function toCount({ consumedPoints, msBeforeNext }: RateLimiterRes): Count {
  return { hits: consumedPoints, msLeft: msBeforeNext };
}

interface Hit {
  key: string;
  windowS: number;
}

export function countersOver(run: Run): Omit<CounterStore, "deleteExpired"> {
  /** The hits on one key are one write, and share out the counts that it passed. */
  const hitTogether = batchCalls(async (hits: Hit[]) => {
    const byKey = new Map<string, Hit[]>();
    for (const hit of hits) {
      if (!byKey.has(hit.key)) byKey.set(hit.key, []);
      byKey.get(hit.key)?.push(hit);
    }
    const counts = new Map<Hit, Count>();
    await Promise.all(
      [...byKey].map(async ([key, same]) => {
        const options = { customDuration: same[0]?.windowS };
        const { hits: last, msLeft } = toCount(await run((limiter) => limiter.penalty(key, same.length, options)));
        for (const [index, hit] of same.entries()) counts.set(hit, { hits: last - same.length + index + 1, msLeft });
      }),
    );
    return counts;
  });

  return {
    async hit(key, windowS) {
      const hit = { key, windowS };
      return (await hitTogether(hit)).get(hit) as Count;
    },
    read: (key) => run((limiter) => limiter.get(key)).then((count) => count && toCount(count)),
    async clear(key) {
      await run((limiter) => limiter.delete(key));
    },
  };
}
