import { addMs, DAY_MS } from "../base/time.ts";
import type { Core } from "./core.ts";
import { dropUnsentWebhooks } from "./webhooks.ts";

const SWEEP_EVERY_MS = 10 * 60_000;
/** A sign-up outlives its code, so that someone who comes back late can ask for a new one. */
const EXPIRED_CODE_KEPT_MS = 60 * 60_000;

export async function sweep(core: Core): Promise<void> {
  const { store, now, settings } = core;
  await store.codes.deleteExpired(addMs(now(), -EXPIRED_CODE_KEPT_MS));
  await store.counters.deleteExpired(now());
  await store.devices.deleteExpired(now());
  await store.audit.deleteBefore(addMs(now(), -settings.auditRetentionDays * DAY_MS));
  await dropUnsentWebhooks(core);
  // It reads every user, so one instance does it, once a day.
  if ((await store.counters.hit("fill-cut-offs", DAY_MS / 1000)).hits === 1) await store.users.fillCutOffs(now());
}

/** Sweeps now and at intervals, without keeping the process alive. Returns what stops it. */
export function startHousekeeping(core: Core): () => void {
  const run = (): Promise<void> => core.background.run("delete expired records", () => sweep(core));
  const timer = setInterval(run, SWEEP_EVERY_MS).unref();
  run();
  return () => clearInterval(timer);
}
