import { AUTH_EXPIRED_EVENT, browserWindow } from "./browser.ts";
import { keepToken, TOKEN_KEY, type TokenStorage } from "./token-storage.ts";

/** A fetch with the credentials added. */
export type Send = (url: string, init?: RequestInit) => Promise<Response>;

/** How requests prove who sends them: with a token that we keep, or a cookie that the browser keeps. */
export interface Credentials {
  token(): string | null;
  /** False only when there is surely none. */
  mayExist(): boolean;
  /** Adds them to a request. */
  authorize(init?: RequestInit): RequestInit;
  /** After a sign-in or a sign-out. */
  replace(token: string | null): void;
  /** Tells the other tabs to look again, once the browser holds the new credentials. */
  announce(): void;
  close(): void;
}

export function withHeader(init: RequestInit | undefined, name: string, value: string): RequestInit {
  const headers = new Headers(init?.headers);
  headers.set(name, value);
  return { ...init, headers };
}

export function tokenCredentials(storage: TokenStorage | undefined, onChangeElsewhere: () => void): Credentials {
  const keeper = keepToken(storage);
  const page = browserWindow();

  function onStorage({ key }: StorageEvent): void {
    if (key === TOKEN_KEY || key === null) onChangeElsewhere();
  }
  /** `fetchAPI` shares the stored token, and clears it before it dispatches this event. */
  function onExpired(): void {
    if (!keeper.get()) onChangeElsewhere();
  }
  page?.addEventListener("storage", onStorage);
  page?.addEventListener(AUTH_EXPIRED_EVENT, onExpired);

  return {
    token: keeper.get,
    mayExist: () => keeper.get() !== null,
    authorize(init) {
      const token = keeper.get();
      if (token) return withHeader(init, "Authorization", `Bearer ${token}`);
      // With no such header the server would read the cookie, which the console may have left on this host.
      return page ? withHeader(init, "Authorization", "Bearer") : { ...init };
    },
    replace: keeper.set,
    // The browser does it, with a storage event.
    announce() {},
    close() {
      page?.removeEventListener("storage", onStorage);
      page?.removeEventListener(AUTH_EXPIRED_EVENT, onExpired);
    },
  };
}

export function cookieCredentials(url: string, onChangeElsewhere: () => void): Credentials {
  let tabs = browserWindow() && typeof BroadcastChannel === "function" ? new BroadcastChannel(`eco-auth ${url}`) : null;
  tabs?.addEventListener("message", onChangeElsewhere);
  return {
    token: () => null,
    mayExist: () => true,
    authorize: (init) => ({ ...withHeader(init, "X-Auth-Mode", "cookie"), credentials: "include" }),
    replace() {},
    announce: () => tabs?.postMessage(null),
    close() {
      tabs?.close();
      tabs = null;
    },
  };
}
