import type { TRPCClient } from "@trpc/client";
import { createApi } from "./api.ts";
import { createAppFetch } from "./app-fetch.ts";
import { cookieCredentials, type Send, tokenCredentials, withHeader } from "./credentials.ts";
import { ApiError } from "./errors.ts";
import { Follower } from "./follower.ts";
import { followLiveEvents } from "./live-events.ts";
import { type Locale, messagesFor } from "./messages.ts";
import { GOOGLE, type Provider, startUrl, takeResult } from "./providers.ts";
import type { AppRouter, Usuario } from "./router-types.ts";
import { type AuthState, type ClientEvents, Session } from "./session.ts";
import { sessionLink } from "./session-link.ts";
import type { TokenStorage } from "./token-storage.ts";

export interface ClientOptions {
  /** The server's `/api` URL. */
  url: string;
  /** With `"cookie"` the token stays in an HttpOnly cookie, out of reach of scripts. */
  mode?: "token" | "cookie";
  /** Where the token is kept. By default `localStorage`, or memory where there is none. */
  storage?: TokenStorage;
  /** Whether to follow live events, so that a ban or a sign-out arrives without a call. On by default. */
  live?: boolean;
  fetch?: typeof fetch;
  /** More origins to which `client.fetch` sends the credentials, beside the API's and the page's. */
  origins?: readonly string[];
  /** For the client's own messages, and sent as Accept-Language. Without it they are Spanish. */
  locale?: Locale;
}

export interface Client {
  /** The typed tRPC client. Pass `{ context: { skipAuthError: true } }` to keep a 401 from signing out. */
  readonly api: TRPCClient<AppRouter>;
  readonly state: AuthState;
  readonly user: Usuario | null;
  /** For calls to your own guarded routes. Null in cookie mode. */
  readonly token: string | null;
  /** `fetch` with the credentials, for your own routes. A ban or an ended token that it meets changes the state. */
  readonly fetch: typeof fetch;
  login(credentials: { email: string; password: string }): Promise<Usuario>;
  /** Clears local state at once and never rejects. Resolves to whether the server ended the token too. */
  logout(): Promise<boolean>;
  /** Asks the server who is signed in. Null when nobody is, or the user is banned. */
  refresh(): Promise<Usuario | null>;
  /** Returns what removes the listener. */
  on<Name extends keyof ClientEvents>(event: Name, listener: (detail: ClientEvents[Name]) => void): () => void;
  /** Leaves for Google. The browser comes back to `redirect`, or else to the server's `FRONT_URL`. */
  startGoogle(options?: { redirect?: string }): void;
  /** Call it on the page that Google returns to. Rejects with the error that the URL carries, if any. */
  finishGoogle(): Promise<Usuario | null>;
  /** Stops following live events and other tabs. It signs nobody out. */
  close(): void;
}

export function createClient({
  url,
  mode = "token",
  storage,
  live = true,
  fetch: ownFetch,
  origins = [],
  locale,
}: ClientOptions): Client {
  const messages = messagesFor(locale);
  const baseUrl = url.replace(/\/+$/, "");
  const credentials =
    mode === "cookie" ? cookieCredentials(baseUrl, onChangeElsewhere) : tokenCredentials(storage, onChangeElsewhere);
  const session = new Session(credentials, messages, () => follower.update());
  const bareFetch: typeof fetch = (input, init) => (ownFetch ?? fetch)(input, init);
  const send: Send = (input, init) =>
    bareFetch(input, credentials.authorize(locale ? withHeader(init, "Accept-Language", locale) : init));
  const api = createApi(baseUrl, send, messages, sessionLink(session, credentials, endOnServer));
  const follower: Follower = new Follower(session, {
    refresh,
    followEvents: live ? (signal, onEvent) => followLiveEvents(baseUrl, send, signal, onEvent) : undefined,
  });

  async function refresh(): Promise<Usuario | null> {
    const { stamp } = session;
    try {
      return await api.user.profile.query(undefined, { context: { isRefresh: true } });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code.startsWith("TOKEN_") || error.code === "USER_BANNED") return null;
      if (session.state.status === "loading") session.learn(stamp, { status: "loading", user: null, error });
      throw error;
    }
  }

  function onChangeElsewhere(): void {
    session.outdate();
    if (credentials.mayExist()) refresh().catch(() => {});
  }

  /** Ends `token`, or else the credentials that are held at the moment of the call. */
  async function endOnServer(token?: string): Promise<boolean> {
    const request = { method: "POST", keepalive: true };
    const init = token ? { ...request, headers: { Authorization: `Bearer ${token}` } } : credentials.authorize(request);
    try {
      return (await bareFetch(`${baseUrl}/auth/logout`, init)).ok;
    } catch {
      return false;
    } finally {
      credentials.announce();
    }
  }

  function logout(): Promise<boolean> {
    const confirmed = endOnServer();
    session.logouts++;
    session.signOut();
    return confirmed;
  }

  function startWith(provider: Provider, redirect?: string): void {
    window.location.assign(startUrl(provider, baseUrl, mode, redirect && new URL(redirect, window.location.href).href));
  }

  async function finishWith(provider: Provider): Promise<Usuario | null> {
    const token = takeResult(provider, messages, window);
    if (token) session.signIn(token, null);
    const user = await refresh();
    if (user) credentials.announce();
    return user;
  }

  const appFetch = createAppFetch({ baseUrl, origins, credentials, fetch: bareFetch, refresh });
  follower.update();

  return {
    api,
    fetch: appFetch,
    get state() {
      return session.state;
    },
    get user() {
      return session.state.user;
    },
    get token() {
      return credentials.token();
    },
    login: async (input) => (await api.auth.login.mutate(input)).usuario,
    logout,
    refresh,
    on(event, listener) {
      const remove = session.events.on(event, listener);
      follower.update();
      return () => {
        remove();
        follower.update();
      };
    },
    startGoogle: ({ redirect } = {}) => startWith(GOOGLE, redirect),
    finishGoogle: () => finishWith(GOOGLE),
    close() {
      follower.close();
      credentials.close();
    },
  };
}
