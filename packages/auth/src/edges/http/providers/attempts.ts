import jwt from "jsonwebtoken";
import { DAY_MS, toSeconds } from "../../../base/time.ts";
import type { Point } from "../../../parts/limits/ip-limits.ts";
import type { HttpRequestContext } from "../request-context.ts";
import type { Query } from "../url.ts";
import { queryOf } from "../url.ts";
import type { HttpProvider } from "./provider.ts";

const COOKIE_PREFIX = "eco_google_";
const WAY_BACK_COOKIE = "eco_way_back";
const LIFETIME_S = 600;
/** A browser keeps this many attempts. More cookies would make each request larger than proxies accept. */
const MAX_KEPT = 4;
const STATE = /^[\w-]{22}$/;

/** Where a sign-in ends, and how its token travels. */
export interface Destination {
  redirect?: string;
  /** The app's page for a success, where there is no `redirect`. */
  page: HttpProvider["page"];
  inCookie?: boolean;
  /** The app's own name for this attempt, which comes back with the outcome. */
  attempt?: string;
  /** With a challenge, the attempt ends in a proof for linking the provider, and signs nobody in. */
  challenge?: string;
  /**
   * This is the id of a user who is signing in again to confirm a change. No other account is then signed in, linked or
   * created.
   */
  confirm?: string;
}

export interface Attempt extends Destination {
  provider: string;
  state: string;
  /** This is PKCE's secret. It is removed once the attempt has succeeded. */
  verifier?: string;
  /** The start spent this point of the strict limit. It is set only where a success gives the point back. */
  point?: Point;
}

/** Each attempt has a signed cookie of its own, so two tabs do not clash and any instance can finish it. */
export function saveAttempt({ core, cookies }: HttpRequestContext, attempt: Attempt): void {
  const claims = { ...attempt, iat: toSeconds(core.now()) };
  const signed = jwt.sign(claims, core.keys.providerAttempts, { algorithm: "HS256", expiresIn: LIFETIME_S });
  cookies.set(COOKIE_PREFIX + attempt.state, signed, LIFETIME_S);
}

/**
 * An attempt's cookie lasts ten minutes, and a person who takes longer must still land on their app's page. So a second
 * cookie keeps the last return URL. That cookie holds no secret, and its URL is checked again when it is read.
 */
export function keepWayBack({ cookies, exchange }: HttpRequestContext, { redirect, attempt = "" }: Destination): void {
  if (!redirect || !exchange.headers.accept?.includes("text/html")) return;
  cookies.set(WAY_BACK_COOKIE, String(new URLSearchParams({ redirect, attempt })), DAY_MS / 1000);
}

export function keptWayBack({ cookies }: HttpRequestContext): Query {
  return queryOf(`?${cookies.get(WAY_BACK_COOKIE) ?? ""}`);
}

/** Clears the oldest attempts. Browsers send cookies oldest first. */
export function makeRoomForAttempt({ cookies }: HttpRequestContext): void {
  const kept = cookies
    .names()
    .filter((name) => name.startsWith(COOKIE_PREFIX) && STATE.test(name.slice(COOKIE_PREFIX.length)));
  for (const name of kept.slice(0, 1 - MAX_KEPT)) cookies.clear(name);
}

/** The attempt that this browser started with this state and this provider, if it is still good. */
export function findAttempt({ core, cookies }: HttpRequestContext, provider: string, state: unknown): Attempt | null {
  const signed = typeof state === "string" && cookies.get(COOKIE_PREFIX + state);
  if (!signed) return null;
  try {
    const options = { algorithms: ["HS256" as const], clockTimestamp: toSeconds(core.now()) };
    const { exp: _exp, ...attempt } = jwt.verify(signed, core.keys.providerAttempts, options) as Attempt & {
      exp: number;
    };
    return attempt.state === state && attempt.provider === provider ? attempt : null;
  } catch {
    return null;
  }
}
