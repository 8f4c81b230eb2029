export const AUTH_EXPIRED_EVENT = "auth-expired";
export const USER_BANNED_EVENT = "USER_BANNED";

export interface Ban {
  banReason: string | null;
  banHasta: string;
}

/** The body of the 403 that answers a banned user. */
export interface BanDetail extends Ban {
  error: string;
  banned: true;
}

/** Returns the window only in a browser. React Native has a `window` too, but no document. */
export function browserWindow(): Window | undefined {
  return typeof window === "undefined" || !window.document ? undefined : window;
}

export function dispatchOnWindow(name: string, detail?: unknown): void {
  if (typeof window !== "undefined" && typeof CustomEvent === "function")
    window.dispatchEvent?.(new CustomEvent(name, { detail }));
}

export function absoluteUrl(url: string): string {
  const page = browserWindow();
  return page ? new URL(url, page.location.href).href : url;
}
