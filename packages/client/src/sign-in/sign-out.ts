import { atMost } from "../base/timers.ts";
import { type Credentials, withHeader } from "../session/credentials.ts";
import { type Session, SIGNED_OUT } from "../session/session.ts";
import type { Turns } from "../session/tab-coordinator.ts";
import { requestInTime, type Send } from "../transport/request.ts";

const RETRY_WAIT_MS = 2000;

interface SignOut {
  logout(): Promise<boolean>;
  /** Ends a token that nobody wants. */
  discard(token: string): void;
}

/** `bareFetch` adds no credentials, since they are gone by the time a request leaves. */
export function createSignOut(
  baseUrl: string,
  bareFetch: Send,
  credentials: Credentials,
  session: Session,
  turns: Turns,
): SignOut {
  function endOnServer(init: RequestInit, query = ""): Promise<boolean> {
    return requestInTime(bareFetch, `${baseUrl}/auth/logout${query}`, { ...init, method: "POST" }).then(
      ({ reply }) => reply.ok,
      () => false,
    );
  }

  async function logout(): Promise<boolean> {
    if (credentials.get() === undefined && !credentials.isCookie) await credentials.sync();
    const asked = session.ask();
    const request = new AbortController();
    const endTurn = turns.begin({ at: asked.at, isSignOut: true, request });
    const init = credentials.authorize();
    const lasting = (query?: string): Promise<boolean> => endOnServer({ ...init, keepalive: true }, query);
    // A request that outlives its page cannot be called back, and its reply would clear the next person's cookie.
    const first = credentials.isCookie ? endOnServer({ ...init, signal: request.signal }) : lasting();
    session.replace(asked, null, SIGNED_OUT);
    // A token is gone as soon as we drop it, and a cookie only once the server has answered.
    if (credentials.isCookie && !(await first)) {
      const second = lasting("?keepCookie");
      if (!request.signal.aborted) await atMost(RETRY_WAIT_MS, second);
      await endTurn(!request.signal.aborted);
      return second;
    }
    await endTurn(true);
    return first;
  }

  return {
    logout,
    discard: (token) => void endOnServer(withHeader({ keepalive: true }, "Authorization", `Bearer ${token}`)),
  };
}
