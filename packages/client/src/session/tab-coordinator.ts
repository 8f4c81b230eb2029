import { openTabChannel, type TabChannel } from "../base/tab-channel.ts";
import { setBackgroundTimeout, waitAtMost } from "../base/timers.ts";
import { WRITE_TIMEOUT_MS } from "../transport/request.ts";
import type { Credentials } from "./credentials.ts";
import type { AuthChange } from "./reply-order.ts";
import type { Session } from "./session.ts";

/** A sign-in or a sign-out waits this long for an earlier one, and then goes ahead. */
const MAX_WAIT_MS = 2000;
/** Another tab's write to `localStorage` may show here later than its message does. */
const STORAGE_LAG_MS = 100;

/** A tab that runs release 0.2.0 sends and reads these messages too, so the field names must stay. */
interface Message {
  /** Names a sign-in or a sign-out. A message without an id says that the user changed in some other way. */
  id?: string;
  at: number;
  isSignOut?: boolean;
  hasEnded?: true;
  /** The change succeeded, so the credentials were replaced. */
  hasDecided?: boolean;
  /** A new client asks which changes are in progress. */
  isHello?: true;
}

/** Tells the clients of one browser about each other's sign-ins and sign-outs, which this file calls changes. */
export class TabCoordinator {
  readonly #session: Session;
  readonly #credentials: Credentials;
  readonly #pending: Map<string, AuthChange>;
  readonly #channel: TabChannel<Message>;
  readonly #waiting: (() => void)[] = [];

  constructor(url: string, session: Session, credentials: Credentials) {
    this.#session = session;
    this.#credentials = credentials;
    this.#pending = session.order.pendingChanges;
    const name = `eco-auth ${credentials.isCookie ? "" : "token "}${url}`;
    this.#channel = openTabChannel(name, credentials.scope, (message) => this.#onMessage(message));
    this.#channel.post({ at: 0, isHello: true });
  }

  /** Returns undefined when no change is in progress, so that the caller can go on in the same tick. */
  waitForPendingChanges(): Promise<void> | undefined {
    if (this.#pending.size === 0) return undefined;
    return waitAtMost(MAX_WAIT_MS, new Promise<void>((resume) => this.#waiting.push(resume)));
  }

  /** Returns the function that ends the change. A later change may abort the request of this change. */
  beginChange(change: Required<AuthChange>): (hasSucceeded: boolean) => Promise<void> {
    const id = String(Math.random());
    const begun = { id, at: change.at, isSignOut: change.isSignOut };
    this.#abortSuperseded(begun);
    this.#pending.set(id, change);
    this.#channel.post(begun);
    return async (hasSucceeded) => {
      const ended: Message = { ...begun, hasEnded: true, hasDecided: hasSucceeded };
      this.#abortSuperseded(ended);
      this.#endChange(id);
      await this.#credentials.sync();
      this.#channel.post(ended);
    };
  }

  /** Makes the other clients ask the server who is signed in. */
  notifyOthers({ hasNewCredentials }: { hasNewCredentials: boolean }): void {
    this.#channel.post({ at: this.#session.order.now(), hasEnded: true, hasDecided: hasNewCredentials });
  }

  /** Catches up with whatever another client may have done to the credentials. */
  reloadCredentials(hasNewCredentials = false): void {
    const revalidate = (): void => this.#session.revalidate(hasNewCredentials && this.#credentials.isCookie);
    const reading = this.#credentials.sync();
    if (reading) reading.then(revalidate);
    else revalidate();
  }

  /** Keeps other tabs from waiting for this page once it unloads, as a page often does right after a sign-out. */
  abandonOwnChanges(): void {
    for (const [id, { request }] of this.#pending) {
      if (request) this.#channel.post({ id, at: 0, hasEnded: true });
      if (this.#credentials.isCookie) request?.abort();
    }
  }

  close(): void {
    this.#channel.close();
  }

  /**
   * The browser obeys the Set-Cookie header of a late reply, even if someone else has signed in since. Aborting the
   * request is the only way to prevent that. So a later sign-out aborts a sign-in, a later sign-in aborts a
   * sign-out, and a later sign-in that has succeeded aborts an earlier sign-in.
   */
  #abortSuperseded(later: Message): void {
    if (!this.#credentials.isCookie) return;
    for (const { at, isSignOut, request } of this.#pending.values()) {
      if (at < later.at && (isSignOut !== Boolean(later.isSignOut) || (!isSignOut && later.hasDecided)))
        request?.abort();
    }
  }

  #endChange(id: string): void {
    this.#session.order.recordChangeEnded(id);
    if (this.#pending.size > 0) return;
    for (const resume of this.#waiting.splice(0)) resume();
    this.#session.revalidateIfIgnored();
  }

  #onMessage(received: Message | null): void {
    // An older client posts null after a sign-in or a sign-out.
    const message = received ?? { at: 0, hasEnded: true, hasDecided: true };
    const { id, at, isSignOut = false, hasDecided = false } = message;
    this.#session.order.now(at);
    if (hasDecided) this.#session.order.recordChangeSucceeded(at);
    if (id) this.#abortSuperseded(message);
    if (message.isHello) {
      for (const [id, { request, ...change }] of this.#pending) if (request) this.#channel.post({ id, ...change });
    } else if (id && !message.hasEnded) {
      this.#pending.set(id, { at, isSignOut });
      // The other tab may crash before it reports the end.
      setBackgroundTimeout(() => this.#pending.has(id) && this.#endChange(id), WRITE_TIMEOUT_MS);
    } else {
      this.reloadCredentials(hasDecided);
      if (id) setBackgroundTimeout(() => this.#endChange(id), this.#credentials.isCookie ? 0 : STORAGE_LAG_MS);
    }
  }
}
