import { addMs, DAY_MS } from "../base/time.ts";
import type { Core } from "./core.ts";
import { finishInterruptedChanges } from "./teams/teams.ts";
import { dropUnsentWebhooks } from "./webhooks.ts";

const SWEEP_EVERY_MS = 10 * 60_000;
const A_CENTURY_S = 100 * 365 * 86_400;
export const CUT_OFFS_FILLED = "cut-offs-filled";
/**
 * A pending sign-up is kept this long after its code expires, so that someone who comes back late can ask for a new
 * code.
 */
const EXPIRED_CODE_KEPT_MS = 60 * 60_000;

/** Deletes what has expired. A step that fails is logged, and the other steps still run. */
export async function sweep(core: Core): Promise<void> {
  const { store, now, settings } = core;
  const steps: Record<string, () => Promise<void>> = {
    "delete expired codes": () => store.codes.deleteExpired(addMs(now(), -EXPIRED_CODE_KEPT_MS)),
    "delete expired counters": () => store.counters.deleteExpired(now()),
    "delete expired devices": () => store.devices.deleteExpired(now()),
    "delete old audit entries": () => store.audit.deleteBefore(addMs(now(), -settings.auditRetentionDays * DAY_MS)),
    "finish interrupted changes to teams": () => finishInterruptedChanges(core),
    "delete unsent webhooks": () => dropUnsentWebhooks(core),
    "record when 0.1.0 ended a user's tokens": () => fillCutOffsOnce(core),
  };
  for (const [purpose, step] of Object.entries(steps)) await core.background.run(purpose, step);
}

/** Filling the cut-offs reads every user, so it runs only once for a store, and again after an import. */
async function fillCutOffsOnce({ store, now }: Core): Promise<void> {
  if (await store.counters.read(CUT_OFFS_FILLED)) return;
  await store.users.fillCutOffs(now());
  await store.counters.hit(CUT_OFFS_FILLED, A_CENTURY_S);
}

/** Does the timers' work once, for a process that has no timers. A step that fails is logged. */
export async function runJobs(core: Core): Promise<void> {
  for (const lane of ["first", "retry"] as const)
    await core.background.run("send webhooks", async () => core.webhookSender?.sendDue(lane));
  await sweep(core);
}

/**
 * Sweeps now and at intervals, and sends webhooks, without keeping the process alive. Returns a function that stops the
 * sweeps.
 */
export function startHousekeeping(core: Core): () => void {
  core.webhookSender?.startPolling();
  let isStopped = false;
  function run(): void {
    if (!isStopped) core.background.run("delete expired records", () => sweep(core));
  }
  const timer = setInterval(() => core.store.whenAwake(run), SWEEP_EVERY_MS).unref();
  run();
  return () => {
    isStopped = true;
    clearInterval(timer);
  };
}
