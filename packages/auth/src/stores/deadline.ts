import { AuthError } from "../base/errors.ts";
import { STORE_DEADLINE_MS } from "../parts/store.ts";

/**
 * Rejects with `UNAVAILABLE` on any failure or at the deadline, since a driver would wait on a frozen server for ever.
 */
export function withDeadline<Result>(server: string, work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void =>
      reject(cause instanceof AuthError ? cause : new AuthError("UNAVAILABLE", { cause }));
    const stop = new AbortController();
    const timer = setTimeout(() => {
      fail(new Error(`${server} gave no answer in ${STORE_DEADLINE_MS} ms`));
      stop.abort();
    }, STORE_DEADLINE_MS);
    const run = async (): Promise<Result> => work(stop.signal);
    run()
      .then(resolve, fail)
      .finally(() => clearTimeout(timer));
  });
}
