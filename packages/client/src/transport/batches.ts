import type { Operation } from "@trpc/client";
import { type ApiError, badReply, refusal, unanswered } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { AuthErrorShape } from "../router-types.ts";
import { requestInTime, type Send, serverTimeOf } from "./request.ts";

/** The server's limit. */
const MAX_BATCH_SIZE = 50;
const MAX_URL_LENGTH = 8000;

export interface Outcome {
  data?: unknown;
  error?: ApiError;
  serverTime?: number;
}

export type Call = Pick<Operation, "type" | "path" | "input"> & { signal: AbortSignal };
type Waiting = Call & { settle(outcome: Outcome): void };
type Entry = { result?: { data: unknown }; error?: AuthErrorShape } | undefined;

/**
 * Sends the calls of one moment together, as tRPC's `httpBatchLink` does. That link is a seventh of the size that
 * this package may have, and reports a proxy's error page as a syntax error. What it returns never rejects.
 */
export function createBatcher(baseUrl: string, send: Send, messages: Messages): (call: Call) => Promise<Outcome> {
  let waiting: Waiting[] = [];

  function requestFor(calls: Call[]): [url: string, init: RequestInit] {
    const url = `${baseUrl}/trpc/${calls.map(({ path }) => path)}?batch=1`;
    const inputs = JSON.stringify({ ...calls.map(({ input }) => input) });
    return calls[0]?.type === "query"
      ? [`${url}&input=${encodeURIComponent(inputs)}`, { method: "GET" }]
      : [url, { method: "POST", headers: { "Content-Type": "application/json" }, body: inputs }];
  }

  function outcomeOf(entry: Entry, reply: Response): Outcome {
    const serverTime = serverTimeOf(reply);
    if (entry?.error?.data?.appCode) return { error: refusal(entry.error, entry.error.data.appCode), serverTime };
    return entry?.result ? { data: entry.result.data, serverTime } : { error: badReply(messages, reply.status) };
  }

  async function sendBatch(calls: Waiting[]): Promise<void> {
    const stop = new AbortController();
    for (const call of calls)
      call.signal.addEventListener("abort", () => calls.every(({ signal }) => signal.aborted) && stop.abort());
    const [url, init] = requestFor(calls);
    const { reply, json } = await requestInTime(send, url, { ...init, signal: stop.signal });
    for (const [index, { settle }] of calls.entries())
      settle(outcomeOf(Array.isArray(json) ? json[index] : json, reply));
  }

  function flush(): void {
    const batches: Waiting[][] = [];
    for (const call of waiting.filter(({ signal }) => !signal.aborted)) {
      const fits = (calls: Call[]): boolean =>
        calls[0]?.type === call.type &&
        calls.length < MAX_BATCH_SIZE &&
        requestFor([...calls, call])[0].length <= MAX_URL_LENGTH;
      batches.find(fits)?.push(call) ?? batches.push([call]);
    }
    waiting = [];
    for (const calls of batches) {
      sendBatch(calls).catch((cause) => {
        for (const { settle } of calls) settle({ error: unanswered(messages, "NETWORK", cause) });
      });
    }
  }

  return (call) =>
    new Promise((settle) => {
      const abort = (): void => settle({ error: unanswered(messages, "ABORTED") });
      if (call.signal.aborted) return abort();
      call.signal.addEventListener("abort", abort);
      try {
        // An input that is no JSON fails alone, before it joins a batch.
        requestFor([call]);
        if (waiting.push({ ...call, settle }) === 1) setTimeout(flush);
      } catch (cause) {
        settle({ error: unanswered(messages, "NETWORK", cause as Error) });
      }
    });
}
