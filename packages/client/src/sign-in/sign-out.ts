import { waitAtMost } from "../base/timers.ts";
import { SIGNED_OUT } from "../session/auth-state.ts";
import { type Credentials, withHeader } from "../session/credentials.ts";
import type { Session } from "../session/session.ts";
import type { TabCoordinator } from "../session/tab-coordinator.ts";
import { fetchWithTimeout, type Send } from "../transport/request.ts";

const RETRY_WAIT_MS = 2000;

interface SignOut {
  logout(): Promise<boolean>;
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
  function postLogout(init: RequestInit, query = ""): Promise<boolean> {
    return fetchWithTimeout(plainFetch, `${baseUrl}/auth/logout${query}`, { ...init, method: "POST" }).then(
      ({ reply }) => reply.ok,
      () => false,
    );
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
    const first = credentials.isCookie ? postLogout({ ...init, signal: request.signal }) : sendWithKeepalive();
    session.replaceCredentials(start, null, SIGNED_OUT);
    // A token is gone as soon as the client drops it. A cookie is gone only when the server has answered.
    if (credentials.isCookie && !(await first)) {
      const retry = sendWithKeepalive("?keepCookie");
      if (!request.signal.aborted) await waitAtMost(RETRY_WAIT_MS, retry);
      await endChange(!request.signal.aborted);
      return retry;
    }
    await endChange(true);
    return first;
  }

  return {
    logout,
    revokeToken: (token) => void postLogout(withHeader({ keepalive: true }, "Authorization", `Bearer ${token}`)),
  };
}
