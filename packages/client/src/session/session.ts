import type { inferRouterOutputs } from "@trpc/server";
import { AUTH_EXPIRED_EVENT, type Ban, type BanDetail, dispatchOnWindow, USER_BANNED_EVENT } from "../base/browser.ts";
import { Emitter } from "../base/emitter.ts";
import type { ApiError } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { StreamEvent } from "../live/event-stream.ts";
import type { AppRouter, Usuario } from "../router-types.ts";
import { type AuthState, bannedState, LOADING, SIGNED_OUT } from "./auth-state.ts";
import type { Credentials } from "./credentials.ts";
import { type Freshness, ReplyOrder, type RequestStart } from "./reply-order.ts";

/** A team, with the user's own role and permissions in it. */
export type Team = inferRouterOutputs<AppRouter>["teams"]["get"]["team"];

/** When an impersonation's cookie has ended, one refusal may still be needed to clear it before the admin's counts. */
const TRIES_TO_RETURN = 2;

export interface ClientEvents {
  change: AuthState;
  "auth-expired": undefined;
  USER_BANNED: BanDetail;
  /** The user has joined or left a team, or one of their teams has changed. The detail is the new list. */
  teams: Team[];
}

interface ReplyOptions {
  serverTime?: number;
  isEdit?: boolean;
  /** Signs out without the `auth-expired` event. */
  skipExpiredEvent?: boolean;
  /** Announces a ban even if the state already shows it. */
  repeatBanEvent?: boolean;
}

/** Holds who is signed in. It applies the replies and live events that `ReplyOrder` accepts, and tells the app. */
export class Session {
  readonly events: Emitter<ClientEvents> = new Emitter();
  readonly order: ReplyOrder = new ReplyOrder();
  readonly messages: Messages;
  /** True when the server must be asked who is signed in. The session watcher asks, and clears this. */
  needsRefresh = false;
  readonly #credentials: Credentials;
  readonly #onChange: () => void;
  #state: AuthState;
  /** The credentials that the state is about. */
  #stateCredentialsId: string;
  /** Counts replacements of the credentials, because a script cannot see a cookie change. */
  #credentialsVersion = 0;
  #hasIgnoredReply = false;
  /** In cookie mode, how many more ended tokens are taken for the end of an impersonation. */
  #triesToReturn = 0;

  constructor(credentials: Credentials, messages: Messages, onChange: () => void) {
    this.messages = messages;
    this.#credentials = credentials;
    this.#onChange = onChange;
    this.#state = credentials.get() === null ? SIGNED_OUT : LOADING;
    this.#stateCredentialsId = this.credentialsId;
  }

  get state(): AuthState {
    return this.#state;
  }

  /** Changes whenever the token or the cookie is replaced. */
  get credentialsId(): string {
    return `${this.#credentialsVersion} ${this.#credentials.get()}`;
  }

  startRequest(): RequestStart {
    return { at: this.order.now(), credentialsId: this.credentialsId };
  }

