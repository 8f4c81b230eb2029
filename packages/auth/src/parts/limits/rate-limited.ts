import { AuthError } from "../../base/errors.ts";
import type { Count } from "./counter-store.ts";

export function secondsLeft({ endsAt }: Pick<Count, "endsAt">): number {
  return Math.max(1, Math.ceil((endsAt - Date.now()) / 1000));
}

export function rateLimited(count: Pick<Count, "endsAt">): AuthError {
  return new AuthError("RATE_LIMITED", { retryAfterS: secondsLeft(count) });
}
