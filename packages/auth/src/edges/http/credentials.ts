import type { IncomingHttpHeaders } from "node:http";
import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { isApiKey } from "../../parts/users/api-key.ts";
import { receivedCookies } from "./cookies.ts";
import { isOwnUrl } from "./origins.ts";
import { tokenInCookie } from "./token-cookie.ts";

/** This is the part of a request that carries credentials. It has no method when the host passed headers alone. */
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

/** An app behind a proxy does not send our `X-Auth-Mode` header, so only its origin can be checked. */
function refuseIfForgedForApp(core: Core, head: Head): void {
  const { origin, "x-forwarded-method": forwarded = "GET", "sec-fetch-site": site } = head.headers;
  // Under `Referrer-Policy: no-referrer`, a page's own forms have the origin "null". `Sec-Fetch-Site` tells those
  // apart, since no page can set that header.
  if (origin !== "null" || site !== "same-origin") requireKnownOrigin(core, head);
  const isRead = [head.method, forwarded].every((method) => /^(GET|HEAD|OPTIONS)$/i.test(String(method)));
  if (origin === undefined && !isRead) throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.noOrigin });
}

/** Returns the request's token, unverified. It throws for a request that may be forged. */
export function tokenOf(core: Core, head: Head, vetCookie = refuseIfForged): string | undefined {
  const bearer = bearerOf(head);
  if (bearer) return bearer.token;
  const token = tokenInCookie(core, receivedCookies(core.settings, head.headers.cookie));
  // An API key is for scripts. In a cookie, the key would go with requests that its owner never meant to make.
  if (!token || isApiKey(token)) return undefined;
  vetCookie(core, head);
  return token;
}

/** Works like `tokenOf`, for a request to another app that a proxy asks us about. */
export function forwardedTokenOf(core: Core, head: Head): string | undefined {
  return tokenOf(core, head, refuseIfForgedForApp);
}
