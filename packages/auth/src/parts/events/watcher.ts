import { setImmediate as nextTurn } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { hasExpired } from "../tokens/jwt.ts";
import type { Principal } from "../tokens/principal.ts";
import type { Membership, Standing } from "../users/standing.ts";
import type { ChangeFeed, UserStore } from "../users/user-store.ts";
import { iterateEvents, type Listener } from "./event-iterator.ts";
import { eventFor, type LiveEvent, TEAMS_CHANGED } from "./live-event.ts";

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

/** Keys and memberships cost more to read, so they are read only for the streams that depend on them. */
function needsStanding({ principal, listener }: Stream): boolean {
  return Boolean(principal.key || principal.membership || listener.onMemberships);
}

function summaryOf(memberships: Membership[] = []): string {
  return String(memberships.map(({ id, role }) => `${id} ${role}`).sort());
}

/** An impersonation's streams count against the admin, so that they do not use up the user's limit. */
function personBehind({ impersonator, user }: Principal): string {
  return (impersonator ?? user).id;
}

interface Follower extends Listener {
  /** `isGone` tells a deletion from a sign-out, which are the same event. */
  onEvent(event: LiveEvent, isGone?: boolean): void;
  /** Gets the caller as the guard would now see them, after each read that has not ended the stream. */
  onRead?(principal: Principal): void;
  onMemberships?(memberships: Membership[]): void;
}

/**
 * Tells open streams what happens to their users. It asks the store which users have changed, so it needs no other
 * service to see writes by any instance, the command or another app.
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
   * The events end when the session ends, when `signal` aborts, or when the watcher closes. With `failsOnClose`,
   * closing fails them with `UNAVAILABLE`, since tRPC's link reconnects after that error but not after a plain end.
   */
  watch(
    principal: Principal,
    signal?: AbortSignal,
    { failsOnClose = false, tellsOfTeams = false } = {},
  ): AsyncIterable<LiveEvent | typeof TEAMS_CHANGED> {
    this.#requireRoom(principal, true);
    return iterateEvents<LiveEvent | typeof TEAMS_CHANGED>(async ({ onEvent, onEnd }) => {
      const end = (): void => onEnd(failsOnClose && this.#isClosed ? new AuthError("UNAVAILABLE") : undefined);
      if (!tellsOfTeams) return this.follow(principal, { onEvent, onEnd: end });

      // The memberships are read before `ready`, so a client that lists its teams after that event misses no change.
      let known = summaryOf((await this.#users.findStandings([principal.user.id]))[0]?.memberships);
      function onMemberships(memberships: Membership[]): void {
        if (summaryOf(memberships) !== known) onEvent(TEAMS_CHANGED);
        known = summaryOf(memberships);
      }
      return this.follow(principal, { onEvent, onEnd: end, onMemberships });
    }, signal);
  }

  /** Calls `listener` until the session ends or the watcher closes. Returns a function that stops following. */
  follow(principal: Principal, listener: Follower, { isCounted = true } = {}): () => void {
    this.#requireRoom(principal, isCounted);
    const stream: Stream = { principal: { ...principal }, listener, isCounted };
    this.#streamsByUser.set(principal.user.id, (this.#streamsByUser.get(principal.user.id) ?? new Set()).add(stream));
    this.#unread.add(principal.user.id);
    this.#running ??= { timer: setInterval(() => this.#tick(), POLL_MS), feed: this.#users.openChangeFeed() };
    listener.onEvent({ type: "ready" });
    return () => this.#end(stream);
  }

  #requireRoom(principal: Principal, isCounted: boolean): void {
    if (this.#isClosed) throw new AuthError("UNAVAILABLE");
    const isRival = (other: Stream): boolean =>
      other.isCounted && personBehind(other.principal) === personBehind(principal);
    if (isCounted && this.#streams([principal.user.id]).filter(isRival).length >= MAX_STREAMS_PER_USER) {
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
    const impersonations = this.#streams().filter(({ principal }) => principal.impersonator);
    const watched = new Set([
      ...this.#streamsByUser.keys(),
      ...impersonations.map(({ principal }) => personBehind(principal)),
    ]);
    const changed = new Set(await this.#running?.feed.changedAmong([...watched]));
    for (const id of changed) this.#unread.add(id);
    for (const { principal } of impersonations)
      if (changed.has(personBehind(principal))) this.#unread.add(principal.user.id);
    const userIds = [...this.#unread];
    for (let start = 0; start < userIds.length; start += USERS_PER_QUERY) {
      const batch = userIds.slice(start, start + USERS_PER_QUERY);
      // The streams are listed before the query, since a stream that opens during the query may know a newer record.
      const streams = this.#streams(batch);
      const latest = new Map((await this.#read(batch, streams)).map((standing) => [standing.user.id, standing]));
      for (const stream of streams) this.#report(stream, latest);
      await nextTurn();
    }
  }

  /** The users are marked as read before the query, so that a stream which opens meanwhile has its user read again. */
  async #read(userIds: string[], streams: Stream[]): Promise<Standing[]> {
    for (const id of userIds) this.#unread.delete(id);
    const ids = [...new Set([...userIds, ...streams.map(({ principal }) => personBehind(principal))])];
    try {
      if (streams.some(needsStanding)) return await this.#users.findStandings(ids);
      return (await this.#users.findByIds(ids)).map((user) => ({
        user,
        apiKeys: [],
        memberships: [],
        teamsVersion: 0,
      }));
    } catch (error) {
      for (const id of userIds) this.#unread.add(id);
      throw error;
    }
  }

  #report(stream: Stream, read: Map<string, Standing>): void {
    const { principal, listener } = stream;
    const latest = read.get(principal.user.id);
    const impersonator = principal.impersonator && read.get(principal.impersonator.id)?.user;
    const event = eventFor(principal, latest, impersonator, this.#now());
    if (event && event.type !== "role") {
      this.#end(stream, event, !latest && !principal.key);
    } else if (latest && this.#streamsByUser.get(latest.user.id)?.has(stream)) {
      // A member who was removed and added again between two reads has lost access in between.
      const membership = latest.memberships.find(({ id }) => id === principal.membership?.id);
      stream.principal = { ...principal, user: latest.user, impersonator, membership };
      if (event) listener.onEvent(event);
      listener.onRead?.(stream.principal);
      listener.onMemberships?.(latest.memberships);
    }
  }
}
