import { absoluteUrl } from "./browser.ts";
import type { Credentials } from "./credentials.ts";
import { followStream, type OnEvent } from "./event-stream.ts";
import type { Send } from "./request.ts";
import type { Session } from "./session.ts";
import { shareStream } from "./shared-stream.ts";

export interface LiveEvents {
  /** Follows the events of whoever is signed in, until `signal` aborts. */
  follow(signal: AbortSignal, onEvent: OnEvent): void;
  /** Moves every follower to the stream that the session now calls for. */
  update(): void;
}

export function createLiveEvents(baseUrl: string, send: Send, credentials: Credentials, session: Session): LiveEvents {
  const followers = new Set<() => void>();

  /** The end of a token's signature tells it from any other. A ban's end starts a new stream, with no back-off to wait out. */
  function streamName(): string {
    const { user, status } = session.state;
    return `eco-auth events ${absoluteUrl(baseUrl)} ${credentials.get()?.slice(-16) ?? user?.id} ${status === "banned"}`;
  }

  return {
    follow(signal, onEvent) {
      let joined: { key: string; stop: AbortController } | undefined;
      function join(): void {
        const name = streamName();
        const key = name + session.stamp;
        if (key === joined?.key) return;
        joined?.stop.abort();
        joined = { key, stop: new AbortController() };
        const read = (held: AbortSignal, pass: OnEvent): void => followStream(baseUrl, send, held, pass);
        shareStream(name, credentials.scope, joined.stop.signal, read, onEvent);
      }
      followers.add(join);
      signal.addEventListener("abort", () => {
        followers.delete(join);
        joined?.stop.abort();
      });
      join();
    },
    update() {
      for (const join of followers) join();
    },
  };
}
