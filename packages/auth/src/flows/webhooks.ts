import { randomUUID } from "node:crypto";
import { addMs } from "../base/time.ts";
import type { AuthEvent, TeamEvent } from "../parts/host-events.ts";
import { GIVE_UP_AFTER_MS } from "../parts/webhooks/retries.ts";
import type { Core } from "./core.ts";

export async function queueWebhook(core: Core, event: AuthEvent | TeamEvent): Promise<void> {
  const createdAt = core.now();
  const { type, ...data } = event;
  const body = JSON.stringify({ type, timestamp: createdAt, data });
  // A user is created once, so that event has one id however often it is queued.
  const id = event.type === "user.created" ? `msg_created_${event.usuario.id}` : `msg_${randomUUID()}`;
  const webhook = { id, body, createdAt };
  await core.store.webhooks.add(webhook).catch((error: unknown) => {
    core.webhookSender?.queueLater(webhook);
    throw error;
  });
  const { serverless, housekeeping } = core.settings;
  if (serverless && housekeeping)
    core.background.run("send a webhook", async () => core.webhookSender?.sendDue("first"));
  else core.webhookSender?.wake();
}

/**
 * Waiting webhooks hold users' data. So old ones are deleted even when webhooks have been turned off and no sender
 * runs.
 */
export async function dropUnsentWebhooks({ settings, store, logger, now }: Core): Promise<void> {
  if (settings.webhookUrl) return;
  const cutOff = addMs(now(), -GIVE_UP_AFTER_MS);
  const { oldest } = await store.webhooks.backlog();
  if (!oldest || oldest >= cutOff) return;
  logger.error({}, "Gave up on the webhooks that have waited three days, since no webhook URL is set");
  await store.webhooks.deleteBefore(cutOff);
}
