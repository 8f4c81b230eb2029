import { TOKEN_KEY } from "../session/token-storage.ts";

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

/** The window, where there is a real one. React Native has a `window` and no document. */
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

interface PageListeners {
  /** The stored token may have changed. */
  onStorage(): void;
  /** The page is shown again, or the network is back. */
  onWake(): void;
  onHide(): void;
  onLeave(): void;
}

/** Returns what stops it. */
export function watchPage({ onStorage, onWake, onHide, onLeave }: PageListeners): () => void {
  const page = browserWindow();
  const stop = new AbortController();
  const { signal } = stop;
  page?.addEventListener("storage", ({ key }) => (key === TOKEN_KEY || key === null) && onStorage(), { signal });
  // `fetchAPI` shares the stored token, and clears it before it dispatches this event.
  page?.addEventListener(AUTH_EXPIRED_EVENT, onStorage, { signal });
  page?.addEventListener("online", onWake, { signal });
  page?.addEventListener("pagehide", onLeave, { signal });
  page?.document.addEventListener("visibilitychange", () => (page.document.hidden ? onHide() : onWake()), { signal });
  return () => stop.abort();
}
