export interface Count {
  hits: number;
  /** When the window that the first hit opened ends, in milliseconds since the epoch. */
  endsAt: number;
}

/** Fixed-window counters that all instances share. They follow `Date.now()`. */
export interface CounterStore {
  /** Atomic: concurrent hits each get a count of their own. */
  hit(key: string, windowS: number): Promise<Count>;
  /** Takes back the hit that returned `count`, unless its window has been replaced. A counter at 0 has no window. */
  giveBack(key: string, count: Count): Promise<void>;
  read(key: string): Promise<Count | null>;
  clear(key: string): Promise<void>;
  deleteExpired(now: Date): Promise<void>;
}
