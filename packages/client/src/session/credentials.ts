import { browserWindow } from "../base/browser.ts";
import { createTokenStore, type TokenStorage, type TokenStore } from "./token-storage.ts";

/** A request proves who sends it with a token that the client stores, or with a cookie that the browser stores. */
export interface Credentials extends TokenStore {
  isCookie: boolean;
  /** Clients in one page or process have the same credentials if they have the same scope. */
  scope: object;
  /** Adds the credentials to a request. */
  authorize(init?: RequestInit): RequestInit;
}

export function withHeader(init: RequestInit | undefined, name: string, value: string): RequestInit {
  const headers = new Headers(init?.headers);
  headers.set(name, value);
  return { ...init, headers };
}

export function tokenCredentials(storage: TokenStorage | undefined): Credentials {
  const tokens = createTokenStore(storage);
  const page = browserWindow();
  return {
    ...tokens,
    isCookie: false,
    scope: storage ?? page ?? {},
    authorize(init) {
      const token = tokens.get();
      if (token) return withHeader(init, "Authorization", `Bearer ${token}`);
      // Without an Authorization header the server would read the cookie, which the console may have left on this host.
      return page ? withHeader(init, "Authorization", "Bearer") : { ...init };
    },
  };
}

export function cookieCredentials(): Credentials {
  return {
    isCookie: true,
    scope: browserWindow() ?? {},
    // A script cannot tell whether the HttpOnly cookie exists.
    get: () => undefined,
    set() {},
    covered: () => undefined,
    setImpersonation() {},
    sync: () => undefined,
    authorize: (init) => ({ ...withHeader(init, "X-Auth-Mode", "cookie"), credentials: "include" }),
  };
}
