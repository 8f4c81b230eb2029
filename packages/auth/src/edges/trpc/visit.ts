import { messagesFor } from "../../base/messages/catalogue.ts";
import type { Core, Requester } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import { spendAuthLimit } from "../../parts/limits/ip-limits.ts";
import { authenticate, type Session } from "../../parts/tokens/guard.ts";

export type HandedOver<Reply> = Omit<Reply, "token"> & { token?: string };

/** One request as the procedures see it, whatever carried it. */
export interface Visit extends Requester {
  readonly core: Core;
  /** False for a caller in this process. */
  readonly isRemote: boolean;
  /** Whether the caller wants the second-factor policy applied where we would waive it. */
  readonly insistsOnPolicy: boolean;
  authenticate(): Promise<Session>;
  spendAuthLimit(): Promise<void>;
  /** Refuses a sign-in whose cookie would not work, before it spends a code or changes a password. */
  requireSafeHandOver(): void;
  /** The reply for a new token. It lacks the token when a cookie carries that. */
  handOver<Reply extends Signed>(signed: Reply): HandedOver<Reply>;
  /** Clears the cookie, if the request uses one. */
  dropToken(): void;
  /** For a subscription that we cut short: once its error has gone out, its `signal` aborts. */
  abortAfterReply(): void;
}

/** What the procedures need in a tRPC context. `visit` is the library's own: pass it along unread. */
export interface AuthContext {
  visit: Visit;
}

export interface CallerOptions {
  token?: string;
  ip?: string;
}

/** A visit from code in the same process, such as a test. */
export function directVisit(core: Core, { token, ip = "127.0.0.1" }: CallerOptions): Visit {
  return {
    core,
    isRemote: false,
    insistsOnPolicy: false,
    userAgent: null,
    ip,
    messages: messagesFor(core.settings.locale),
    token: () => token,
    authenticate: () => authenticate(core, token),
    spendAuthLimit: () => spendAuthLimit(core, ip),
    requireSafeHandOver() {},
    handOver: (signed) => signed,
    dropToken() {},
    abortAfterReply() {},
  };
}
