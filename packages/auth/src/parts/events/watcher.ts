import { Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import type { Session } from "../tokens/guard.ts";
import { hasExpired } from "../tokens/jwt.ts";
import type { User } from "../users/user.ts";
import type { UserStore } from "../users/user-store.ts";
import { eventFor, type LiveEvent } from "./live-event.ts";

export const HEARTBEAT_MS = 15_000;
export const MAX_STREAMS_PER_USER = 20;
const POLL_MS = 400;
const USERS_PER_QUERY = 500;

interface Stream {
  session: Session;
  events: Readable;
}

/**
 * Tells open streams what happens to their users. It polls the store, so it sees what any instance,
 * the command or another app wrote, with no other service.
 */
export class Watcher {
  readonly #users: UserStore;
  readonly #now: () => Date;
  readonly #streamsByUser = new Map<string, Set<Stream>>();
  #timer: NodeJS.Timeout | undefined;
  #isPolling = false;
  #isClosed = false;

  constructor(users: UserStore, now: () => Date) {
    this.#users = users;
    this.#now = now;
  }

  /** The events end when the session does, when `signal` aborts, or when the watcher closes. */
  watch(session: Session, signal?: AbortSignal): AsyncIterable<LiveEvent> {
    if (this.#isClosed) throw new AuthError("UNAVAILABLE");
    const streams = this.#streamsByUser.get(session.user.id) ?? new Set();
    if (streams.size >= MAX_STREAMS_PER_USER) {
      throw new AuthError("RATE_LIMITED", { phrase: ({ refusals }) => refusals.tooManyStreams, retryAfterS: 30 });
    }
    const stream: Stream = { session: { ...session }, events: new Readable({ objectMode: true, read() {} }) };
    this.#streamsByUser.set(session.user.id, streams.add(stream));
    this.#timer ??= setInterval(() => this.#tick(), POLL_MS);
    stream.events.push({ type: "ready" });
    stream.events.once("close", () => this.#end(stream));
    signal?.addEventListener("abort", () => this.#end(stream), { once: true });
    if (signal?.aborted) this.#end(stream);
    return stream.events;
  }

  close(): void {
    this.#isClosed = true;
    for (const stream of this.#streams()) this.#end(stream);
  }

  #streams(userIds: Iterable<string> = this.#streamsByUser.keys()): Stream[] {
    return [...userIds].flatMap((id) => [...(this.#streamsByUser.get(id) ?? [])]);
  }

  #end(stream: Stream, lastEvent?: LiveEvent): void {
    const { id } = stream.session.user;
    const streams = this.#streamsByUser.get(id);
    if (!streams?.delete(stream)) return;
    if (lastEvent) stream.events.push(lastEvent);
    stream.events.push(null);
    if (streams.size === 0) this.#streamsByUser.delete(id);
    if (this.#streamsByUser.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  async #tick(): Promise<void> {
    const now = this.#now();
    for (const stream of this.#streams()) {
      if (hasExpired(stream.session.token, now)) this.#end(stream, { type: "expired" });
    }
    if (this.#isPolling) return;
    this.#isPolling = true;
    // A store that is down ends no stream: the first poll that works catches up.
    await this.#poll().catch(() => {});
    this.#isPolling = false;
  }

  async #poll(): Promise<void> {
    const userIds = [...this.#streamsByUser.keys()];
    for (let start = 0; start < userIds.length; start += USERS_PER_QUERY) {
      const batch = userIds.slice(start, start + USERS_PER_QUERY);
      // Listed before the query, since a stream that opens during it may know a newer record.
      const streams = this.#streams(batch);
      const latest = new Map((await this.#users.findByIds(batch)).map((user) => [user.id, user]));
      for (const stream of streams) this.#report(stream, latest.get(stream.session.user.id));
      await nextTurn();
    }
  }

  #report(stream: Stream, latest: User | undefined): void {
    const event = eventFor(stream.session, latest, this.#now());
    if (!event) return;
    if (event.type !== "role") {
      this.#end(stream, event);
    } else if (latest && this.#streamsByUser.get(latest.id)?.has(stream)) {
      stream.session.user = latest;
      stream.events.push(event);
    }
  }
}
