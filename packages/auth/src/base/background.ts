import { setImmediate as nextTurn } from "node:timers/promises";
import { describeCause, type Logger } from "./logger.ts";

/** Work that no reply waits for. */
export interface Background {
  /** Starts `work` on a later turn of the event loop. Never rejects: a failure is logged. */
  run(purpose: string, work: () => Promise<unknown>): Promise<void>;
  /** Resolves when all work started so far has ended. */
  settled(): Promise<void>;
}

export function createBackground(logger: Logger): Background {
  const running = new Set<Promise<void>>();
  return {
    run(purpose, work) {
      const task: Promise<void> = nextTurn()
        .then(work)
        .catch((error: unknown) => logger.error({ cause: describeCause(error) }, `Could not ${purpose}`))
        .then(() => void running.delete(task));
      running.add(task);
      return task;
    },
    async settled() {
      await Promise.all(running);
    },
  };
}
