import { browserWindow } from "../base/browser.ts";
import { keepToken, type TokenKeeper, type TokenStorage } from "./token-storage.ts";

/** How requests prove who sends them: with a token that we keep, or a cookie that the browser keeps. */
export interface Credentials extends TokenKeeper {
  isCookie: boolean;
  /** Clients of one page that share this share the credentials. */
  scope: object;
  /** Adds them to a request. */
  authorize(init?: RequestInit): RequestInit;
}

export function withHeader(init: RequestInit | undefined, name: string, value: string): RequestInit {
  const headers = new Headers(init?.headers);
  headers.set(name, value);
  return { ...init, headers };
}

export function tokenCredentials(storage: TokenStorage | undefined): Credentials {
  const keeper = keepToken(storage);
  const page = browserWindow();
  return {
    ...keeper,
    isCookie: false,
    scope: storage ?? page ?? {},
    authorize(init) {
      const token = keeper.get();
      if (token) return withHeader(init, "Authorization", `Bearer ${token}`);
      // With no such header the server would read the cookie, which the console may have left on this host.
      return page ? withHeader(init, "Authorization", "Bearer") : { ...init };
    },
  };
}

export function cookieCredentials(): Credentials {
  return {
    isCookie: true,
    scope: browserWindow() ?? {},
    // No script can tell whether there is one.
    get: () => undefined,
    set() {},
    sync: () => undefined,
    authorize: (init) => ({ ...withHeader(init, "X-Auth-Mode", "cookie"), credentials: "include" }),
  };
}
