import type { ServerResponse } from "node:http";
import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";

/** Answers with Server-Sent Events until the events end or the client leaves. A refusal comes before any byte. */
export async function sendEventStream(
  res: ServerResponse,
  subscribe: (signal: AbortSignal) => Promise<AsyncIterable<unknown>>,
): Promise<void> {
  if (res.destroyed) return;
  const left = new AbortController();
  res.once("close", () => left.abort());
  const events = (await subscribe(left.signal))[Symbol.asyncIterator]();
  let next = await events.next();
  res.writeHead(200, {
    "Content-Type": "text/event-stream; charset=utf-8",
    // These two keep compression middleware and nginx from holding events back.
    "Cache-Control": "no-store, no-transform",
    "X-Accel-Buffering": "no",
  });
  if (res.req.method === "HEAD") return void res.end();

  function send(text: string): void {
    // A client that has stopped reading is dropped rather than buffered for.
    if (!res.write(text)) res.destroy();
  }

  const isTimed = /[?&]timed\b/.test(res.req.url ?? "");
  const heartbeat = setInterval(send, HEARTBEAT_MS, ": heartbeat\n\n");
  try {
    for (; !next.done; next = await events.next())
      send(`${isTimed ? `id: ${Date.now()}\n` : ""}data: ${JSON.stringify(next.value)}\n\n`);
  } finally {
    clearInterval(heartbeat);
    res.end();
  }
}
