import { AuthError, isRefusal } from "../../base/errors.ts";
import { type Language, languageIn, type Messages, messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import type { Point } from "../../parts/limits/ip-limits.ts";
import { spendAuthLimit } from "../../parts/limits/ip-limits.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { readToken } from "../../parts/tokens/revoke.ts";
import type { Delivered, RequestContext } from "../trpc/request-context.ts";
import { clientIp } from "./client-ip.ts";
import { type Cookies, cookiesOf } from "./cookies.ts";
import { bearerOf, isCookieMode, requireKnownOrigin, tokenOf } from "./credentials.ts";
import type { Exchange } from "./exchange.ts";
import { dropsSecureCookies, isHttps } from "./origins.ts";
import {
  impersonationInCookie,
  markCookieAsEnded,
  putImpersonationInCookie,
  putTokenInCookie,
  tokenInCookie,
} from "./token-cookie.ts";

/** Reads the user at each call, since a host may keep one context for a whole WebSocket connection. */
export class HttpRequestContext implements RequestContext {
  readonly core: Core;
  readonly exchange: Exchange;
  readonly ip: string | null;
  readonly isRemote = true;

  constructor(core: Core, exchange: Exchange) {
    this.core = core;
    this.exchange = exchange;
    // A socket forgets its address when it closes.
    this.ip = clientIp(core.settings, exchange);
  }

  get cookies(): Cookies {
    return cookiesOf(this.core, this.exchange);
  }

  get messages(): Messages {
    return messagesFor(this.core.settings.locale, this.exchange.headers["accept-language"]);
  }

  get language(): Language | undefined {
    return this.core.settings.locale === "auto" ? languageIn(this.exchange.headers["accept-language"]) : undefined;
  }

  get userAgent(): string | null {
    return this.exchange.headers["user-agent"] || null;
  }

  hasFlag(name: string): boolean {
    return this.exchange.url.includes(name) && new RegExp(`[?&]${name}\\b`).test(this.exchange.url);
  }

  get isCookieMode(): boolean {
    return isCookieMode(this.exchange);
  }

  token(): string | undefined {
    return tokenOf(this.core, this.exchange);
  }

  authenticate(teamId?: string): Promise<Principal> {
    return authenticate(this.core, this.token(), teamId);
  }

  dropImpersonation(): boolean {
    if (this.exchange.hasReplied || bearerOf(this.exchange) || !impersonationInCookie(this.core, this.cookies))
      return false;
    putImpersonationInCookie(this.core, this.cookies, null);
    return true;
  }

  spendAuthLimit(): Promise<Point> {
    const { exchange } = this;
    return spendAuthLimit(this.core, this.ip, ({ limit, remaining, resetS }) => {
      if (exchange.hasReplied) return;
      // The calls of a batch end in any order, so the reply reports the lowest remaining count.
      const reported = Number(exchange.getHeader("RateLimit-Remaining") ?? remaining);
      exchange.setHeader("RateLimit-Limit", String(limit));
      exchange.setHeader("RateLimit-Remaining", String(Math.min(remaining, reported)));
      exchange.setHeader("RateLimit-Reset", String(resetS));
    });
  }

  requireWorkingCookie(): void {
    if (!this.isCookieMode) return;
    // A cookie given to any other origin could never be signed out.
    requireKnownOrigin(this.core, this.exchange);
    const { origin = "" } = this.exchange.headers;
    if (isHttps(this.core.settings) && dropsSecureCookies(origin)) {
      throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.insecureOrigin(origin) });
    }
  }

  deliverToken<Reply extends Signed>(signed: Reply, inCookie: boolean = this.isCookieMode): Delivered<Reply> {
    if (!inCookie) return signed;
    const { token, ...rest } = signed;
    const isImpersonation = Boolean(readToken(this.core, () => token)?.act);
    // An impersonation's cookie works only beside the admin's own cookie. This admin used a Bearer token instead.
    if (isImpersonation && bearerOf(this.exchange)) return signed;
    (isImpersonation ? putImpersonationInCookie : putTokenInCookie)(this.core, this.cookies, token);
    return rest;
  }

  dropToken(): void {
    // If the request has a Bearer token, the cookie holds a different token, which has not been signed out.
    if (this.exchange.hasReplied || bearerOf(this.exchange)) return;
    if (/[?&]keepCookie\b/.test(this.exchange.url)) markCookieAsEnded(this.core, this.cookies);
    else if (this.isCookieMode || tokenInCookie(this.core, this.cookies))
      putTokenInCookie(this.core, this.cookies, null);
  }

  abortAfterReply(): void {
    this.exchange.abortAfterReply();
  }
}

/** This context lasts for a single HTTP request. Its calls and middleware share one verification and one read. */
export class SingleRequest extends HttpRequestContext {
  #token: string | undefined;
  /** The key is the team that was asked about, since each call of a batch may name a different team. */
  readonly #principals = new Map<string | undefined, Promise<Principal>>();
  /** Runs once, when the guard has accepted the token. What it throws refuses the request. */
  onAccepted: ((userId: string) => void) | undefined;

  override token(): string | undefined {
    this.#token ??= super.token();
    return this.#token;
  }

  override authenticate(teamId?: string): Promise<Principal> {
    let found = this.#principals.get(teamId);
    if (!found) {
      found = super.authenticate(teamId).then(
        (principal) => {
          this.onAccepted?.((principal.impersonator ?? principal.user).id);
          return principal;
        },
        (error: unknown) => {
          if (isRefusal(error) && error.status === 401) this.dropImpersonation();
          throw error;
        },
      );
      this.#principals.set(teamId, found);
    }
    return found;
  }
}
