import { setImmediate as nextTurn } from "node:timers/promises";
import { describeCause, type Logger } from "./logger.ts";

/** Work that no reply waits for. */
export interface Background {
  /** Starts `work` on a later turn of the event loop. Never rejects: a failure is logged. */
  run(purpose: string, work: () => Promise<unknown>): Promise<void>;
  /**
   * Works like `run`, for clean-up before a reply. It resolves after half a second at the latest, since waiting a
   * second time for a store that has failed would make the reply late.
   */
  runAndWaitBriefly(purpose: string, work: () => Promise<unknown>): Promise<void>;
  /** Resolves when all work started so far has ended. */
  settled(): Promise<void>;
}

const BRIEF_WAIT_MS = 500;

/** `waitUntil` is the host's, and gets each piece of work. */
export function createBackground(logger: Logger, waitUntil?: (work: Promise<unknown>) => void): Background {
  const running = new Set<Promise<void>>();

  const run: Background["run"] = (purpose, work) => {
    const task: Promise<void> = nextTurn()
      .then(work)
      .catch((error: unknown) => logger.error({ cause: describeCause(error) }, `Could not ${purpose}`))
      .then(() => void running.delete(task));
    running.add(task);
    try {
      waitUntil?.(task);
    } catch (error) {
      logger.warn({ cause: describeCause(error) }, `waitUntil failed, so the host may not wait to ${purpose}`);
    }
    return task;
  };

  return {
    run,
    runAndWaitBriefly: (purpose, work) =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, BRIEF_WAIT_MS);
        run(purpose, work).then(() => resolve(clearTimeout(timer)));
      }),
    async settled() {
      await Promise.all(running);
    },
  };
}
