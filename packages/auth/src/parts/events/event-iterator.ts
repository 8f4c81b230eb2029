import type { LiveEvent } from "./live-event.ts";

export interface Listener<Event = LiveEvent> {
  onEvent(event: Event): void;
  onEnd(error?: Error): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * Turns events into an async iterator. It subscribes at the first `next`, so an iterator that nobody reads holds no
 * subscription. Unlike a generator's, its `return` acts at once, even while a `next` is waiting.
 */
export function iterateEvents<Event = LiveEvent>(
  subscribe: (listener: Listener<Event>) => Promise<() => void>,
  signal?: AbortSignal,
): AsyncIterableIterator<Event> {
  const unread: Event[] = [];
  const waiting: (() => void)[] = [];
  let subscribed: Promise<void> | undefined;
  let unsubscribe: (() => void) | undefined;
  let hasEnded = false;
  let failure: Error | undefined;

  function wake(): void {
    for (const resume of waiting.splice(0)) resume();
  }

  function end(): void {
    hasEnded = true;
    signal?.removeEventListener("abort", leave);
    unsubscribe?.();
    wake();
  }

  function leave(): void {
    unread.length = 0;
    end();
  }

  async function start(): Promise<void> {
    if (hasEnded || signal?.aborted) return end();
    signal?.addEventListener("abort", leave);
    try {
      unsubscribe = await subscribe({
        onEvent(event) {
          if (!hasEnded) unread.push(event);
          wake();
        },
        onEnd(error) {
          if (!hasEnded) failure = error;
          end();
        },
      });
    } finally {
      if (hasEnded || !unsubscribe) end();
    }
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      subscribed ??= start();
      await subscribed;
      while (unread.length === 0 && !hasEnded) await new Promise<void>((resume) => waiting.push(resume));
      const value = unread.shift();
      if (!value && failure) throw failure;
      return value ? { done: false, value } : DONE;
    },
    async return() {
      leave();
      return DONE;
    },
  };
}
