import { createParser } from "eventsource-parser";
import { repeatWithBackOff } from "../base/back-off.ts";
import { ApiError } from "../base/errors.ts";
import type { LiveEvent } from "../router-types.ts";
import { type Send, serverTimeOf } from "../transport/request.ts";

/** A stream that sends nothing in this time is being buffered. Some proxies and React Native's `fetch` do that. */
const FIRST_EVENT_MS = 10_000;
/** After three missed heartbeats the connection is taken to be dead, even though nobody closed it. */
const SILENCE_MS = 45_000;

/** The client's own stream also tells when the user's memberships change. */
export type StreamEvent = LiveEvent | { type: "teams" };
export type OnEvent = (event: StreamEvent, serverTime?: number) => void;

/** Whether an event says that the stream has opened or ended. */
export function isStatus({ type }: StreamEvent): boolean {
  return type !== "role" && type !== "teams";
}

/** Hears that the server offers no event stream at all, as in serverless mode. */
export type OnUnsupported = (error: ApiError) => void;

/** Turns a refusal into the event that an open stream would have carried. */
async function refusalAsEvent(reply: Response): Promise<LiveEvent | null> {
  const code = reply.headers.get("X-Error-Code");
  const body = await reply.json();
  if (code === "USER_BANNED") return { type: "banned", banReason: body.banReason, banHasta: body.banHasta };
  return code?.startsWith("TOKEN_") ? { type: "revoked" } : null;
}

/** Reads one connection to the event stream, until it ends or `signal` aborts. */
async function readConnection(
  url: string,
  send: Send,
  signal: AbortSignal,
  onEvent: OnEvent,
  onUnsupported: OnUnsupported,
): Promise<void> {
  const connection = new AbortController();
  const disconnect = (): void => connection.abort();
  let silence = setTimeout(disconnect, FIRST_EVENT_MS);
  signal.addEventListener("abort", disconnect);
  try {
    const reply = await send(url, { signal: connection.signal });
    if (reply.status === 404 && reply.headers.get("X-Error-Code") === "NOT_CONFIGURED") {
      const body = await reply.json().catch(() => null);
      onUnsupported(new ApiError(body?.message ?? "NOT_CONFIGURED", { status: 404, code: "NOT_CONFIGURED" }));
      return;
    }
    if (!reply.ok) {
      const event = await refusalAsEvent(reply);
      if (event) onEvent(event, serverTimeOf(reply));
      return;
    }
    const parser = createParser({ onEvent: ({ data, id }) => onEvent(JSON.parse(data), Number(id) || undefined) });
    const reader = reply.body?.getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      clearTimeout(silence);
      silence = setTimeout(disconnect, SILENCE_MS);
      parser.feed(decoder.decode(chunk.value, { stream: true }));
    }
  } finally {
    clearTimeout(silence);
    signal.removeEventListener("abort", disconnect);
    disconnect();
  }
}

/** Reads the event stream until `signal` aborts, and reconnects whenever it breaks. */
export function readEventStream(
  baseUrl: string,
  send: Send,
  signal: AbortSignal,
  onEvent: OnEvent,
  onUnsupported: OnUnsupported,
): void {
  repeatWithBackOff(signal, (reset) => {
    const deliver: OnEvent = (event, serverTime) => {
      if (event.type === "ready") reset();
      if (!signal.aborted) onEvent(event, serverTime);
    };
    // The URL differs each time, because a browser delays a request while another tab waits for the same URL.
    return readConnection(`${baseUrl}/user/eventos?teams&timed=${Date.now()}`, send, signal, deliver, onUnsupported);
  });
}
