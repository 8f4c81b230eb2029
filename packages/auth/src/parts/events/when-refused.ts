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
 * Calls `onRefused` once, with what the guard would now answer this session, or with `UNAVAILABLE` when the watcher
 * closes and nobody would be watching. Returns what stops that.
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
