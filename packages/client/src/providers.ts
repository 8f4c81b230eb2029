import { ApiError, type ApiErrorCode } from "./errors.ts";

export function googleUrl(baseUrl: string, mode: string, redirect?: string): string {
  const query = new URLSearchParams({ ...(redirect && { redirect }), ...(mode === "cookie" && { mode }) }).toString();
  return `${baseUrl}/auth/google${query && `?${query}`}`;
}

/** Takes the token or the error from the address bar, and leaves neither in the history. */
export function takeGoogleResult({ location, history }: Window): string | null {
  const url = new URL(location.href);
  const inFragment = new URLSearchParams(url.hash.slice(1)).get("token");
  const token = inFragment ?? url.searchParams.get("token");
  const error = url.searchParams.get("error");
  if (!token && !error) return null;

  if (inFragment) url.hash = "";
  url.searchParams.delete("token");
  url.searchParams.delete("error");
  history.replaceState(history.state, "", url);
  if (token) return token;

  // Anyone can write this URL, so only a code that the server sends is passed on.
  const known: ApiErrorCode[] = ["GOOGLE_DENIED", "LINK_REQUIRED", "USER_BANNED", "RATE_LIMITED", "UNAVAILABLE"];
  const code = known.find((name) => name === error) ?? "GOOGLE_FAILED";
  throw new ApiError("No se pudo iniciar sesión con Google", { status: 0, code });
}
