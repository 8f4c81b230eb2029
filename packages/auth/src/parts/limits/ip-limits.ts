import { isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import { RateLimiterMemory } from "rate-limiter-flexible";
import type { Core } from "../../flows/core.ts";
import { readToken } from "../tokens/revoke.ts";
import { rateLimited, toWholeSeconds } from "./rate-limited.ts";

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
export async function spendAuthLimit(core: Core, ip: string | null, report?: (quota: Quota) => void): Promise<void> {
  const { authRateLimitMax: limit, authRateLimitWindowS } = core.settings;
  const { hits, msLeft } = await core.store.counters.hit(`auth:${networkOf(ip)}`, authRateLimitWindowS);
  report?.({ limit, remaining: Math.max(0, limit - hits), resetS: toWholeSeconds(msLeft) });
  if (hits > limit) throw rateLimited(msLeft);
}

type ApiLimit = (ip: string | null, presented: () => string | undefined) => Promise<void>;

/**
 * The general limit. It is kept in memory, so that it adds no write to a guarded read. A token of ours counts
 * for its user, since many people may stand behind one address, such as a rendering server's.
 */
export function createApiLimit(core: Core): ApiLimit {
  const perMinute = core.settings.apiRateLimitMax;
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  return async (ip, presented) => {
    if (perMinute === 0) return;
    const { consumedPoints, msBeforeNext } = await limiter.penalty(readToken(core, presented)?.userId ?? networkOf(ip));
    if (consumedPoints > perMinute) throw rateLimited(msBeforeNext);
  };
}
