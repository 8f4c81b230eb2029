const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 30_000;

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    function finish(): void {
      clearTimeout(timer);
      signal.removeEventListener("abort", finish);
      resolve();
    }
    const timer = setTimeout(finish, ms);
    signal.addEventListener("abort", finish);
  });
}

/** The delay doubles with each failure. Its random part keeps clients from all returning to a restarted server at once. */
export function backOffDelay(earlierFailures: number): number {
  return Math.min(FIRST_WAIT_MS * 2 ** earlierFailures, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);
}

/** Runs `attempt` again and again until `signal` aborts, waiting longer each time unless it calls `reset`. */
export async function repeatWithBackOff(
  signal: AbortSignal,
  attempt: (reset: () => void) => Promise<unknown>,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures++) {
    await attempt(() => {
      failures = 0;
    }).catch(() => {});
    if (!signal.aborted) await pause(backOffDelay(failures), signal);
  }
}
