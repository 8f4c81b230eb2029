import { AuthError } from "../../base/errors.ts";

export function toWholeSeconds(ms: number): number {
  return Math.max(1, Math.ceil(ms / 1000));
}

export function rateLimited(msLeft: number): AuthError {
  return new AuthError("RATE_LIMITED", { retryAfterS: toWholeSeconds(msLeft) });
}
