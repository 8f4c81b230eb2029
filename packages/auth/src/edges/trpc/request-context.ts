import { messagesFor } from "../../base/messages/catalogue.ts";
import type { Core, Requester } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import type { Point } from "../../parts/limits/ip-limits.ts";
import { spendAuthLimit } from "../../parts/limits/ip-limits.ts";
import { authenticate } from "../../parts/tokens/guard.ts";
import type { Principal } from "../../parts/tokens/principal.ts";

export type Delivered<Reply> = Omit<Reply, "token"> & { token?: string };

/** One request as the procedures see it, whatever carried it. */
export interface RequestContext extends Requester {
  readonly core: Core;
  /** False for a caller in this process. */
  readonly isRemote: boolean;
  /**
   * Whether the URL's query has this flag. `policy` applies the second-factor policy to a route that waives it. `teams`
   * asks for the live event of that name. `impersonation` makes a sign-out end only an impersonation.
   */
  hasFlag(name: "policy" | "teams" | "impersonation"): boolean;
  /** With `teamId`, the principal has the membership in that team. */
  authenticate(teamId?: string): Promise<Principal>;
  spendAuthLimit(): Promise<Point>;
  /** Refuses a sign-in whose cookie would not work, before the sign-in spends a code or changes a password. */
  requireWorkingCookie(): void;
  /** The reply for a new token. In cookie mode the token goes into the cookie, and the reply lacks it. */
  deliverToken<Reply extends Signed>(signed: Reply): Delivered<Reply>;
  /** Clears the cookie, if the request uses one. */
  dropToken(): void;
  /** Clears an impersonation's cookie, so that the next request is the admin's own. Returns whether there was one. */
  dropImpersonation(): boolean;
  /** Aborts the `signal` of a subscription that we cut short, once its error has been sent. */
  abortAfterReply(): void;
}

/** Our procedure builders need this in your tRPC context. `auth.createContext` makes it. */
export interface AuthContext {
  /** This is the library's own request context. Pass it along without reading it. */
  visit: RequestContext;
}

export interface CallerOptions {
  /** The calls are made with this token. Without a token, the caller is signed out. */
  token?: string;
  /** The rate limit and the audit log see this IP address. The default is 127.0.0.1. */
  ip?: string;
}

/** The context of a call from code in the same process, such as a test. */
export function directContext(core: Core, { token, ip = "127.0.0.1" }: CallerOptions): RequestContext {
  return {
    core,
    isRemote: false,
    hasFlag: () => false,
    userAgent: null,
    ip,
    messages: messagesFor(core.settings.locale),
    token: () => token,
    authenticate: (teamId) => authenticate(core, token, teamId),
    spendAuthLimit: () => spendAuthLimit(core, ip),
    requireWorkingCookie() {},
    deliverToken: (signed) => signed,
    dropToken() {},
    dropImpersonation: () => false,
    abortAfterReply() {},
  };
}
