import type { TRPCClient } from "@trpc/client";
import { absoluteUrl } from "./base/browser.ts";
import { ApiError } from "./base/errors.ts";
import { type Locale, messagesFor } from "./base/messages.ts";
import { createLiveEvents, type LiveEvents } from "./live/live-events.ts";
import type { AppRouter, Usuario } from "./router-types.ts";
import { type AuthState, LOADING } from "./session/auth-state.ts";
import { cookieCredentials, tokenCredentials, withHeader } from "./session/credentials.ts";
import { watchPage } from "./session/page-events.ts";
import { type ClientEvents, Session } from "./session/session.ts";
import { withSessionUpdates } from "./session/session-calls.ts";
import { SessionWatcher } from "./session/session-watcher.ts";
import { TabCoordinator } from "./session/tab-coordinator.ts";
import { createTeamWatcher, type TeamWatcher } from "./session/team-watcher.ts";
import type { TokenStorage } from "./session/token-storage.ts";
import { type PasskeyCalls, passkeyCalls } from "./sign-in/passkeys.ts";
import { type ProviderCalls, providerCalls } from "./sign-in/providers.ts";
import { createSignOut } from "./sign-in/sign-out.ts";
import { createAppFetch } from "./transport/app-fetch.ts";
import { createBatcher } from "./transport/batches.ts";
import type { Send } from "./transport/request.ts";
import { createTrpcClient } from "./transport/trpc-client.ts";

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
  /** Sets the language of the client's own messages, and is sent as Accept-Language. The default is Spanish. */
  locale?: Locale;
}

export interface Client extends PasskeyCalls, ProviderCalls {
  /** The typed tRPC client. Pass `{ context: { skipAuthError: true } }` to keep a 401 from signing out. */
  readonly api: TRPCClient<AppRouter>;
  /** The server's `/api` URL. */
  readonly url: string;
  readonly state: AuthState;
  readonly user: Usuario | null;
  /** Send this token to your own guarded routes. It is null in cookie mode. */
  readonly token: string | null;
  /** Fetches your own routes with the credentials. If a reply reveals a ban or an ended token, the state changes. */
  readonly fetch: typeof fetch;
  /** Signs in. If the user has an authenticator app, it rejects with `SECOND_FACTOR_REQUIRED` and a `ticket`. */
  login(credentials: { email: string; password: string }): Promise<Usuario>;
  /** Finishes a two-factor sign-in. `codigo` is a code from the authenticator app, or a recovery code. */
  secondFactor(step: { ticket: string; codigo: string }): Promise<Usuario>;
  /** Clears local state at once and never rejects. Resolves to whether the server ended the token too. */
  logout(): Promise<boolean>;
  /** Lets an admin view the app as a user, in every tab, for up to an hour. The admin's own sign-in is kept. */
  impersonate(target: { id: string; reason: string }): Promise<Usuario>;
  /** Ends an impersonation, and resolves to the admin. Without one, it changes nothing. */
  stopImpersonating(): Promise<Usuario | null>;
  /** Asks the server who is signed in. Resolves to null when nobody is, or when the user is banned. */
  refresh(): Promise<Usuario | null>;
  /** Adds a listener, and returns the function that removes it. */
  on<Name extends keyof ClientEvents>(event: Name, listener: (detail: ClientEvents[Name]) => void): () => void;
  /** Stops following live events and other tabs. It signs nobody out. */
  close(): void;
}

/** Creates a client that calls the server, keeps the session and stays in step with other tabs. */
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
    watcher.update();
    liveEvents.update();
    teams.update();
  });
  const tabs = new TabCoordinator(absoluteUrl(baseUrl), session, credentials);
  const plainFetch: typeof fetch = async (input, init) => (ownFetch ?? fetch)(input, init);
  const send: Send = async (input, init) => {
    if (credentials.get() === undefined && !credentials.isCookie) await credentials.sync();
    return plainFetch(input, credentials.authorize(locale ? withHeader(init, "Accept-Language", locale) : init));
  };
  const liveEvents: LiveEvents = createLiveEvents(baseUrl, send, credentials, session);
  const { logout, endImpersonation, revokeToken } = createSignOut(baseUrl, plainFetch, credentials, session, tabs);
  const call = withSessionUpdates(createBatcher(baseUrl, send, messages), session, credentials, tabs, revokeToken);
  const api = createTrpcClient(call, liveEvents);
  const teams: TeamWatcher = createTeamWatcher(session, () => api.teams.list.query());
  const watcher: SessionWatcher = new SessionWatcher(session, {
    refresh: () => refresh().then(teams.check),
    subscribe: live ? liveEvents.subscribe : undefined,
  });
  const stopWatchingPage = watchPage({
    onStorage: () => credentials.isCookie || tabs.reloadCredentials(),
    onWake: () => (session.state.status === "signed-out" ? undefined : tabs.reloadCredentials()),
    onHide: () => watcher.update(),
    onLeave: () => tabs.abandonOwnChanges(),
  });

  async function refresh(): Promise<Usuario | null> {
    try {
      return await api.user.profile.query(undefined, { context: { isRefresh: true } });
    } catch (error) {
      if (error instanceof ApiError && (error.code.startsWith("TOKEN_") || error.code === "USER_BANNED")) return null;
      throw error;
    }
  }

  async function completeSignIn(token?: string): Promise<Usuario | null> {
    if (token) session.replaceCredentials(session.startRequest(), token, LOADING);
    const user = await refresh();
    if (user) tabs.notifyOthers({ hasNewCredentials: true });
    return user;
  }

  const appFetch = createAppFetch({ baseUrl, origins, credentials, fetch: plainFetch, refresh });
  if (credentials.get() === undefined) credentials.sync()?.then(() => session.revalidate());
  watcher.update();

  return {
    api,
    url: baseUrl,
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
    impersonate: async (target) => (await api.admin.users.impersonate.mutate(target)).usuario,
    stopImpersonating: () => endImpersonation().then(refresh),
    on(event, listener) {
      const remove = session.events.on(event, listener);
      if (event === "teams") teams.check();
      watcher.update();
      return () => {
        remove();
        watcher.update();
      };
    },
    ...providerCalls({ baseUrl, mode, api, session, completeSignIn }),
    close() {
      watcher.close();
      tabs.close();
      stopWatchingPage();
    },
  };
}
