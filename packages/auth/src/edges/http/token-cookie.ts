import { AuthError } from "../../base/errors.ts";
import { toSeconds } from "../../base/time.ts";
import type { Core } from "../../flows/core.ts";
import { readToken } from "../../parts/tokens/revoke.ts";
import type { Cookies, ReceivedCookies } from "./cookies.ts";
import { proxyPath } from "./origins.ts";

const PLAIN_NAME = "eco_token";
const MARK_LENGTH = 12;

/**
 * A browser shares its cookies among all ports and paths of a host. So the cookie's name includes the port and the
 * path, to tell installations apart.
 */
export function tokenCookieName(settings: Core["settings"]): string {
  const port = settings.backUrl && new URL(settings.backUrl).port;
  return [
    PLAIN_NAME,
    port,
    proxyPath(settings)
      .slice(1)
      .replace(/[^\w-]/g, "."),
  ]
    .filter(Boolean)
    .join("_");
}

/**
 * Finds a token under the cookie's old name, which had no port or path. The signature shows whether the token is ours
 * or another installation's.
 */
function underPlainName(core: Core, cookies: ReceivedCookies): string | undefined {
  const token = tokenCookieName(core.settings) === PLAIN_NAME ? undefined : cookies.get(PLAIN_NAME);
  try {
    if (token) core.verifyToken(token, core.now());
  } catch (error) {
    if (!(error instanceof AuthError && error.code === "TOKEN_EXPIRED")) return undefined;
  }
  return token;
}

function ownTokenIn(core: Core, cookies: ReceivedCookies): string | undefined {
  const token = cookies.get(tokenCookieName(core.settings)) || underPlainName(core, cookies);
  return token && cookies.get(markName(core)) !== token.slice(-MARK_LENGTH) ? token : undefined;
}

/**
 * An impersonation has its own cookie, so the admin's cookie is untouched and works again afterwards. The impersonation
 * cookie's value starts with the end of the admin's token, so it works only beside that token.
 */
function impersonationName({ settings }: Core): string {
  return `${tokenCookieName(settings)}~as`;
}

export function impersonationInCookie(core: Core, cookies: ReceivedCookies): string | undefined {
  const value = core.settings.features.includes("impersonation") && cookies.get(impersonationName(core));
  const own = value && ownTokenIn(core, cookies);
  return own && value.startsWith(own.slice(-MARK_LENGTH)) ? value.slice(MARK_LENGTH) : undefined;
}

/** A null token clears the impersonation's cookie. */
export function putImpersonationInCookie(core: Core, cookies: Cookies, token: string | null): void {
  const own = token && ownTokenIn(core, cookies);
  if (own) cookies.set(impersonationName(core), own.slice(-MARK_LENGTH) + token, secondsLeftOf(core, token));
  else cookies.clear(impersonationName(core));
}

function secondsLeftOf(core: Core, token: string): number {
  return Math.floor(Math.max(0, (readToken(core, () => token)?.exp ?? 0) - toSeconds(core.now())));
}

export function tokenInCookie(core: Core, cookies: ReceivedCookies): string | undefined {
  return impersonationInCookie(core, cookies) ?? ownTokenIn(core, cookies);
}

function markName({ settings }: Core): string {
  return `${tokenCookieName(settings)}~ended`;
}

/**
 * Signs the cookie out with a second cookie that names the ended token. Unlike clearing the cookie, this does no harm
 * if the reply arrives after the next sign-in.
 */
export function markCookieAsEnded(core: Core, cookies: Cookies): void {
  const token = ownTokenIn(core, cookies);
  if (!token) return;
  // The token may be from a time when tokens lived longer, and the mark must outlast its cookie.
  cookies.set(
    markName(core),
    token.slice(-MARK_LENGTH),
    Math.max(core.settings.tokenLifetimeS, secondsLeftOf(core, token)),
  );
}

/** With null, it clears the cookie. */
export function putTokenInCookie(core: Core, cookies: Cookies, token: string | null): void {
  cookies.set(tokenCookieName(core.settings), token ?? "", token ? core.settings.tokenLifetimeS : 0);
  if (underPlainName(core, cookies)) cookies.clear(PLAIN_NAME);
}
