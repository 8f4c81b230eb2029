import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { TOKEN_LIFETIME_S } from "../../parts/tokens/jwt.ts";
import type { Cookies, ReceivedCookies } from "./cookies.ts";
import { proxyPath } from "./origins.ts";

const PLAIN_NAME = "eco_token";
const MARK_LENGTH = 12;

/** A browser shares its cookies among all ports and paths of a host, so the name tells installations apart by those. */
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

/** A session from before the name had a port or a path. Its signature tells it from a neighbour's. */
function underPlainName(core: Core, cookies: ReceivedCookies): string | undefined {
  const token = tokenCookieName(core.settings) === PLAIN_NAME ? undefined : cookies.get(PLAIN_NAME);
  try {
    if (token) core.verifyToken(token, core.now());
  } catch (error) {
    if (!(error instanceof AuthError && error.code === "TOKEN_EXPIRED")) return undefined;
  }
  return token;
}

export function tokenInCookie(core: Core, cookies: ReceivedCookies): string | undefined {
  const token = cookies.get(tokenCookieName(core.settings)) || underPlainName(core, cookies);
  return token && cookies.get(markName(core)) !== token.slice(-MARK_LENGTH) ? token : undefined;
}

function markName({ settings }: Core): string {
  return `${tokenCookieName(settings)}~ended`;
}

/** As good as clearing the cookie, but it names the token, so it does no harm when it arrives after the next sign-in. */
export function markCookieAsEnded(core: Core, cookies: Cookies): void {
  const token = tokenInCookie(core, cookies);
  if (token) cookies.set(markName(core), token.slice(-MARK_LENGTH), TOKEN_LIFETIME_S);
}

/** With null, it clears the cookie. */
export function putTokenInCookie(core: Core, cookies: Cookies, token: string | null): void {
  cookies.set(tokenCookieName(core.settings), token ?? "", token ? TOKEN_LIFETIME_S : 0);
  if (underPlainName(core, cookies)) cookies.clear(PLAIN_NAME);
}
