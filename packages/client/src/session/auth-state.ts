import type { Ban } from "../base/browser.ts";
import type { ApiError } from "../base/errors.ts";
import type { Usuario } from "../router-types.ts";

/** Who is signed in. While the server cannot be reached, `error` is set and the rest keeps its last known value. */
export type AuthState =
  /** The server has not answered yet. */
  | { status: "loading"; user: null; error?: ApiError }
  | { status: "signed-out"; user: null; error?: undefined }
  | { status: "signed-in"; user: Usuario; error?: ApiError }
  | { status: "banned"; user: null; ban: Ban; error?: ApiError };

export const LOADING: AuthState = { status: "loading", user: null };
export const SIGNED_OUT: AuthState = { status: "signed-out", user: null };

export function bannedState({ banReason, banHasta }: Ban): AuthState {
  return { status: "banned", user: null, ban: { banReason, banHasta } };
}
