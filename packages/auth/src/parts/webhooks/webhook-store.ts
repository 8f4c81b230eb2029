/** A webhook that its receiver has not yet accepted. */
export interface Webhook {
  id: string;
  /** The JSON to post, which is the same at each try. */
  body: string;
  createdAt: Date;
  /** How many times it has been claimed. */
  tries: number;
}

/**
 * The lane `first` holds untried webhooks, newest first. The lane `retry` holds the rest, in the order they fell due.
 */
export type Lane = "first" | "retry";

/** An outcome says when to try a webhook again. A null `dueAt` removes the webhook. */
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
  /** Claims webhooks that are due at `now`. No other caller gets them before `until`, and any caller may after that. */
  claim(lane: Lane, now: Date, until: Date, limit: number): Promise<Webhook[]>;
  settle(outcomes: Outcome[]): Promise<void>;
  backlog(): Promise<Backlog>;
  deleteBefore(time: Date): Promise<void>;
}
