import { waitAfter } from "../base/back-off.ts";
import { browserWindow } from "../base/browser.ts";
import { inBackground } from "../base/timers.ts";
import type { OnEvent } from "../live/event-stream.ts";
import type { Session } from "./session.ts";

/** No event tells of an edit, and some networks let no stream through. */
const ASK_EVERY_MS = 15_000;

interface Sources {
  refresh(): Promise<unknown>;
  /** Absent when live events are off. */
  followEvents?(signal: AbortSignal, onEvent: OnEvent): void;
}

/** Keeps the session current with no call from the app: it asks whenever there is doubt, and follows the live events. */
export class Follower {
  readonly #session: Session;
  readonly #sources: Sources;
  #watched: { stamp: string; stop?: AbortController } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #isClosed = false;

  constructor(session: Session, sources: Sources) {
    this.#session = session;
    this.#sources = sources;
  }

  /** Starts or stops the work that the present state calls for. */
  update(): void {
    if (this.#isClosed) return;
    const page = browserWindow()?.document;
    const { state, stamp, events } = this.#session;
    // Outside a browser only listeners could hear, and an open stream would keep a script from ending. A hidden
    // tab lets go, and catches up when it is shown.
    const isWatched =
      state.status !== "signed-out" && (page ? !page.hidden || state.status === "loading" : events.hasListeners);
    if (!isWatched || stamp !== this.#watched?.stamp) {
      this.#stop();
      if (isWatched) {
        this.#watched = { stamp };
        this.#askAfter(ASK_EVERY_MS);
        this.#session.isInDoubt ||= state.status === "loading";
      }
    }
    if (this.#watched && !this.#watched.stop && state.status !== "loading") {
      this.#watched.stop = new AbortController();
      this.#sources.followEvents?.(this.#watched.stop.signal, (event, time) => this.#session.hear(event, time));
    }
    if (this.#session.isInDoubt) this.#ask();
  }

  close(): void {
    this.#isClosed = true;
    this.#stop();
  }

  #stop(): void {
    this.#watched?.stop?.abort();
    this.#watched = undefined;
    clearTimeout(this.#timer);
  }

  #askAfter(ms: number): void {
    clearTimeout(this.#timer);
    if (this.#watched) this.#timer = inBackground(() => this.#session.doubt(), ms);
  }

  #ask(): void {
    this.#session.isInDoubt = false;
    this.#askAfter(ASK_EVERY_MS);
    this.#sources.refresh().then(
      () => {
        this.#failures = 0;
      },
      () => this.#askAfter(Math.min(waitAfter(this.#failures++), ASK_EVERY_MS)),
    );
  }
}
