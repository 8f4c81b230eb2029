import { absoluteUrl } from "../base/browser.ts";
import type { ApiError } from "../base/errors.ts";
import type { Credentials } from "../session/credentials.ts";
import type { Session } from "../session/session.ts";
import type { Send } from "../transport/request.ts";
import { isStatus, type OnEvent, type OnUnsupported, readEventStream } from "./event-stream.ts";
import { shareStream } from "./shared-stream.ts";

export interface LiveEvents {
  /** Delivers the events of whoever is signed in, until `signal` aborts. */
  subscribe(signal: AbortSignal, onEvent: OnEvent, onUnsupported?: OnUnsupported): void;
  /** Switches to another stream if the session has changed. */
  update(): void;
}

interface Stream {
  key: string;
  stop: AbortController;
  /** The last event that said whether the stream is open. */
  lastStatus?: Parameters<OnEvent>;
}

/** Gives all subscribers of one client the same stream, which is open only while there is a subscriber. */
export function createLiveEvents(baseUrl: string, send: Send, credentials: Credentials, session: Session): LiveEvents {
  const subscribers = new Set<{ onEvent: OnEvent; onUnsupported?: OnUnsupported }>();
  let current: Stream | undefined;
  /** This is set once the server has said that it offers no event stream. */
  let unsupported: ApiError | undefined;

  /**
   * Tabs share a stream when they agree on this name. The end of a token is enough to tell tokens apart.
   * The name changes when a ban ends, so that the stream reopens at once and not after its back-off.
   */
  function streamName(): string {
    const { user, status } = session.state;
    return `eco-auth events ${absoluteUrl(baseUrl)} ${credentials.get()?.slice(-16) ?? user?.id} ${status === "banned"}`;
  }

  /** Closing the stream makes another tab the leader, so each tab asks once and gets the same answer. */
  function stopForGood(error: ApiError): void {
    unsupported = error;
    const dropped = [...subscribers];
    subscribers.clear();
    update();
    for (const { onUnsupported } of dropped) queueMicrotask(() => onUnsupported?.(error));
  }

  function update(): void {
    const name = streamName();
    const key = subscribers.size > 0 ? name + session.credentialsId : undefined;
    if (key === current?.key) return;
    current?.stop.abort();
    current = undefined;
    if (!key) return;
    const stream: Stream = { key, stop: new AbortController() };
    current = stream;
    const open = (signal: AbortSignal, onEvent: OnEvent): void =>
      readEventStream(baseUrl, send, signal, onEvent, stopForGood);
    shareStream(name, credentials.scope, stream.stop.signal, open, (...event) => {
      if (isStatus(event[0])) stream.lastStatus = event;
      // The copy lets every subscriber get the event, even if the first subscriber reacts by closing the stream.
      for (const { onEvent } of [...subscribers]) onEvent(...event);
    });
  }

  return {
    update,
    subscribe(signal, onEvent, onUnsupported) {
      const stream = current;
      const subscriber = { onEvent, onUnsupported };
      subscribers.add(subscriber);
      if (unsupported) return stopForGood(unsupported);
      signal.addEventListener("abort", () => {
        subscribers.delete(subscriber);
        update();
      });
      update();
      // A subscriber that joins an open stream still gets its `ready` event.
      const status = stream?.lastStatus;
      if (status) queueMicrotask(() => current === stream && !signal.aborted && onEvent(...status));
    },
  };
}
