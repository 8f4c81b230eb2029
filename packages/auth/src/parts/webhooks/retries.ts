import { addMs, DAY_MS, MINUTE_MS } from "../../base/time.ts";
import { Refusal } from "./post.ts";
import type { Webhook } from "./webhook-store.ts";

export const GIVE_UP_AFTER_MS = 3 * DAY_MS;
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 60 * MINUTE_MS;
/** Each wait is cut by up to this share at random, so that webhooks which failed together do not return together. */
const JITTER = 0.25;
const GONE = 410;

/** When to try a webhook again after `error`, or the line for the log if it is given up. */
export function planRetry(
  { createdAt, tries }: Webhook,
  error: unknown,
  now: Date,
): { dueAt: Date } | { giveUp: string } {
  const refusal = error instanceof Refusal ? error : undefined;
  if (refusal?.status === GONE)
    return { giveUp: "Gave up on a webhook, since the receiver says that it is gone. Change or unset WEBHOOK_URL" };
  const msLeft = createdAt.getTime() + GIVE_UP_AFTER_MS - now.getTime();
  if (msLeft <= 0) return { giveUp: "Gave up on a webhook after three days" };
  const backOff = Math.min(FIRST_RETRY_MS * 2 ** (tries - 1), LONGEST_RETRY_MS);
  const jitter = Math.round(backOff * JITTER * Math.random());
  const asked = Math.min(refusal?.waitMs ?? 0, msLeft);
  return { dueAt: addMs(now, asked > backOff - jitter ? asked + jitter : backOff - jitter) };
}
