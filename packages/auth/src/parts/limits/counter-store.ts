export interface Count {
  hits: number;
  /** Until the window that the first hit opened ends. */
  msLeft: number;
}

/** Fixed-window counters that all instances share. */
export interface CounterStore {
  /** Atomic: concurrent hits each get a count of their own. */
  hit(key: string, windowS: number): Promise<Count>;
  read(key: string): Promise<Count | null>;
  clear(key: string): Promise<void>;
  deleteExpired(now: Date): Promise<void>;
}
