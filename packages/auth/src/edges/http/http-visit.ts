import type { IncomingMessage, ServerResponse } from "node:http";
import { AuthError } from "../../base/errors.ts";
import { type Language, languageIn, type Messages, messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import { spendAuthLimit } from "../../parts/limits/ip-limits.ts";
import { authenticate, type Session } from "../../parts/tokens/guard.ts";
import type { HandedOver, Visit } from "../trpc/visit.ts";
import { clientIp } from "./client-ip.ts";
import { type Cookies, cookiesOf } from "./cookies.ts";
import { bearerOf, isCookieMode, requireKnownOrigin, tokenOf } from "./credentials.ts";
import { dropsSecureCookies, isHttps } from "./origins.ts";
import { markCookieAsEnded, putTokenInCookie, tokenInCookie } from "./token-cookie.ts";

/** Reads the user at each call, since a host may keep one context for a whole WebSocket connection. */
export class HttpVisit implements Visit {
  readonly core: Core;
  readonly ip: string | null;
  readonly isRemote = true;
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

  get messages(): Messages {
    return messagesFor(this.core.settings.locale, this.req.headers["accept-language"]);
  }

  get language(): Language | undefined {
    return languageIn(this.req.headers["accept-language"]);
  }

  get userAgent(): string | null {
    return this.req.headers["user-agent"] || null;
  }

  get insistsOnPolicy(): boolean {
    return /[?&]policy\b/.test(this.req.url ?? "");
  }

  token(): string | undefined {
    return tokenOf(this.core, this.req);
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
    requireKnownOrigin(this.core, this.req);
    const { origin = "" } = this.req.headers;
    if (isHttps(this.core.settings) && dropsSecureCookies(origin)) {
      throw new AuthError("CSRF", { phrase: ({ refusals }) => refusals.insecureOrigin(origin) });
    }
  }

  handOver<Reply extends Signed>(signed: Reply, inCookie: boolean = this.isCookieMode): HandedOver<Reply> {
    if (!inCookie) return signed;
    const { token, ...rest } = signed;
    putTokenInCookie(this.core, this.cookies, token);
    return rest;
  }

  dropToken(): void {
    // Beside a Bearer token, the cookie holds another token, which has not ended.
    if (this.res.headersSent || bearerOf(this.req)) return;
    if (/[?&]keepCookie\b/.test(this.req.url ?? "")) markCookieAsEnded(this.core, this.cookies);
    else if (this.isCookieMode || tokenInCookie(this.core, this.cookies))
      putTokenInCookie(this.core, this.cookies, null);
  }

  abortAfterReply(): void {
    // tRPC aborts by itself on a WebSocket, but over HTTP only when the client leaves, which it learns from this
    // event. Without it, the host's generator would go on waiting for as long as it has nothing to yield.
    if (!this.req.headers.upgrade) this.res.once("finish", () => this.req.emit("aborted"));
  }

  get isCookieMode(): boolean {
    return isCookieMode(this.req);
  }
}

/** For one HTTP request and no longer: its calls and middleware share one verification and one read. */
export class RequestVisit extends HttpVisit {
  #token: string | undefined;
  #session: Promise<Session> | undefined;
  onAccepted: ((userId: string) => void) | undefined;

  override token(): string | undefined {
    this.#token ??= super.token();
    return this.#token;
  }

  override authenticate(): Promise<Session> {
    this.#session ??= super.authenticate().then((session) => {
      this.onAccepted?.(session.user.id);
      return session;
    });
    return this.#session;
  }
}
