import type { TRPCClient } from "@trpc/client";
import { absoluteUrl, watchPage } from "./base/browser.ts";
import { ApiError } from "./base/errors.ts";
import { type Locale, messagesFor } from "./base/messages.ts";
import { createLiveEvents, type LiveEvents } from "./live/live-events.ts";
import type { AppRouter, Usuario } from "./router-types.ts";
import { cookieCredentials, tokenCredentials, withHeader } from "./session/credentials.ts";
import { type AuthState, type ClientEvents, LOADING, Session } from "./session/session.ts";
import { callsInSession } from "./session/session-calls.ts";
import { Follower } from "./session/session-watcher.ts";
import { Turns } from "./session/tab-coordinator.ts";
import type { TokenStorage } from "./session/token-storage.ts";
import { type PasskeyCalls, passkeyCalls } from "./sign-in/passkeys.ts";
import { type ProviderCalls, providerCalls } from "./sign-in/providers.ts";
import { createSignOut } from "./sign-in/sign-out.ts";
import { createAppFetch } from "./transport/app-fetch.ts";
import { createBatcher } from "./transport/batches.ts";
import type { Send } from "./transport/request.ts";
import { createApi } from "./transport/trpc-client.ts";

export interface ClientOptions {
  /** The server's `/api` URL. */
  url: string;
  /** With `"cookie"` the token stays in an HttpOnly cookie, out of reach of scripts. */
  mode?: "token" | "cookie";
  /** Where the token is kept. By default `localStorage`, or memory where there is none. It may be asynchronous. */
  storage?: TokenStorage;
  /** Whether to follow live events, so that a ban or a sign-out arrives without a call. On by default. */
  live?: boolean;
  fetch?: typeof fetch;
  /** More origins to which `client.fetch` sends the credentials, beside the API's and the page's. */
  origins?: readonly string[];
  /** For the client's own messages, and sent as Accept-Language. Without it they are Spanish. */
  locale?: Locale;
}

export interface Client extends PasskeyCalls, ProviderCalls {
  /** The typed tRPC client. Pass `{ context: { skipAuthError: true } }` to keep a 401 from signing out. */
  readonly api: TRPCClient<AppRouter>;
  readonly state: AuthState;
  readonly user: Usuario | null;
  /** For calls to your own guarded routes. Null in cookie mode. */
  readonly token: string | null;
  /** `fetch` with the credentials, for your own routes. A ban or an ended token that it meets changes the state. */
  readonly fetch: typeof fetch;
  /** For a user with an authenticator app it rejects with `SECOND_FACTOR_REQUIRED`, and the error holds a `ticket`. */
  login(credentials: { email: string; password: string }): Promise<Usuario>;
  /** The second step. `codigo` is from the app, or is a recovery code. */
  secondFactor(step: { ticket: string; codigo: string }): Promise<Usuario>;
  /** Clears local state at once and never rejects. Resolves to whether the server ended the token too. */
  logout(): Promise<boolean>;
  /** Asks the server who is signed in. Null when nobody is, or the user is banned. */
  refresh(): Promise<Usuario | null>;
  /** Returns what removes the listener. */
  on<Name extends keyof ClientEvents>(event: Name, listener: (detail: ClientEvents[Name]) => void): () => void;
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
  const credentials = mode === "cookie" ? cookieCredentials() : tokenCredentials(storage);
  const session = new Session(credentials, messages, () => {
    follower.update();
    liveEvents.update();
  });
  const turns = new Turns(absoluteUrl(baseUrl), session.timeline, credentials, {
    onNews: lookAgain,
    onQuiet: () => session.resume(),
  });
  const bareFetch: typeof fetch = async (input, init) => (ownFetch ?? fetch)(input, init);
  const send: Send = async (input, init) => {
    if (credentials.get() === undefined && !credentials.isCookie) await credentials.sync();
    return bareFetch(input, credentials.authorize(locale ? withHeader(init, "Accept-Language", locale) : init));
  };
  const liveEvents: LiveEvents = createLiveEvents(baseUrl, send, credentials, session);
  const { logout, discard } = createSignOut(baseUrl, bareFetch, credentials, session, turns);
  const call = callsInSession(createBatcher(baseUrl, send, messages), session, credentials, turns, discard);
  const api = createApi(call, liveEvents);
  const follower: Follower = new Follower(session, { refresh, followEvents: live ? liveEvents.follow : undefined });
  const stopWatchingPage = watchPage({
    onStorage: () => credentials.isCookie || lookAgain(),
    onWake: () => (session.state.status === "signed-out" ? undefined : lookAgain()),
    onHide: () => follower.update(),
    onLeave: turns.abandon,
  });

  function lookAgain(hasDecided = false): void {
    const doubt = (): void => session.doubt(hasDecided && credentials.isCookie);
    const reading = credentials.sync();
    if (reading) reading.then(doubt);
    else doubt();
  }

  async function refresh(): Promise<Usuario | null> {
    try {
      return await api.user.profile.query(undefined, { context: { isRefresh: true } });
    } catch (error) {
      if (error instanceof ApiError && (error.code.startsWith("TOKEN_") || error.code === "USER_BANNED")) return null;
      throw error;
    }
  }

  async function takeSignIn(token?: string): Promise<Usuario | null> {
    if (token) session.replace(session.ask(), token, LOADING);
    const user = await refresh();
    if (user) turns.tell(true);
    return user;
  }

  const appFetch = createAppFetch({ baseUrl, origins, credentials, fetch: bareFetch, refresh });
  if (credentials.get() === undefined) credentials.sync()?.then(() => session.doubt());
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
      return credentials.get() ?? null;
    },
    login: async (input) => (await api.auth.login.mutate(input)).usuario,
    secondFactor: async (step) => (await api.auth.secondFactor.mutate(step)).usuario,
    ...passkeyCalls(api, messages),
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
    ...providerCalls({ baseUrl, mode, api, session, takeSignIn }),
    close() {
      follower.close();
      turns.close();
      stopWatchingPage();
    },
  };
}
