/** When a request started, and with which credentials. */
export interface RequestStart {
  at: number;
  credentialsId: string;
}

/** The session shows a `newest` reply, asks again after an `uncertain` one, and ignores an `obsolete` one. */
export type Freshness = "newest" | "uncertain" | "obsolete";

/** A sign-in or a sign-out that is in progress. */
export interface AuthChange {
  at: number;
  isSignOut: boolean;
  /** Only the client that started the change can abort its request. */
  request?: AbortController;
}

/**
 * Decides whether a reply or a live event is newer than the state that the app sees. It does no I/O.
 *
 * The network may delay a request or its reply, so replies do not arrive in the order in which the server gave them.
 * Five rules cover that:
 *
 * 1. A reply is about the credentials that its request carried. Once those are replaced, the reply is obsolete.
 * 2. While any tab is signing in, "this token has ended" is ignored, because a new token may be on its way. While
 *    any tab is signing out, every reply is ignored. A request that overlaps the end of either is uncertain.
 * 3. A reply is the newest only if its request started after the last accepted reply arrived. The reply to an edit
 *    also counts if the replies in between changed nothing and are older by the server's clock.
 * 4. A live event has no request, so the server's clock decides: an event older than the last accepted reply is
 *    uncertain. The same goes for the user in the reply to a sign-in, if the app already sees that user.
 * 5. If two sign-ins or sign-outs both succeed, the one that the person started last wins.
 */
export class ReplyOrder {
  /** The sign-ins and sign-outs that are in progress in any tab, by id. */
  readonly pendingChanges: Map<string, AuthChange> = new Map();
  #clock = 0;
  #lastAcceptedAt = 0;
  #lastStateChangeAt = 0;
  #lastServerTime = 0;
  #lastSuccessStartedAt = 0;
  #lastChangeEndedAt = 0;

  /** Returns the time. Each result is greater than the last, and than any time that another tab has reported. */
  now(otherTabTime = 0): number {
    this.#clock = Math.max(this.#clock + 1, otherTabTime + 1, Date.now());
    return this.#clock;
  }

  /** Applies rules 1 to 3. `editedAt` is the server's time, given only for the reply to an edit. */
  freshnessOf(start: RequestStart, credentialsId: string, editedAt?: number): Freshness {
    if (start.credentialsId !== credentialsId) return "obsolete";
    const shownSince = editedAt && !this.isOlder(editedAt) ? this.#lastStateChangeAt : this.#lastAcceptedAt;
    return start.at > Math.max(shownSince, this.#lastChangeEndedAt) ? "newest" : "uncertain";
  }

  /** Applies rule 2. */
  mustIgnore(saysTokenEnded: boolean): boolean {
    return [...this.pendingChanges.values()].some(({ isSignOut }) => isSignOut || saysTokenEnded);
  }

  /** Applies rule 4. A message without a server time is never older. */
  isOlder(serverTime = this.#lastServerTime): boolean {
    return serverTime < this.#lastServerTime;
  }

  /** Applies rule 5: a sign-in or a sign-out that started later has already replaced the credentials. */
  isSuperseded(start: RequestStart, credentialsId: string): boolean {
    return start.at < this.#lastSuccessStartedAt && start.credentialsId !== credentialsId;
  }

  recordAccepted(hasChangedState: boolean, serverTime = this.#lastServerTime): void {
    this.#lastAcceptedAt = this.now();
    if (hasChangedState) this.#lastStateChangeAt = this.#lastAcceptedAt;
    this.#lastServerTime = serverTime;
  }

  recordChangeSucceeded(startedAt: number): void {
    this.#lastSuccessStartedAt = Math.max(this.#lastSuccessStartedAt, startedAt);
  }

  recordChangeEnded(id: string): void {
    this.pendingChanges.delete(id);
    this.#lastChangeEndedAt = this.now();
  }
}
