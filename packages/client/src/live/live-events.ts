import { absoluteUrl } from "../base/browser.ts";
import type { Credentials } from "../session/credentials.ts";
import type { Session } from "../session/session.ts";
import type { Send } from "../transport/request.ts";
import { followStream, type OnEvent } from "./event-stream.ts";
import { shareStream } from "./shared-stream.ts";

export interface LiveEvents {
  /** Follows the events of whoever is signed in, until `signal` aborts. */
  follow(signal: AbortSignal, onEvent: OnEvent): void;
  /** Moves to the stream that the session now calls for. */
  update(): void;
}

interface Joined {
  key: string;
  stop: AbortController;
  last?: Parameters<OnEvent>;
}

export function createLiveEvents(baseUrl: string, send: Send, credentials: Credentials, session: Session): LiveEvents {
  const followers = new Set<OnEvent>();
  let joined: Joined | undefined;

  /** The end of a token's signature tells it from any other. A ban's end starts a new stream, with no back-off to wait out. */
  function streamName(): string {
    const { user, status } = session.state;
    return `eco-auth events ${absoluteUrl(baseUrl)} ${credentials.get()?.slice(-16) ?? user?.id} ${status === "banned"}`;
  }

  function update(): void {
    const name = streamName();
    const key = followers.size > 0 && name + session.stamp;
    if (key === joined?.key) return;
    joined?.stop.abort();
    const stream: Joined | undefined = key ? { key, stop: new AbortController() } : undefined;
    joined = stream;
    if (!stream) return;
    const read = (held: AbortSignal, pass: OnEvent): void => followStream(baseUrl, send, held, pass);
    shareStream(name, credentials.scope, stream.stop.signal, read, (...heard) => {
      if (heard[0].type !== "role") stream.last = heard;
      // All hear an event, even one that makes the first of them leave this stream.
      for (const onEvent of [...followers]) onEvent(...heard);
    });
  }

  return {
    update,
    follow(signal, onEvent) {
      const stream = joined;
      followers.add(onEvent);
      signal.addEventListener("abort", () => {
        followers.delete(onEvent);
        update();
      });
      update();
      // A latecomer learns that the stream is open.
      const last = stream?.last;
      if (last) queueMicrotask(() => joined === stream && !signal.aborted && onEvent(...last));
    },
  };
}
