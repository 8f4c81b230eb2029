import { backOffDelay } from "../base/back-off.ts";
import { browserWindow } from "../base/browser.ts";
import { setBackgroundTimeout } from "../base/timers.ts";
import type { OnEvent } from "../live/event-stream.ts";
import type { Session } from "./session.ts";

/** Polling is needed because no live event reports an edit, and some networks block the event stream. */
const POLL_MS = 15_000;

interface Sources {
  refresh(): Promise<unknown>;
  /** This is absent when live events are off. */
  subscribe?(signal: AbortSignal, onEvent: OnEvent): void;
}

/** Keeps the session current without a call from the app. It polls the server and subscribes to live events. */
export class SessionWatcher {
  readonly #session: Session;
  readonly #sources: Sources;
  #watched: { credentialsId: string; subscription?: AbortController } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #isClosed = false;

  constructor(session: Session, sources: Sources) {
    this.#session = session;
    this.#sources = sources;
  }

  /** Starts or stops the polling and the subscription, to match the session. */
  update(): void {
    if (this.#isClosed) return;
    const page = browserWindow()?.document;
    const { state, credentialsId, events } = this.#session;
    // A hidden tab stops watching, and catches up when it is shown. Outside a browser the client watches only while
    // it has a listener, because an open stream keeps a script from ending.
    const shouldWatch =
      state.status !== "signed-out" && (page ? !page.hidden || state.status === "loading" : events.hasListeners);
    if (!shouldWatch || credentialsId !== this.#watched?.credentialsId) this.#stop();
    if (shouldWatch && !this.#watched) {
      this.#watched = { credentialsId };
      this.#pollAfter(POLL_MS);
      this.#session.needsRefresh ||= state.status === "loading";
    }
    if (this.#watched && !this.#watched.subscription && state.status !== "loading") {
      this.#watched.subscription = new AbortController();
      const { signal } = this.#watched.subscription;
      this.#sources.subscribe?.(signal, (event, serverTime) => this.#session.applyLiveEvent(event, serverTime));
    }
    if (this.#session.needsRefresh) this.#refresh();
  }

  close(): void {
    this.#isClosed = true;
    this.#stop();
  }

  #stop(): void {
    this.#watched?.subscription?.abort();
    this.#watched = undefined;
    clearTimeout(this.#timer);
  }

  #pollAfter(ms: number): void {
    clearTimeout(this.#timer);
    if (this.#watched) this.#timer = setBackgroundTimeout(() => this.#session.revalidate(), ms);
  }

  #refresh(): void {
    this.#session.needsRefresh = false;
    this.#pollAfter(POLL_MS);
    this.#sources.refresh().then(
      () => {
        this.#failures = 0;
      },
      () => this.#pollAfter(Math.min(backOffDelay(this.#failures++), POLL_MS)),
    );
  }
}
