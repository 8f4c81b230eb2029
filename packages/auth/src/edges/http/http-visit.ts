import type { IncomingMessage, ServerResponse } from "node:http";
import { AuthError } from "../../base/errors.ts";
import { DEFAULT_MESSAGES, type Messages } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import { spendAuthLimit } from "../../parts/limits/ip-limits.ts";
import { authenticate, type Session } from "../../parts/tokens/guard.ts";
import type { Visit } from "../trpc/visit.ts";
import { clientIp } from "./client-ip.ts";
import { type Cookies, cookiesOf } from "./cookies.ts";
import { dropsSecureCookies, isHttps, isOwnUrl } from "./origins.ts";
import { TokenCookie } from "./token-cookie.ts";

const BEARER = /^Bearer(?:[ \t]+(.*))?$/i;

/** Reads the user at each call, since a host may keep one context for a whole WebSocket connection. */
export class HttpVisit implements Visit {
  readonly core: Core;
  readonly ip: string | null;
  readonly messages: Messages = DEFAULT_MESSAGES;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;

  constructor(core: Core, req: IncomingMessage, res: ServerResponse) {
    this.core = core;
    this.req = req;
    this.res = res;
    this.ip = clientIp(req);
  }

  get cookies(): Cookies {
    return cookiesOf(this.core, this.req, this.res);
  }

  get #tokenCookie(): TokenCookie {
    return new TokenCookie(this.core, this.cookies);
  }

  /** Any other scheme, such as the Basic password of a proxy, is not meant for us. */
  get #bearer(): RegExpExecArray | null {
    return BEARER.exec(this.req.headers.authorization ?? "");
  }

  token(): string | undefined {
    const bearer = this.#bearer;
    if (bearer) return bearer[1];
    const token = this.#tokenCookie.get();
    if (token) this.#refuseIfForged();
    return token;
  }

  authenticate(): Promise<Session> {
    return authenticate(this.core, this.token());
  }

  spendAuthLimit(): Promise<void> {
    return spendAuthLimit(this.core, this.ip, ({ limit, remaining, resetS }) => {
      if (this.res.headersSent) return;
      // The calls of a batch end in any order. The reply tells the least that is left.
      const reported = Number(this.res.getHeader("RateLimit-Remaining") ?? remaining);
      this.res.setHeader("RateLimit-Limit", limit);
      this.res.setHeader("RateLimit-Remaining", Math.min(remaining, reported));
      this.res.setHeader("RateLimit-Reset", resetS);
    });
  }

  requireSafeHandOver(): void {
    if (!this.isCookieMode) return;
    // A cookie given to any other origin could never be signed out.
    this.#requireKnownOrigin();
    const { origin = "" } = this.req.headers;
    if (isHttps(this.core.settings) && dropsSecureCookies(origin)) {
      throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.insecureOrigin(origin) });
    }
  }

  handOver(signed: Signed, inCookie: boolean = this.isCookieMode): ReturnType<Visit["handOver"]> {
    if (!inCookie) return signed;
    this.#tokenCookie.set(signed.token);
    return { usuario: signed.usuario };
  }

  dropToken(): void {
    // Beside a Bearer token, the cookie holds another token, which has not ended.
    if (this.res.headersSent || this.#bearer) return;
    if (this.isCookieMode || this.#tokenCookie.get()) this.#tokenCookie.clear();
  }

  get isCookieMode(): boolean {
    return String(this.req.headers["x-auth-mode"]).toLowerCase() === "cookie";
  }

  /** A browser sends the cookie for any page, but a custom header only for a page that CORS allows. */
  #refuseIfForged(): void {
    const { method, headers } = this.req;
    // A WebSocket handshake is a GET that can carry no custom header, and writes may follow it.
    if (!headers.upgrade && (method === "GET" || method === "HEAD")) return;
    this.#requireKnownOrigin();
    if (!headers.upgrade && !this.isCookieMode) throw new AuthError("CSRF");
  }

  #requireKnownOrigin(): void {
    const { origin, host } = this.req.headers;
    if (origin === undefined || isOwnUrl(this.core.settings, origin)) return;
    if (URL.canParse(origin) && new URL(origin).host === host?.toLowerCase()) return;
    throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.foreignOrigin(origin.slice(0, 200)) });
  }
}

/** For one HTTP request and no longer: its calls and middleware share one verification and one read. */
export class RequestVisit extends HttpVisit {
  #session: Promise<Session> | undefined;

  override authenticate(): Promise<Session> {
    this.#session ??= super.authenticate();
    return this.#session;
  }
}
