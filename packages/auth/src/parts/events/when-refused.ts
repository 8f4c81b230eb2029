import { AuthError } from "../../base/errors.ts";
import type { Principal } from "../tokens/principal.ts";
import type { LiveEvent } from "./live-event.ts";
import type { Watcher } from "./watcher.ts";

function refusalFor(event: LiveEvent, isGone: boolean | undefined): AuthError | null {
  if (event.type === "banned")
    return new AuthError("USER_BANNED", { ban: { banReason: event.banReason, banHasta: event.banHasta } });
  if (event.type === "revoked") return new AuthError(isGone ? "TOKEN_USER_NOT_FOUND" : "TOKEN_INVALID");
  return event.type === "expired" ? new AuthError("TOKEN_EXPIRED") : null;
}

/**
 * Calls `onRefused` once, with the error that the guard would now give this session. If the watcher closes, the error
 * is `UNAVAILABLE`, since nothing would watch the session any more. Returns a function that stops watching.
 */
export function whenRefused(
  watcher: Watcher,
  principal: Principal,
  judge: (latest: Principal) => AuthError | null,
  onRefused: (error: AuthError) => void,
): () => void {
  let isOver = false;

  function refuse(error: AuthError | null): void {
    if (!error || isOver) return;
    isOver = true;
    onRefused(error);
  }

  const stop = watcher.follow(
    principal,
    {
      onEvent: (event, isGone) => refuse(refusalFor(event, isGone)),
      onRead: (latest) => refuse(judge(latest)),
      onEnd: () => refuse(new AuthError("UNAVAILABLE")),
    },
    { isCounted: false },
  );
  return () => {
    isOver = true;
    stop();
  };
}
