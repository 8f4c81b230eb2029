import { AUTH_EXPIRED_EVENT, type Ban, type BanDetail, dispatchOnWindow, USER_BANNED_EVENT } from "./browser.ts";
import type { Credentials } from "./credentials.ts";
import { Emitter } from "./emitter.ts";
import type { ApiError } from "./errors.ts";
import type { Messages } from "./messages.ts";
import type { Usuario } from "./router-types.ts";

export type AuthState =
  /** The server has not said yet. `error` is why, if it could not be asked. */
  | { status: "loading"; user: null; error?: ApiError }
  | { status: "signed-out"; user: null }
  | { status: "signed-in"; user: Usuario }
  | { status: "banned"; user: null; ban: Ban };

export interface ClientEvents {
  change: AuthState;
  "auth-expired": undefined;
  USER_BANNED: BanDetail;
}

export const LOADING: AuthState = { status: "loading", user: null };
const SIGNED_OUT: AuthState = { status: "signed-out", user: null };

/** Who is signed in, and what each answer of the server does to that. */
export class Session {
  readonly events: Emitter<ClientEvents> = new Emitter();
  readonly messages: Messages;
  readonly #credentials: Credentials;
  readonly #onChange: () => void;
  readonly #replacements = new Set<Promise<void>>();
  #state: AuthState;
  #generation = 0;
  /** How often the user has chosen to leave. A sign-in that was asked for before that no longer counts. */
  logouts = 0;

  constructor(credentials: Credentials, messages: Messages, onChange: () => void) {
    this.messages = messages;
    this.#credentials = credentials;
    this.#onChange = onChange;
    this.#state = credentials.mayExist() ? LOADING : SIGNED_OUT;
  }

  get state(): AuthState {
    return this.#state;
  }

  /** Names the credentials of this moment. An answer to a request sent under another stamp changes nothing. */
  get stamp(): string {
    return `${this.#generation} ${this.#credentials.token()}`;
  }

  signIn(token: string | null, user: Usuario | null): void {
    this.#replace(token, user ? { status: "signed-in", user } : LOADING);
  }

  signOut(): void {
    this.#replace(null, SIGNED_OUT);
  }

  /** Another tab or other code changed the credentials, so answers that are on their way no longer count. */
  outdate(): void {
    this.#generation++;
    if (!this.#credentials.mayExist()) this.#set(SIGNED_OUT);
    else if (this.#state.status === "signed-out") this.#set(LOADING);
    this.#onChange();
  }

  /** What the server said of the credentials with this stamp. */
  learn(stamp: string, state: AuthState): void {
    if (stamp === this.stamp) this.#set(state);
  }

  /** Marks a call that may replace or end the credentials. Returns what to call when it is over. */
  beginReplacement(): () => void {
    let finish = (): void => {};
    const replacement = new Promise<void>((resolve) => {
      finish = resolve;
    });
    this.#replacements.add(replacement);
    return () => {
      this.#replacements.delete(replacement);
      finish();
    };
  }

  expire(stamp: string, { quietly = false } = {}): void {
    // A password change ends the old token a moment before the new one arrives.
    if (this.#replacements.size > 0) {
      Promise.all(this.#replacements).then(() => this.expire(stamp, { quietly }));
    } else if (stamp === this.stamp) {
      this.signOut();
      if (!quietly) this.#announce(AUTH_EXPIRED_EVENT, undefined);
    }
  }

  announceBan({ banReason, banHasta }: Ban): void {
    this.#announce(USER_BANNED_EVENT, { error: this.messages.banned, banned: true, banReason, banHasta });
  }

  /** The token is kept, since it works again when the ban ends. */
  ban(stamp: string, { banReason, banHasta }: Ban, { onlyIfNews = false } = {}): void {
    if (stamp !== this.stamp) return;
    const isNews = this.#set({ status: "banned", user: null, ban: { banReason, banHasta } });
    if (isNews || !onlyIfNews) this.announceBan({ banReason, banHasta });
  }

  #replace(token: string | null, state: AuthState): void {
    this.#generation++;
    this.#credentials.replace(token);
    if (!this.#set(state)) this.#onChange();
  }

  #set(state: AuthState): boolean {
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return false;
    this.#state = state;
    this.#onChange();
    this.events.emit("change", state);
    return true;
  }

  #announce<Name extends keyof ClientEvents>(name: Name, detail: ClientEvents[Name]): void {
    this.events.emit(name, detail);
    dispatchOnWindow(name, detail);
  }
}
