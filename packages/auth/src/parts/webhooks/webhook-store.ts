/** A webhook that its receiver has not yet accepted. */
export interface Webhook {
  id: string;
  /** The JSON to post, which is the same at each try. */
  body: string;
  createdAt: Date;
  /** How many times it has been claimed. */
  tries: number;
}

/** Those never tried come newest first, and the rest in the order that they fell due. */
export type Lane = "first" | "retry";

/** When to try one again. Null removes it. */
export interface Outcome {
  id: string;
  dueAt: Date | null;
}

export interface Backlog {
  count: number;
  oldest: Date | null;
}

export interface WebhookStore {
  /** Does nothing when a webhook with this id is waiting. */
  add(webhook: Omit<Webhook, "tries">): Promise<void>;
  /** Takes some that are due at `now`. Nobody else gets them before `until`, and anybody may after it. */
  claim(lane: Lane, now: Date, until: Date, limit: number): Promise<Webhook[]>;
  settle(outcomes: Outcome[]): Promise<void>;
  backlog(): Promise<Backlog>;
  deleteBefore(time: Date): Promise<void>;
}
