import type { Operation } from "@trpc/client";
import type { ApiError } from "../base/errors.ts";
import { atMost } from "../base/timers.ts";
import { EFFECTS } from "../procedure-effects.ts";
import type { Usuario } from "../router-types.ts";
import type { CallResult, SendCall } from "../transport/batches.ts";
import type { Credentials } from "./credentials.ts";
import type { Asked } from "./reply-order.ts";
import { bannedState, type Session, SIGNED_OUT } from "./session.ts";
import type { Turns } from "./tab-coordinator.ts";

const CATCH_UP_MS = 2000;

/** Sees each call's outcome before its caller does, and keeps the session in step with it. `discard` ends an unwanted token. */
export function callsInSession(
  send: SendCall,
  session: Session,
  credentials: Credentials,
  turns: Turns,
  discard: (token: string) => void,
): SendCall {
  /** True when the credentials were replaced. */
  function onResult({ path }: Operation, asked: Asked, data: unknown, serverTime?: number): boolean {
    const isEdit = EFFECTS[path] === "edits-own-user";
    if (isEdit || path === "user.profile")
      session.answer(asked, { status: "signed-in", user: data as Usuario }, { serverTime, isEdit });
    if (isEdit) turns.tell(false);
    if (EFFECTS[path] === "signs-in") {
      const { token = null, usuario: user } = data as { token?: string; usuario: Usuario };
      // The browser has already taken a cookie, whatever we think of it.
      if (token && session.timeline.isOverruled(asked, session.stamp)) {
        discard(token);
        return false;
      }
      session.replace(asked, token, { status: "signed-in", user }, serverTime);
      return true;
    }
    const hasSignedOut = EFFECTS[path] === "signs-out" && asked.stamp === session.stamp;
    if (hasSignedOut) session.replace(asked, null, SIGNED_OUT);
    return hasSignedOut;
  }

  function onError({ path, context }: Operation, asked: Asked, error: ApiError, serverTime?: number): void {
    const { code, data } = error;
    const { isRefresh, skipAuthError } = context;
    // A refused sign-in says nothing of whoever is signed in.
    if (data?.ban && path.startsWith("auth.") && EFFECTS[path] === "signs-in") session.announceBan(data.ban);
    else if (data?.ban) session.answer(asked, bannedState(data.ban), { serverTime, isInsistent: !isRefresh });
    else if (code.startsWith("TOKEN_")) {
      // Finding no cookie, on a first visit or after another tab signed out, is no expiry.
      if (!skipAuthError)
        session.answer(asked, SIGNED_OUT, { isQuiet: Boolean(isRefresh) && code === "TOKEN_REQUIRED" });
    } else if (isRefresh) session.fail(asked, error);
    // The call may have had its effect, and the server may be gone.
    else if (code === "NETWORK" && session.state.status !== "signed-out") session.doubt();
  }

  async function call(op: Operation): Promise<CallResult> {
    const isTurn = EFFECTS[op.path] === "signs-in" || EFFECTS[op.path] === "signs-out";
    const request = new AbortController();
    const abort = (): void => request.abort();
    if (op.signal?.aborted) abort();
    op.signal?.addEventListener("abort", abort);

    // A sign-in counts from when the person asked for it, however long it then waits.
    let asked = session.ask();
    const wait = isTurn ? turns.untilQuiet() : credentials.get() === undefined && credentials.sync();
    if (wait) {
      await wait;
      if (EFFECTS[op.path] !== "signs-in") asked = session.ask();
    }
    // One that was waiting when the person signed out must not set a cookie.
    if (credentials.isCookie && isTurn && session.timeline.isOverruled(asked, session.stamp)) abort();
    const endTurn = isTurn
      ? turns.begin({ at: asked.at, isSignOut: EFFECTS[op.path] === "signs-out", request })
      : undefined;
    const outcome = await send(isTurn ? { ...op, signal: request.signal } : op);
    op.signal?.removeEventListener("abort", abort);

    const { data, error, serverTime } = outcome;
    if (error) {
      endTurn?.(false);
      // Its own turn is no reason to doubt this answer.
      onError(op, isTurn ? { ...asked, at: session.timeline.now() } : asked, error, serverTime);
    } else {
      const hasDecided = onResult(op, asked, data, serverTime);
      await endTurn?.(hasDecided);
      // Where the reply to an edit was doubtful, its caller still expects to see the edit in the state.
      if (
        EFFECTS[op.path] === "edits-own-user" &&
        asked.stamp === session.stamp &&
        JSON.stringify(session.state.user) !== JSON.stringify(data)
      )
        await atMost(
          CATCH_UP_MS,
          call({ ...op, type: "query", path: "user.profile", input: undefined, context: { isRefresh: true } }),
        );
    }
    return outcome;
  }

  return call;
}
