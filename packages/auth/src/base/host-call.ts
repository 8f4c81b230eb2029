const HOST_DEADLINE_MS = 5000;

/** Runs a function of the host's, and rejects if it throws or has not settled in time. A late result is ignored. */
export function callHost<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`it took over ${HOST_DEADLINE_MS} ms`)), HOST_DEADLINE_MS);
    const run = async (): Promise<Result> => work();
    run()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
