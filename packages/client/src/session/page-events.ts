import { AUTH_EXPIRED_EVENT, browserWindow } from "../base/browser.ts";
import { IMPERSONATION_KEY, TOKEN_KEY } from "./token-storage.ts";

interface PageListeners {
  /** The stored token may have changed. */
  onStorage(): void;
  /** The page is shown again, or the network is back. */
  onWake(): void;
  onHide(): void;
  onLeave(): void;
}

/** Listens for the page events that affect the session. Returns the function that stops listening. */
export function watchPage({ onStorage, onWake, onHide, onLeave }: PageListeners): () => void {
  const page = browserWindow();
  const stop = new AbortController();
  const { signal } = stop;
  page?.addEventListener("storage", ({ key }) => [TOKEN_KEY, IMPERSONATION_KEY, null].includes(key) && onStorage(), {
    signal,
  });
  // `fetchAPI` shares the stored token, and clears it before it dispatches this event.
  page?.addEventListener(AUTH_EXPIRED_EVENT, onStorage, { signal });
  page?.addEventListener("online", onWake, { signal });
  page?.addEventListener("pagehide", onLeave, { signal });
  page?.document.addEventListener("visibilitychange", () => (page.document.hidden ? onHide() : onWake()), { signal });
  return () => stop.abort();
}
