import type { Operation } from "@trpc/client";
import type { ApiError } from "../base/errors.ts";
import { waitAtMost } from "../base/timers.ts";
import { EFFECTS } from "../procedure-effects.ts";
import type { Usuario } from "../router-types.ts";
import type { CallResult, SendCall } from "../transport/batches.ts";
import { bannedState, SIGNED_OUT } from "./auth-state.ts";
import type { Credentials } from "./credentials.ts";
import type { RequestStart } from "./reply-order.ts";
import type { Session } from "./session.ts";
import type { TabCoordinator } from "./tab-coordinator.ts";

const MAX_CATCH_UP_MS = 2000;

/** Wraps `send`, so that each call's result updates the session before the caller sees that result. */
export function withSessionUpdates(
  send: SendCall,
  session: Session,
  credentials: Credentials,
  tabs: TabCoordinator,
  revokeToken: (token: string) => void,
): SendCall {
  function applyError({ path, context }: Operation, start: RequestStart, error: ApiError, serverTime?: number): void {
    const { code, data } = error;
    const { isRefresh, skipAuthError } = context;
    // A refused sign-in says nothing about the user who is already signed in.
    if (data?.ban && /^(auth|teams)\./.test(path) && EFFECTS[path] === "signs-in") session.announceBan(data.ban);
    else if (data?.ban) session.applyReply(start, bannedState(data.ban), { serverTime, repeatBanEvent: !isRefresh });
    else if (code.startsWith("TOKEN_")) {
      // A missing cookie is not an expiry. It is normal on a first visit, and after another tab has signed out.
      const skipExpiredEvent = Boolean(isRefresh) && code === "TOKEN_REQUIRED";
      if (!skipAuthError) session.applyReply(start, SIGNED_OUT, { skipExpiredEvent });
    } else if (isRefresh) session.applyRefreshError(start, error);
    // The call may have taken effect, or the server may be down. A refresh finds out which.
    else if (code === "NETWORK" && session.state.status !== "signed-out") session.revalidate();
  }

  /** Returns whether the credentials were replaced. */
  function applySignIn({ path }: Operation, start: RequestStart, { data, serverTime }: CallResult): boolean {
    const { token = null, usuario: user } = data as { token?: string; usuario: Usuario };
    // Only a token can be turned down here. The browser has already stored a cookie.
    if (token && session.order.isSuperseded(start, session.credentialsId)) {
      revokeToken(token);
      return false;
    }
    if (path === "admin.users.impersonate") session.beginImpersonation(start, token, user, serverTime);
    else session.replaceCredentials(start, token, { status: "signed-in", user }, serverTime);
    return true;
  }

  /** Returns whether the credentials were dropped. */
  function applySignOut(start: RequestStart, { data }: CallResult): boolean {
    const isCurrent = start.credentialsId === session.credentialsId;
    if (isCurrent && Object(data).wasImpersonating) session.endImpersonation();
    else if (isCurrent) session.replaceCredentials(start, null, SIGNED_OUT);
    return isCurrent;
  }

  async function signInOrOut(op: Operation, isSignOut: boolean): Promise<CallResult> {
    const request = new AbortController();
    const abort = (): void => request.abort();
    if (op.signal?.aborted) abort();
    op.signal?.addEventListener("abort", abort);

    // A sign-in counts from when the person asked for it. A sign-out ends the credentials that exist after the wait.
    let start = session.startRequest();
    const wait = tabs.waitForPendingChanges();
    if (wait) {
      await wait;
      if (isSignOut) start = session.startRequest();
    }
    // A sign-in that was still waiting when the person signed out must not set a cookie.
    if (credentials.isCookie && session.order.isSuperseded(start, session.credentialsId)) abort();
    const endChange = tabs.beginChange({ at: start.at, isSignOut, request });
    const result = await send({ ...op, signal: request.signal });
    op.signal?.removeEventListener("abort", abort);

    if (result.error) {
      endChange(false);
      // The start moves to now, or else the end of this very change would make its own reply uncertain.
      applyError(op, { ...start, at: session.order.now() }, result.error, result.serverTime);
    } else await endChange(isSignOut ? applySignOut(start, result) : applySignIn(op, start, result));
    return result;
  }

  async function call(op: Operation): Promise<CallResult> {
    const reading = credentials.get() === undefined && credentials.sync();
    if (reading) await reading;
    const start = session.startRequest();
    const result = await send(op);
    const { data, error, serverTime } = result;
    const isEdit = EFFECTS[op.path] === "edits-own-user";
    if (error) applyError(op, start, error, serverTime);
    else if (isEdit || op.path === "user.profile")
      session.applyReply(start, { status: "signed-in", user: data as Usuario }, { serverTime, isEdit });
    if (error || !isEdit) return result;

    tabs.notifyOthers({ hasNewCredentials: false });
    // The session does not show an uncertain reply, but the caller expects to find the edit in the state.
    if (start.credentialsId === session.credentialsId && JSON.stringify(session.state.user) !== JSON.stringify(data)) {
      const context = { isRefresh: true };
      await waitAtMost(
        MAX_CATCH_UP_MS,
        call({ ...op, type: "query", path: "user.profile", input: undefined, context }),
      );
    }
    return result;
  }

  return (op) => {
    const effect = EFFECTS[op.path];
    return effect === "signs-in" || effect === "signs-out" ? signInOrOut(op, effect === "signs-out") : call(op);
  };
}
