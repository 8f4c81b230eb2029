import { ApiError, type ApiErrorCode } from "./errors.ts";
import type { Messages } from "./messages.ts";

export interface Provider {
  label: string;
  path: string;
  errors: Record<"denied" | "failed", ApiErrorCode>;
}

export const GOOGLE: Provider = {
  label: "Google",
  path: "/auth/google",
  errors: { denied: "GOOGLE_DENIED", failed: "GOOGLE_FAILED" },
};

export function startUrl({ path }: Provider, baseUrl: string, mode: string, redirect?: string): string {
  const query = new URLSearchParams({ ...(redirect && { redirect }), ...(mode === "cookie" && { mode }) }).toString();
  return `${baseUrl}${path}${query && `?${query}`}`;
}

/** Takes the token or the error from the address bar, and leaves neither in the history. */
export function takeResult(
  { label, errors }: Provider,
  messages: Messages,
  { location, history }: Window,
): string | null {
  const url = new URL(location.href);
  const fragment = new URLSearchParams(url.hash.slice(1));
  const [inFragment, ticket] = [fragment.get("token"), fragment.get("ticket")];
  const token = inFragment ?? url.searchParams.get("token");
  const error = url.searchParams.get("error");
  if (!token && !error) return null;

  if (inFragment || ticket) url.hash = "";
  url.searchParams.delete("token");
  url.searchParams.delete("error");
  history.replaceState(history.state, "", url);
  if (token) return token;
  if (ticket && error === "SECOND_FACTOR_REQUIRED")
    throw new ApiError(messages.secondFactor, { status: 0, code: error, ticket });

  // Anyone can write this URL, so only a code that the server sends is passed on.
  const known: ApiErrorCode[] = [
    errors.denied,
    "LINK_REQUIRED",
    "SIGN_UP_CLOSED",
    "USER_BANNED",
    "RATE_LIMITED",
    "UNAVAILABLE",
  ];
  const code = known.find((name) => name === error) ?? errors.failed;
  throw new ApiError(messages.providerFailed(label), { status: 0, code });
}
