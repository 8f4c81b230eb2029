import { isObservable, type Observable, observable } from "@trpc/server/observable";

/** Calls `onRefused` once the subscriber may no longer listen. Returns a function that stops watching. */
type Watch = (onRefused: (error: unknown) => void) => () => void;

function guardObservable(source: Observable<unknown, unknown>, watch: Watch): Observable<unknown, unknown> {
  return observable((observer) => {
    const subscription = source.subscribe(observer);
    const stop = watch((error) => observer.error(error));
    return () => {
      stop();
      subscription.unsubscribe();
    };
  });
}

function guardIterator(source: AsyncIterator<unknown>, watch: Watch): AsyncIterator<unknown> {
  const waiting = new Set<(error: unknown) => void>();
  let refusal: unknown;
  let stop: (() => void) | undefined;

  function release(): void {
    stop?.();
    stop = () => {};
  }

  /** A waiting generator runs its `finally` only once it wakes, so `refuse` does not await this function. */
  async function close(): Promise<void> {
    release();
    await source.return?.();
  }

  function refuse(error: unknown): void {
    refusal = error;
    close().catch(() => {});
    for (const reject of waiting) reject(error);
  }

  return {
    async next() {
      if (refusal) throw refusal;
      stop ??= watch(refuse);
      let onRefused = (_error: unknown): void => {};
      try {
        const result = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
          onRefused = reject;
          waiting.add(reject);
          source.next().then(resolve, reject);
        });
        if (result.done) release();
        return result;
      } catch (error) {
        release();
        throw error;
      } finally {
        waiting.delete(onRefused);
      }
    },
    async return(value) {
      release();
      return (await source.return?.(value)) ?? { done: true, value };
    },
  };
}

/** Wraps a host's subscription, an observable or an async iterable, so that it fails as soon as `watch` refuses. */
export function endingWhenRefused(subscription: unknown, watch: Watch): unknown {
  if (isObservable(subscription)) return guardObservable(subscription, watch);
  const iterate = (subscription as Partial<AsyncIterable<unknown>> | null)?.[Symbol.asyncIterator];
  if (!iterate) return subscription;
  // The wrapper is both an iterable and an iterator, like the generator that it replaces.
  return Object.assign(guardIterator(iterate.call(subscription), watch), {
    [Symbol.asyncIterator]() {
      return this;
    },
  });
}
