import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../base/errors.ts";
import { STORE_DEADLINE_MS } from "../parts/store.ts";

const MAX_PAUSE_MS = 25;

/** Repeats `attempt` while it returns `"changed"`, which means that another write came first. */
export async function untilWritten<Result>(attempt: () => Promise<Result | "changed">): Promise<Result> {
  const endsAt = performance.now() + STORE_DEADLINE_MS;
  for (;;) {
    const result = await attempt();
    if (result !== "changed") return result;
    if (performance.now() > endsAt) throw new AuthError("UNAVAILABLE", { cause: new Error("the team kept changing") });
    await sleep(Math.random() * MAX_PAUSE_MS);
  }
}
