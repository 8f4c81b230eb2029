import { noReplyError } from "../base/errors.ts";
import { waitAtMost } from "../base/timers.ts";
import { SIGNED_OUT } from "../session/auth-state.ts";
import { type Credentials, withHeader } from "../session/credentials.ts";
import type { Session } from "../session/session.ts";
import type { TabCoordinator } from "../session/tab-coordinator.ts";
import { fetchWithTimeout, type Send } from "../transport/request.ts";

const RETRY_WAIT_MS = 2000;
const ONLY_IMPERSONATION = "?impersonation";

interface SignOut {
  logout(): Promise<boolean>;
  /** Ends the impersonation, if there is one, and nothing else. */
  endImpersonation(): Promise<void>;
  /** Revokes the token of a sign-in that a later sign-in or sign-out has superseded. */
  revokeToken(token: string): void;
}

/** `plainFetch` must add no credentials, because the session has dropped them by the time a request leaves. */
export function createSignOut(
  baseUrl: string,
  plainFetch: Send,
  credentials: Credentials,
  session: Session,
  tabs: TabCoordinator,
): SignOut {
  function post(init: RequestInit, query: string): Promise<{ isDone: boolean; wasImpersonating?: true }> {
    return fetchWithTimeout(plainFetch, `${baseUrl}/auth/logout${query}`, { ...init, method: "POST" }).then(
      ({ reply, json }) => ({ isDone: reply.ok, wasImpersonating: Object(json).wasImpersonating }),
      () => ({ isDone: false }),
    );
  }

  async function postLogout(init: RequestInit, query = "", isImpersonating = false): Promise<boolean> {
    // The server does not report an impersonation whose token has expired, so the client's own knowledge counts too.
    const { isDone, wasImpersonating = isDone && isImpersonating } = await post(init, query);
    // In cookie mode, that request ended only the impersonation, and the admin's own cookie counts now.
    return credentials.isCookie && wasImpersonating ? (await post(init, query)).isDone : isDone;
  }

  async function logout(): Promise<boolean> {
    if (credentials.get() === undefined && !credentials.isCookie) await credentials.sync();
    const start = session.startRequest();
    const request = new AbortController();
    const endChange = tabs.beginChange({ at: start.at, isSignOut: true, request });
    const init = credentials.authorize();
    const sendWithKeepalive = (query?: string): Promise<boolean> => postLogout({ ...init, keepalive: true }, query);
    // A keepalive request cannot be aborted once its page is gone, and its late reply would clear the next person's
    // cookie. So cookie mode uses keepalive only for the retry, which asks the server to leave the cookie alone.
    const first = credentials.isCookie
      ? postLogout({ ...init, signal: request.signal }, "", Boolean(session.state.user?.impersonatedBy))
      : sendWithKeepalive();
    const admins = credentials.covered();
    const second = admins ? revokeToken(admins) : true;
    session.replaceCredentials(start, null, SIGNED_OUT);
    // A token is gone as soon as the client drops it. A cookie is gone only when the server has answered.
    if (credentials.isCookie && !(await first)) {
      const retry = sendWithKeepalive("?keepCookie");
      if (!request.signal.aborted) await waitAtMost(RETRY_WAIT_MS, retry);
      await endChange(!request.signal.aborted);
      return retry;
    }
    await endChange(true);
    return (await first) && second;
  }

  async function endImpersonation(): Promise<void> {
    await credentials.sync();
    if (!credentials.isCookie && !credentials.covered()) return;
    const sent = post({ ...credentials.authorize(), keepalive: !credentials.isCookie }, ONLY_IMPERSONATION);
    // Only the server can clear a cookie, or say that there was none to clear.
    if (credentials.isCookie) {
      const { isDone, wasImpersonating } = await sent;
      if (!isDone) throw noReplyError(session.messages, "NETWORK");
      if (!wasImpersonating && !session.state.user?.impersonatedBy) return;
    }
    session.endImpersonation();
    await Promise.all([sent, credentials.sync()]);
    tabs.notifyOthers({ hasNewCredentials: true });
  }

  function revokeToken(token: string): Promise<boolean> {
    return postLogout(withHeader({ keepalive: true }, "Authorization", `Bearer ${token}`));
  }

  return { logout, endImpersonation, revokeToken };
}
