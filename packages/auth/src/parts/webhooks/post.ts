import { createHmac } from "node:crypto";
import http from "node:http";
import https from "node:https";
import { setImmediate as nextTurn } from "node:timers/promises";
import { toSeconds } from "../../base/time.ts";
import type { Webhook } from "./webhook-store.ts";

export const POST_DEADLINE_MS = 10_000;

export interface Receiver {
  url: string;
  key: Buffer;
}

/** An answer other than 2xx. */
export class Refusal extends Error {
  readonly status: number;
  /** How long the receiver's Retry-After header asks us to wait, or 0. */
  readonly waitMs: number;

  constructor({ statusCode = 0, headers }: http.IncomingMessage, now: Date) {
    super(`the receiver answered ${statusCode}`);
    const asked = headers["retry-after"] ?? "";
    this.status = statusCode;
    this.waitMs = (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - now.getTime()) || 0;
  }
}

/**
 * Posts a webhook once, and rejects unless the answer is 2xx. Each try gets a new Standard Webhooks signature, since
 * receivers refuse an old timestamp.
 */
export async function post(
  { url, key }: Receiver,
  { id, body }: Webhook,
  now: Date,
  stop: AbortController,
): Promise<void> {
  const timestamp = toSeconds(now);
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  const timer = setTimeout(() => stop.abort(new Error(`no answer in ${POST_DEADLINE_MS} ms`)), POST_DEADLINE_MS);
  // This avoids `fetch`, whose failures cost several times as much. With a dead receiver, that cost would slow every
  // request.
  const request = (/^https:/i.test(url) ? https : http).request(url, {
    method: "POST",
    headers: {
      "Content-Type": "application/json",
      "User-Agent": "eco-it-auth",
      "webhook-id": id,
      "webhook-timestamp": String(timestamp),
      "webhook-signature": `v1,${signature}`,
    },
    signal: stop.signal,
  });
  try {
    const reply = await new Promise<http.IncomingMessage>((resolve, reject) =>
      request
        .on("response", resolve)
        .on("error", reject)
        .on("close", () => reject(new Error("the receiver gave no final answer")))
        .end(body),
    );
    // A short answer leaves its connection for the next post, and a long one is cut off.
    reply.resume();
    await nextTurn();
    if (!reply.complete) request.destroy();
    const { statusCode = 0 } = reply;
    if (statusCode < 200 || statusCode > 299) throw new Refusal(reply, now);
  } finally {
    clearTimeout(timer);
  }
}
