import { isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import { RateLimiterMemory } from "rate-limiter-flexible";
import type { CounterStore } from "./counter-store.ts";
import { rateLimited, toWholeSeconds } from "./rate-limited.ts";

interface LimitNeeds {
  store: { counters: CounterStore };
  settings: { authRateLimitMax: number; authRateLimitWindowS: number };
}

interface Quota {
  limit: number;
  remaining: number;
  resetS: number;
}

/** An IPv6 customer holds a whole /64, and can pick a new address in it for each request. */
function networkOf(ip: string | null): string {
  if (!ip) return "unknown";
  return isIPv6(ip) ? `${ipaddr.IPv6.networkAddressFromCIDR(`${ip}/64`)}/64` : ip;
}

/** The strict limit, kept in the store. `report` hears what is left, on a refusal too. */
export async function spendAuthLimit(
  needs: LimitNeeds,
  ip: string | null,
  report?: (quota: Quota) => void,
): Promise<void> {
  const { authRateLimitMax: limit, authRateLimitWindowS } = needs.settings;
  const { hits, msLeft } = await needs.store.counters.hit(`auth:${networkOf(ip)}`, authRateLimitWindowS);
  report?.({ limit, remaining: Math.max(0, limit - hits), resetS: toWholeSeconds(msLeft) });
  if (hits > limit) throw rateLimited(msLeft);
}

type ApiLimit = (ip: string | null, userId: () => string | undefined) => Promise<void>;

/**
 * The general limit. It is kept in memory, so that it adds no write to a guarded read. A token of ours counts
 * for its user, since many people may stand behind one address, such as a rendering server's.
 */
export function createApiLimit(perMinute: number): ApiLimit {
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  return async (ip, userId) => {
    if (perMinute === 0) return;
    const { consumedPoints, msBeforeNext } = await limiter.penalty(userId() ?? networkOf(ip));
    if (consumedPoints > perMinute) throw rateLimited(msBeforeNext);
  };
}
