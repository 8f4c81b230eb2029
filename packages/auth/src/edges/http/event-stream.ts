import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";
import { type Exchange, setHeaders } from "./exchange.ts";

const HEADERS = {
  "Content-Type": "text/event-stream; charset=utf-8",
  // These two keep compression middleware and nginx from holding events back.
  "Cache-Control": "no-store, no-transform",
  "X-Accel-Buffering": "no",
};

/** Answers with Server-Sent Events until the events end or the client leaves. A refusal comes before any byte. */
export async function sendEventStream(
  exchange: Exchange,
  subscribe: (signal: AbortSignal) => Promise<AsyncIterable<unknown>>,
): Promise<void> {
  const events = (await subscribe(exchange.signal))[Symbol.asyncIterator]();
  let next = await events.next();
  setHeaders(exchange, HEADERS);
  if (exchange.method === "HEAD") {
    await events.return?.();
    return exchange.send(200);
  }
  const stream = exchange.openStream(200);

  function send(text: string): void {
    // A client that has stopped reading is dropped rather than buffered for.
    if (!stream.write(text)) stream.drop();
  }

  const isTimed = /[?&]timed\b/.test(exchange.url);
  const heartbeat = setInterval(send, HEARTBEAT_MS, ": heartbeat\n\n");
  try {
    for (; !next.done; next = await events.next())
      send(`${isTimed ? `id: ${Date.now()}\n` : ""}data: ${JSON.stringify(next.value)}\n\n`);
  } finally {
    clearInterval(heartbeat);
    stream.end();
  }
}
