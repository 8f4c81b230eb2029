import { type Bus, openBus } from "../base/tab-channel.ts";
import { atMost, inBackground } from "../base/timers.ts";
import { WRITE_TIMEOUT_MS } from "../transport/request.ts";
import type { Credentials } from "./credentials.ts";
import type { Timeline } from "./reply-order.ts";

/** How long a sign-in waits for one that is under way, or for a sign-out, before it goes ahead. */
const MAX_WAIT_MS = 2000;
/** Another window's write to `localStorage` may show here later than its message does. */
const STORAGE_LAG_MS = 100;

/** A turn begins, or has ended. With no `id`, the user has changed in some other way. */
interface News {
  id?: string;
  at: number;
  isSignOut?: boolean;
  hasEnded?: true;
  hasDecided?: boolean;
  /** A new client asks what is under way. */
  isHello?: true;
}

interface OwnTurn {
  at: number;
  isSignOut: boolean;
  request: AbortController;
}

interface Listeners {
  /** Something has happened elsewhere, after which the credentials may be others. */
  onNews(hasDecided: boolean): void;
  onQuiet(): void;
}

/** Lets the clients of one browser know of each other's sign-ins and sign-outs. Each of those is a turn. */
export class Turns {
  readonly #timeline: Timeline;
  readonly #credentials: Credentials;
  readonly #listeners: Listeners;
  readonly #bus: Bus<News>;
  readonly #own = new Map<string, OwnTurn>();
  readonly #waiting: (() => void)[] = [];

  constructor(url: string, timeline: Timeline, credentials: Credentials, listeners: Listeners) {
    this.#timeline = timeline;
    this.#credentials = credentials;
    this.#listeners = listeners;
    this.#bus = openBus(`eco-auth ${credentials.isCookie ? "" : "token "}${url}`, credentials.scope, (news) =>
      this.#hear(news),
    );
    this.#bus.post({ at: 0, isHello: true });
  }

  /** Undefined when there is nothing to wait for. */
  untilQuiet(): Promise<void> | undefined {
    return this.#timeline.isQuiet
      ? undefined
      : atMost(MAX_WAIT_MS, new Promise<void>((resume) => this.#waiting.push(resume)));
  }

  /** Its request is aborted if it has to give way. Returns what ends the turn. */
  begin(turn: OwnTurn): (hasDecided: boolean) => Promise<void> {
    const { at, isSignOut } = turn;
    const id = String(Math.random());
    this.#giveWay({ at, isSignOut });
    this.#own.set(id, turn);
    this.#timeline.beginTurn(id, isSignOut);
    this.#bus.post({ id, at, isSignOut });
    return async (hasDecided) => {
      this.#own.delete(id);
      this.#giveWay({ at, isSignOut, hasDecided });
      this.#end(id);
      await this.#credentials.sync();
      this.#bus.post({ id, at, isSignOut, hasEnded: true, hasDecided });
    };
  }

  /** Has the others ask again. */
  tell(hasDecided: boolean): void {
    this.#bus.post({ at: this.#timeline.now(), hasEnded: true, hasDecided });
  }

  /** For a page that goes away, as one does right after signing out. The others must not wait for it. */
  readonly abandon = (): void => {
    for (const [id, { request }] of this.#own) {
      this.#bus.post({ id, at: 0, hasEnded: true });
      if (this.#credentials.isCookie) request.abort();
    }
  };

  close(): void {
    this.#bus.close();
  }

  /**
   * The browser obeys the Set-Cookie of a late reply, whoever has signed in since. Only an aborted one sets nothing.
   * So a turn gives way to a later one of the other kind, and a sign-in to a later one that has worked.
   */
  #giveWay(later: News): void {
    if (!this.#credentials.isCookie) return;
    for (const { at, isSignOut, request } of this.#own.values()) {
      if (at < later.at && (isSignOut !== Boolean(later.isSignOut) || (!isSignOut && later.hasDecided)))
        request.abort();
    }
  }

  #end(id: string): void {
    this.#timeline.endTurn(id);
    if (!this.#timeline.isQuiet) return;
    for (const resume of this.#waiting.splice(0)) resume();
    this.#listeners.onQuiet();
  }

  /** An earlier release posts null. */
  #hear(given: News | null): void {
    const news = given ?? { at: 0, hasEnded: true, hasDecided: true };
    const { id, at, isSignOut = false, hasDecided = false } = news;
    this.#timeline.now(at);
    if (hasDecided) this.#timeline.decide(at);
    if (id) this.#giveWay(news);
    if (news.isHello) {
      for (const [id, turn] of this.#own) this.#bus.post({ id, at: turn.at, isSignOut: turn.isSignOut });
    } else if (id && !news.hasEnded) {
      this.#timeline.beginTurn(id, isSignOut);
      // Its window may crash before it has ended.
      inBackground(() => this.#timeline.hasTurn(id) && this.#end(id), WRITE_TIMEOUT_MS);
    } else {
      this.#listeners.onNews(hasDecided);
      if (id) inBackground(() => this.#end(id), this.#credentials.isCookie ? 0 : STORAGE_LAG_MS);
    }
  }
}
