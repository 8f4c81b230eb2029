import { LRUCache } from "lru-cache";
import { MINUTE_MS } from "../../base/time.ts";
import type { Count } from "./counter-store.ts";
import { rateLimited } from "./rate-limited.ts";

/** Beyond this many callers, the caller who has been quiet longest is forgotten, and starts again from zero. */
const MAX_CALLERS = 100_000;

/** Counts one request for a caller, and throws `RATE_LIMITED` past the caller's share. */
export type ApiLimit = (caller: string) => void;

/** The general limit. It is kept in memory, so that it adds no write to a guarded read. Undefined when it is off. */
export function createApiLimit(perMinute: number): ApiLimit | undefined {
  if (perMinute === 0) return undefined;
  // A bound by size, unlike `max`, allocates nothing in advance.
  const counts = new LRUCache<string, Count>({ maxSize: MAX_CALLERS, sizeCalculation: () => 1 });
  return (caller) => {
    const now = Date.now();
    let count = counts.get(caller);
    if (!count || count.endsAt <= now) {
      count = { hits: 0, endsAt: now + MINUTE_MS };
      counts.set(caller, count);
    }
    if (++count.hits > perMinute) throw rateLimited(count);
  };
}