  /** Applies a sign-in or a sign-out that this client made. */
  replaceCredentials({ at }: RequestStart, token: string | null, state: AuthState, serverTime?: number): void {
    this.order.recordChangeSucceeded(at);
    this.#credentialsVersion++;
    this.#credentials.set(token);
    this.needsRefresh = false;
    this.#hasIgnoredReply = false;
    if (state.user?.id === this.#state.user?.id && this.order.isOlder(serverTime)) this.revalidate();
    else this.#accept(state, serverTime);
  }

  beginImpersonation({ at }: RequestStart, token: string | null, user: Usuario, serverTime?: number): void {
    this.order.recordChangeSucceeded(at);
    this.#credentialsVersion++;
    this.#credentials.setImpersonation(token);
    this.#accept({ status: "signed-in", user }, serverTime);
  }

  /** Goes back to the admin's own sign-in. The state is `loading` until the server has said who that is. */
  endImpersonation(): void {
    this.#credentialsVersion++;
    this.#credentials.setImpersonation(null);
    this.#setState(LOADING);
    this.revalidate();
  }

  /** Reads the credentials again. If there may be any, the server is asked who is signed in. */
  revalidate(hasNewCookie = false): void {
    if (hasNewCookie) this.#credentialsVersion++;
    const hasNoToken = this.#credentials.get() === null;
    this.needsRefresh = !hasNoToken;
    if (hasNoToken) this.#setState(SIGNED_OUT);
    else if (this.#hasNewCredentials && this.#state.status === "signed-out") this.#setState(LOADING);
    this.#stateCredentialsId = this.credentialsId;
    this.#onChange();
  }

  /** Makes up for any reply that was ignored while a sign-in or a sign-out was in progress. */
  revalidateIfIgnored(): void {
    if (!this.#hasIgnoredReply) return;
    this.#hasIgnoredReply = false;
    this.revalidate();
  }

  applyReply(start: RequestStart, state: AuthState, options: ReplyOptions = {}): void {
    const editedAt = options.isEdit ? options.serverTime : undefined;
    this.#apply(this.order.freshnessOf(start, this.credentialsId, editedAt), state, options);
  }

  /** Shows that the server could not say who is signed in. */
  applyRefreshError(start: RequestStart, error: ApiError): void {
    const state = this.#state;
    if (state.status !== "signed-out" && this.order.freshnessOf(start, this.credentialsId) === "newest")
      this.#setState({ ...state, error });
  }

  applyLiveEvent(event: StreamEvent, serverTime?: number): void {
    const { user } = this.#state;
    const byServerTime = this.order.isOlder(serverTime) ? "uncertain" : "newest";
    const apply = (state: AuthState): void =>
      this.#apply(this.#hasNewCredentials ? "obsolete" : byServerTime, state, { serverTime });
    if (event.type === "banned") apply(bannedState(event));
    else if (event.type === "expired") apply(SIGNED_OUT);
    else if (event.type === "role" && user) apply({ status: "signed-in", user: { ...user, rol: event.rol } });
    // A new stream does not replay missed events, and a revoked token may have been replaced by a new token.
    else this.revalidate();
  }

  announceBan({ banReason, banHasta }: Ban): void {
    this.#announce(USER_BANNED_EVENT, { error: this.messages.banned, banned: true, banReason, banHasta });
  }

  get #hasNewCredentials(): boolean {
    return this.credentialsId !== this.#stateCredentialsId;
  }

  #apply(freshness: Freshness, state: AuthState, { serverTime, skipExpiredEvent, repeatBanEvent }: ReplyOptions): void {
    const hasTokenEnded = state.status === "signed-out";
    if (freshness === "obsolete") {
      if (this.#hasNewCredentials) this.revalidate();
    } else if (this.order.mustIgnore(hasTokenEnded)) {
      this.#hasIgnoredReply = true;
    } else if (freshness === "uncertain") {
      if (this.#differsFrom(state) || this.#state.error) this.revalidate();
      else if (state.status === "banned" && repeatBanEvent) this.announceBan(state.ban);
    } else if (hasTokenEnded && (this.#credentials.covered() || this.#triesToReturn-- > 0)) {
      this.endImpersonation();
    } else {
      // A ban keeps the token, because the token works again when the ban ends.
      if (hasTokenEnded) this.#dropEndedToken();
      const hasChanged = this.#accept(state, serverTime);
      if (hasTokenEnded && !skipExpiredEvent) this.#announce(AUTH_EXPIRED_EVENT, undefined);
      if (state.status === "banned" && (hasChanged || repeatBanEvent)) this.announceBan(state.ban);
    }
  }

  #dropEndedToken(): void {
    this.#credentialsVersion++;
    const token = this.#credentials.get();
    // Without a token the storage key is empty, or holds another app's value that must stay.
    if (token) this.#credentials.set(null, token);
  }

  #differsFrom(state: AuthState): boolean {
    return JSON.stringify({ ...state, error: undefined }) !== JSON.stringify({ ...this.#state, error: undefined });
  }

  /** Returns whether the state changed. */
  #accept(state: AuthState, serverTime?: number): boolean {
    const hasChanged = this.#differsFrom(state);
    this.order.recordAccepted(hasChanged, serverTime);
    if (state.status !== "banned")
      this.#triesToReturn = this.#credentials.isCookie && state.user?.impersonatedBy ? TRIES_TO_RETURN : 0;
    this.#stateCredentialsId = this.credentialsId;
    this.#setState(state);
    this.#onChange();
    return hasChanged;
  }

  #setState(state: AuthState): void {
    if (!this.#differsFrom(state) && state.error?.code === this.#state.error?.code) return;
    this.#state = state;
    this.events.emit("change", state);
  }

  #announce<Name extends keyof ClientEvents>(name: Name, detail: ClientEvents[Name]): void {
    this.events.emit(name, detail);
    dispatchOnWindow(name, detail);
  }
}
