import { createHmac } from "node:crypto";
import { toSeconds } from "../../base/time.ts";
import type { Webhook } from "./webhook-store.ts";

export const POST_DEADLINE_MS = 10_000;

export interface Receiver {
  url: string;
  key: Buffer;
}

/** One try, signed as Standard Webhooks says, and signed anew since receivers refuse an old time. It rejects unless a 2xx comes. */
export async function post(
  { url, key }: Receiver,
  { id, body }: Webhook,
  now: Date,
  stop: AbortController,
): Promise<void> {
  const timestamp = toSeconds(now);
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  const timer = setTimeout(() => stop.abort(new Error(`no answer in ${POST_DEADLINE_MS} ms`)), POST_DEADLINE_MS);
  try {
    const reply = await fetch(url, {
      method: "POST",
      headers: {
        "Content-Type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": String(timestamp),
        "webhook-signature": `v1,${signature}`,
      },
      body,
      redirect: "manual",
      signal: stop.signal,
    });
    reply.body?.cancel().catch(() => {});
    if (!reply.ok) throw new Error(`the receiver answered ${reply.status}`);
  } finally {
    clearTimeout(timer);
  }
}
