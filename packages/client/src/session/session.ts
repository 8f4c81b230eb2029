import { AUTH_EXPIRED_EVENT, type Ban, type BanDetail, dispatchOnWindow, USER_BANNED_EVENT } from "../base/browser.ts";
import { Emitter } from "../base/emitter.ts";
import type { ApiError } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { LiveEvent, Usuario } from "../router-types.ts";
import type { Credentials } from "./credentials.ts";
import { type Asked, Timeline, type Verdict } from "./reply-order.ts";

/** `error` is set while the server cannot be asked. The rest is then what it last said. */
export type AuthState =
  /** The server has not said yet. */
  | { status: "loading"; user: null; error?: ApiError }
  | { status: "signed-out"; user: null; error?: undefined }
  | { status: "signed-in"; user: Usuario; error?: ApiError }
  | { status: "banned"; user: null; ban: Ban; error?: ApiError };

export interface ClientEvents {
  change: AuthState;
  "auth-expired": undefined;
  USER_BANNED: BanDetail;
}

export const LOADING: AuthState = { status: "loading", user: null };
export const SIGNED_OUT: AuthState = { status: "signed-out", user: null };

export function bannedState({ banReason, banHasta }: Ban): AuthState {
  return { status: "banned", user: null, ban: { banReason, banHasta } };
}

interface Manner {
  serverTime?: number;
  isEdit?: boolean;
  /** A sign-out that is no expiry. */
  isQuiet?: boolean;
  /** A ban is announced even when it is no news. */
  isInsistent?: boolean;
}

/** Who is signed in. It shows what the timeline calls the newest, and tells the app. */
export class Session {
  readonly events: Emitter<ClientEvents> = new Emitter();
  readonly timeline: Timeline = new Timeline();
  readonly messages: Messages;
  /** Whether the server must be asked again. */
  isInDoubt = false;
  readonly #credentials: Credentials;
  readonly #onChange: () => void;
  #state: AuthState;
  #generation = 0;
  #hasHeldBack = false;
  /** The credentials that the state is about. */
  #shownFor: string;

  constructor(credentials: Credentials, messages: Messages, onChange: () => void) {
    this.messages = messages;
    this.#credentials = credentials;
    this.#onChange = onChange;
    this.#state = credentials.get() === null ? SIGNED_OUT : LOADING;
    this.#shownFor = this.stamp;
  }

  get state(): AuthState {
    return this.#state;
  }

  /** Names the credentials of this moment. */
  get stamp(): string {
    return `${this.#generation} ${this.#credentials.get()}`;
  }

  ask(): Asked {
    return { at: this.timeline.now(), stamp: this.stamp };
  }

  /** After a sign-in or a sign-out of this client's own. */
  replace({ at }: Asked, token: string | null, state: AuthState, serverTime?: number): void {
    this.timeline.decide(at);
    this.#generation++;
    this.#credentials.set(token);
    this.isInDoubt = false;
    this.#hasHeldBack = false;
    if (state.user?.id === this.#state.user?.id && this.timeline.isOlder(serverTime)) this.doubt();
    else this.#take(state, serverTime);
  }

  /** Looks at the credentials again. A cookie cannot be seen, so only a message tells that it is another. */
  doubt(hasNewCookie = false): void {
    if (hasNewCookie) this.#generation++;
    const hasNone = this.#credentials.get() === null;
    this.isInDoubt = !hasNone;
    if (hasNone) this.#show(SIGNED_OUT);
    else if (this.stamp !== this.#shownFor && this.#state.status === "signed-out") this.#show(LOADING);
    this.#shownFor = this.stamp;
    this.#onChange();
  }

  /** No sign-in or sign-out is under way any more. */
  resume(): void {
    if (!this.#hasHeldBack) return;
    this.#hasHeldBack = false;
    this.doubt();
  }

  /** What the server answered to a request. */
  answer(asked: Asked, state: AuthState, manner: Manner = {}): void {
    const editedAt = manner.isEdit ? manner.serverTime : undefined;
    this.#follow(this.timeline.judgeAnswer(asked, this.stamp, editedAt), state, manner);
  }

  /** The server could not be asked. */
  fail(asked: Asked, error: ApiError): void {
    const state = this.#state;
    if (state.status !== "signed-out" && this.timeline.judgeAnswer(asked, this.stamp) === "newest")
      this.#show({ ...state, error });
  }

  hear(event: LiveEvent, serverTime?: number): void {
    const { user } = this.#state;
    const verdict = this.stamp === this.#shownFor ? this.timeline.judgeEvent(serverTime) : "void";
    if (event.type === "banned") this.#follow(verdict, bannedState(event), { serverTime });
    else if (event.type === "expired") this.#follow(verdict, SIGNED_OUT, { serverTime });
    else if (event.type === "role" && user)
      this.#follow(verdict, { status: "signed-in", user: { ...user, rol: event.rol } }, { serverTime });
    // A stream does not replay what happened while there was none, and a revoked token may have a successor.
    else this.doubt();
  }

  announceBan({ banReason, banHasta }: Ban): void {
    this.#announce(USER_BANNED_EVENT, { error: this.messages.banned, banned: true, banReason, banHasta });
  }

  #follow(verdict: Verdict, state: AuthState, { serverTime, isQuiet, isInsistent }: Manner): void {
    const hasEnded = state.status === "signed-out";
    if (verdict !== "void" && this.timeline.holdsBack(hasEnded)) {
      this.#hasHeldBack = true;
    } else if (verdict === "newest") {
      if (hasEnded) {
        this.#generation++;
        const token = this.#credentials.get();
        // Otherwise the key is empty, or holds another app's value.
        if (token) this.#credentials.set(null, token);
      }
      const isNews = this.#take(state, serverTime);
      if (hasEnded && !isQuiet) this.#announce(AUTH_EXPIRED_EVENT, undefined);
      // The token is kept, since it works again when the ban ends.
      if (state.status === "banned" && (isNews || isInsistent)) this.announceBan(state.ban);
    } else if (verdict === "void" ? this.stamp !== this.#shownFor : this.#differsFrom(state) || this.#state.error) {
      this.doubt();
    } else if (verdict === "doubtful" && isInsistent && state.status === "banned") {
      this.announceBan(state.ban);
    }
  }

  #differsFrom(state: AuthState): boolean {
    return JSON.stringify(state) !== JSON.stringify({ ...this.#state, error: undefined });
  }

  #take(state: AuthState, serverTime?: number): boolean {
    const isNews = this.#differsFrom(state);
    this.timeline.take(isNews, serverTime);
    this.#shownFor = this.stamp;
    this.#show(state);
    this.#onChange();
    return isNews;
  }

  #show(state: AuthState): void {
    if (!this.#differsFrom({ ...state, error: undefined }) && state.error?.code === this.#state.error?.code) return;
    this.#state = state;
    this.events.emit("change", state);
  }

  #announce<Name extends keyof ClientEvents>(name: Name, detail: ClientEvents[Name]): void {
    this.events.emit(name, detail);
    dispatchOnWindow(name, detail);
  }
}
