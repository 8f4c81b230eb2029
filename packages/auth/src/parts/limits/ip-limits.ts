import { isIPv6 } from "node:net";
import ipaddr from "ipaddr.js";
import type { Background } from "../../base/background.ts";
import type { WarnOnce } from "../../base/logger.ts";
import type { Count, CounterStore } from "./counter-store.ts";
import { rateLimited, secondsLeft } from "./rate-limited.ts";

interface LimitNeeds {
  store: { counters: CounterStore };
  warnOnce: WarnOnce;
  settings: { authRateLimitMax: number; authRateLimitWindowS: number; authRateLimitCounts: "all" | "failures" };
  background: Background;
}

/** One point of the strict limit that has been spent. */
export interface Point extends Count {
  key: string;
}

interface Quota {
  limit: number;
  remaining: number;
  resetS: number;
}

/** An IPv6 customer holds a whole /64, and can pick a new address in it for each request. */
export function networkOf(ip: string | null): string {
  if (!ip) return "unknown";
  return isIPv6(ip) ? `${ipaddr.IPv6.networkAddressFromCIDR(`${ip}/64`)}/64` : ip;
}

/**
 * Counts a call toward the strict limit, which is kept in the store. `report` gets the remaining quota, even on a
 * refusal.
 */
export async function spendAuthLimit(
  needs: LimitNeeds,
  ip: string | null,
  report?: (quota: Quota) => void,
): Promise<Point> {
  const { authRateLimitMax: limit, authRateLimitWindowS } = needs.settings;
  if (!ip)
    needs.warnOnce(
      "A call came with no address, so all such visitors share one rate limit. Pass ip to auth.handler, or set ipHeader in createAuth",
    );
  const key = `auth:${networkOf(ip)}`;
  const count = await needs.store.counters.hit(key, authRateLimitWindowS);
  report?.({ limit, remaining: Math.max(0, limit - count.hits), resetS: secondsLeft(count) });
  if (count.hits <= limit) return { key, ...count };
  // A call that the limit refused is not a failed sign-in. If it counted, a burst of right passwords would lock an
  // office out.
  await excuse(needs, { key, ...count });
  throw rateLimited(count);
}

/** Gives a point of the strict limit back, if `authRateLimitCounts` is `"failures"`. */
export async function excuse(needs: LimitNeeds, { key, ...count }: Point): Promise<void> {
  if (needs.settings.authRateLimitCounts !== "failures") return;
  await needs.background.runAndWaitBriefly("give back a point", () => needs.store.counters.giveBack(key, count));
}
