import { setImmediate as nextTurn } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import type { Principal } from "../tokens/guard.ts";
import { hasExpired } from "../tokens/jwt.ts";
import type { User } from "../users/user.ts";
import type { ChangeFeed, UserStore } from "../users/user-store.ts";
import { iterateEvents, type Listener } from "./event-iterator.ts";
import { eventFor, type LiveEvent } from "./live-event.ts";

export const HEARTBEAT_MS = 15_000;
export const MAX_STREAMS_PER_USER = 20;
const POLL_MS = 400;
const USERS_PER_QUERY = 500;

interface Stream {
  principal: Principal;
  listener: Follower;
  /** Whether it counts toward its user's limit. */
  isCounted: boolean;
}

interface Follower extends Listener {
  /** `isGone` tells a deletion from a sign-out, which are the same event. */
  onEvent(event: LiveEvent, isGone?: boolean): void;
}

/**
 * Tells open streams what happens to their users. It asks the store who has changed, so it sees what any
 * instance, the command or another app wrote, with no other service.
 */
export class Watcher {
  readonly #users: UserStore;
  readonly #now: () => Date;
  readonly #streamsByUser = new Map<string, Set<Stream>>();
  /** Users with a new stream, or with a change that has not been read yet. */
  readonly #unread = new Set<string>();
  /** Only while a stream is open. */
  #running: { timer: NodeJS.Timeout; feed: ChangeFeed } | undefined;
  #isPolling = false;
  #isClosed = false;

  constructor(users: UserStore, now: () => Date) {
    this.#users = users;
    this.#now = now;
  }

  /**
   * The events end when the session does, when `signal` aborts, or when the watcher closes. With `failsOnClose` that
   * last is `UNAVAILABLE`, since tRPC's link reconnects after such an error and never after a plain end.
   */
  watch(principal: Principal, signal?: AbortSignal, { failsOnClose = false } = {}): AsyncIterable<LiveEvent> {
    this.#requireRoom(principal, true);
    return iterateEvents(async ({ onEvent, onEnd }) => {
      const end = (): void => onEnd(failsOnClose && this.#isClosed ? new AuthError("UNAVAILABLE") : undefined);
      return this.follow(principal, { onEvent, onEnd: end });
    }, signal);
  }

  /** Tells `listener` until the session ends or the watcher closes. Returns what stops that. */
  follow(principal: Principal, listener: Follower, { isCounted = true } = {}): () => void {
    this.#requireRoom(principal, isCounted);
    const stream: Stream = { principal: { ...principal }, listener, isCounted };
    this.#streamsByUser.set(principal.user.id, (this.#streamsByUser.get(principal.user.id) ?? new Set()).add(stream));
    this.#unread.add(principal.user.id);
    this.#running ??= { timer: setInterval(() => this.#tick(), POLL_MS), feed: this.#users.openChangeFeed() };
    listener.onEvent({ type: "ready" });
    return () => this.#end(stream);
  }

  #requireRoom({ user }: Principal, isCounted: boolean): void {
    if (this.#isClosed) throw new AuthError("UNAVAILABLE");
    if (isCounted && this.#streams([user.id]).filter((stream) => stream.isCounted).length >= MAX_STREAMS_PER_USER) {
      throw new AuthError("RATE_LIMITED", { phrase: ({ refusals }) => refusals.tooManyStreams, retryAfterS: 30 });
    }
  }

  get size(): number {
    return this.#streams().length;
  }

  close(): void {
    this.#isClosed = true;
    for (const stream of this.#streams()) this.#end(stream);
  }

  #streams(userIds: Iterable<string> = this.#streamsByUser.keys()): Stream[] {
    return [...userIds].flatMap((id) => [...(this.#streamsByUser.get(id) ?? [])]);
  }

  #end(stream: Stream, lastEvent?: LiveEvent, isGone?: boolean): void {
    const { id } = stream.principal.user;
    const streams = this.#streamsByUser.get(id);
    if (!streams?.delete(stream)) return;
    if (streams.size === 0) this.#streamsByUser.delete(id);
    if (this.#streamsByUser.size === 0) {
      clearInterval(this.#running?.timer);
      this.#running?.feed.close();
      this.#running = undefined;
      this.#unread.clear();
    }
    if (lastEvent) stream.listener.onEvent(lastEvent, isGone);
    stream.listener.onEnd();
  }

  async #tick(): Promise<void> {
    const now = this.#now();
    for (const stream of this.#streams()) {
      if (hasExpired(stream.principal.token, now)) this.#end(stream, { type: "expired" });
    }
    if (this.#isPolling) return;
    this.#isPolling = true;
    // A store that is down ends no stream: the first poll that works catches up.
    await this.#poll().catch(() => {});
    this.#isPolling = false;
  }

  async #poll(): Promise<void> {
    const changed = await this.#running?.feed.changedAmong([...this.#streamsByUser.keys()]);
    for (const id of changed ?? []) this.#unread.add(id);
    const userIds = [...this.#unread];
    for (let start = 0; start < userIds.length; start += USERS_PER_QUERY) {
      const batch = userIds.slice(start, start + USERS_PER_QUERY);
      // Listed before the query, since a stream that opens during it may know a newer record.
      const streams = this.#streams(batch);
      const latest = new Map((await this.#read(batch)).map((user) => [user.id, user]));
      for (const stream of streams) this.#report(stream, latest.get(stream.principal.user.id));
      await nextTurn();
    }
  }

  /** They count as read from the start, so that a stream which opens meanwhile has its user read again. */
  #read(userIds: string[]): Promise<User[]> {
    for (const id of userIds) this.#unread.delete(id);
    return this.#users.findByIds(userIds).catch((error: unknown) => {
      for (const id of userIds) this.#unread.add(id);
      throw error;
    });
  }

  #report(stream: Stream, latest: User | undefined): void {
    const event = eventFor(stream.principal, latest, this.#now());
    if (!event) return;
    if (event.type !== "role") {
      this.#end(stream, event, !latest);
    } else if (latest && this.#streamsByUser.get(latest.id)?.has(stream)) {
      stream.principal.user = latest;
      stream.listener.onEvent(event);
    }
  }
}
