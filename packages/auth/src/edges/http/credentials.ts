import type { IncomingHttpHeaders } from "node:http";
import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { isApiKey } from "../../parts/users/api-key.ts";
import { receivedCookies } from "./cookies.ts";
import { isOwnUrl } from "./origins.ts";
import { tokenInCookie } from "./token-cookie.ts";

/** A request as far as its credentials go. Bare headers have no method. */
export interface Head {
  method?: string;
  headers: IncomingHttpHeaders;
}

/** Any other scheme, such as the Basic password of a proxy, is not meant for us. */
export function bearerOf({ headers }: Head): { token?: string } | null {
  const match = /^Bearer(?:[ \t]+(.*))?$/i.exec(headers.authorization ?? "");
  return match && { token: match[1] };
}

export function isCookieMode({ headers }: Head): boolean {
  return String(headers["x-auth-mode"]).toLowerCase() === "cookie";
}

export function requireKnownOrigin({ settings }: Core, { headers: { origin, host } }: Head): void {
  if (origin === undefined || isOwnUrl(settings, origin)) return;
  if (URL.canParse(origin) && new URL(origin).host === host?.toLowerCase()) return;
  throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.foreignOrigin(origin.slice(0, 200)) });
}

/** A browser sends the cookie for any page, but a custom header only for a page that CORS allows. */
function refuseIfForged(core: Core, head: Head): void {
  const { method, headers } = head;
  // A WebSocket handshake is a GET that can carry no custom header, and writes may follow it.
  const goesByOriginAlone = !method || headers.upgrade;
  if (!goesByOriginAlone && (method === "GET" || method === "HEAD")) return;
  requireKnownOrigin(core, head);
  if (!goesByOriginAlone && !isCookieMode(head)) throw new AuthError("CSRF");
}

/** A guarded app's pages know nothing of our header, so their origin is all there is to go by. */
function refuseIfForgedForApp(core: Core, head: Head): void {
  const { origin, "x-forwarded-method": forwarded = "GET", "sec-fetch-site": site } = head.headers;
  // Under `Referrer-Policy: no-referrer`, a page's own forms have the origin "null". No page can set the other header.
  if (origin !== "null" || site !== "same-origin") requireKnownOrigin(core, head);
  const isRead = [head.method, forwarded].every((method) => /^(GET|HEAD|OPTIONS)$/i.test(String(method)));
  if (origin === undefined && !isRead) throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.noOrigin });
}

/** The token that came with a request, unverified. It throws for a request that may be forged. */
export function tokenOf(core: Core, head: Head, vetCookie = refuseIfForged): string | undefined {
  const bearer = bearerOf(head);
  if (bearer) return bearer.token;
  const token = tokenInCookie(core, receivedCookies(core.settings, head.headers.cookie));
  // A key is for scripts. In a cookie it would be sent with requests that its owner never meant.
  if (!token || isApiKey(token)) return undefined;
  vetCookie(core, head);
  return token;
}

/** The same, for a request to another app that a proxy asks about. */
export function forwardedTokenOf(core: Core, head: Head): string | undefined {
  return tokenOf(core, head, refuseIfForgedForApp);
}
