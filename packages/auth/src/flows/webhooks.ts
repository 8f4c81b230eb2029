import { randomUUID } from "node:crypto";
import { addMs } from "../base/time.ts";
import type { AuthEvent } from "../parts/settings.ts";
import { GIVE_UP_AFTER_MS } from "../parts/webhooks/sender.ts";
import type { Core } from "./core.ts";

export async function queueWebhook(core: Core, { type, usuario }: AuthEvent): Promise<void> {
  const createdAt = core.now();
  const body = JSON.stringify({ type, timestamp: createdAt, data: { usuario } });
  await core.store.webhooks.add({ id: `msg_${randomUUID()}`, body, createdAt });
  core.webhookSender?.wake();
}

/** They hold users' data, so they must leave even when webhooks have been turned off and no sender gives them up. */
export async function dropUnsentWebhooks({ settings, store, logger, now }: Core): Promise<void> {
  if (settings.webhookUrl) return;
  const cutOff = addMs(now(), -GIVE_UP_AFTER_MS);
  const { oldest } = await store.webhooks.backlog();
  if (!oldest || oldest >= cutOff) return;
  logger.error({}, "Gave up on the webhooks that have waited three days, since no webhook URL is set");
  await store.webhooks.deleteBefore(cutOff);
}
