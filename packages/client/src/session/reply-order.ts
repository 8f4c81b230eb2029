/**
 * Which reply or event is the newest. It does no I/O, and holds no user.
 *
 * A request may be held up on its way out or on its way back, so the order in which replies arrive says nothing of
 * the order in which the server gave them. These rules rest only on what is certain:
 *
 * 1. An answer belongs to the credentials that it was asked with. Once those are replaced, it is void.
 * 2. While a sign-in is under way in any window, a token that has ended may have a successor, so word of its end is
 *    held back. While a sign-out is, all word is. An answer that overlaps the end of either is doubtful.
 * 3. An answer is newer than what is shown only if it was asked for after that arrived. Otherwise it is doubtful.
 *    The reply to an edit is spared where what arrived meanwhile changed nothing and came first by the server's clock.
 * 4. An event was asked for by nobody, so the server's clock decides: one that is older than the last answer is
 *    doubtful. So is the user in the reply to a sign-in, where that user is shown already.
 * 5. Of two sign-ins or sign-outs that both took effect, the one that the person started last stands.
 *
 * What is doubtful is never shown. The session asks again, and that answer is newer than both.
 */
export class Timeline {
  /** The time, but it never stands still or runs behind another window that we have heard from. */
  #clock = 0;
  #confirmedAt = 0;
  #changedAt = 0;
  #serverTime = 0;
  #decidedAt = 0;
  #quietSince = 0;
  /** The sign-ins and sign-outs that are under way, and whether each is a sign-out. */
  readonly #turns = new Map<string, boolean>();

  /** Notes that something starts now. `heardOf` is the moment at which it did in another window. */
  now(heardOf = 0): number {
    this.#clock = Math.max(this.#clock + 1, heardOf + 1, Date.now());
    return this.#clock;
  }

  /** Whether no sign-in or sign-out is under way. */
  get isQuiet(): boolean {
    return this.#turns.size === 0;
  }

  hasTurn(id: string): boolean {
    return this.#turns.has(id);
  }

  /** Rule 2. */
  holdsBack(isEnd: boolean): boolean {
    return [...this.#turns.values()].some((isSignOut) => isSignOut || isEnd);
  }

  beginTurn(id: string, isSignOut: boolean): void {
    this.#turns.set(id, isSignOut);
  }

  endTurn(id: string): void {
    this.#turns.delete(id);
    this.#quietSince = this.now();
  }

  /** A sign-in or a sign-out that started at this moment has taken effect. */
  decide(startedAt: number): void {
    this.#decidedAt = Math.max(this.#decidedAt, startedAt);
  }

  /** Rule 5. */
  isOverruled(asked: Asked, stamp: string): boolean {
    return asked.at < this.#decidedAt && asked.stamp !== stamp;
  }

  /** Rules 1 to 3. */
  judgeAnswer(asked: Asked, stamp: string, editedAt?: number): Verdict {
    if (asked.stamp !== stamp) return "void";
    const shownSince = editedAt && !this.isOlder(editedAt) ? this.#changedAt : this.#confirmedAt;
    return asked.at > Math.max(shownSince, this.#quietSince) ? "newest" : "doubtful";
  }

  /** Rule 4. */
  judgeEvent(serverTime?: number): Verdict {
    return this.isOlder(serverTime) ? "doubtful" : "newest";
  }

  /** Whether the server said this before the last word that was taken. A server that gives no time is believed. */
  isOlder(serverTime = this.#serverTime): boolean {
    return serverTime < this.#serverTime;
  }

  /** Notes that the newest word has been taken, and whether it changed what is shown. */
  take(hasChanged: boolean, serverTime = this.#serverTime): void {
    this.#confirmedAt = this.now();
    if (hasChanged) this.#changedAt = this.#confirmedAt;
    this.#serverTime = serverTime;
  }
}

/** When a request was made, and with which credentials. */
export interface Asked {
  at: number;
  stamp: string;
}

export type Verdict = "newest" | "doubtful" | "void";
