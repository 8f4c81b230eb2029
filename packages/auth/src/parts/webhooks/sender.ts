import { setImmediate as nextTurn } from "node:timers/promises";
import { describeCause, type Logger } from "../../base/logger.ts";
import { addMs, MINUTE_MS } from "../../base/time.ts";
import { POST_DEADLINE_MS, post, type Receiver } from "./post.ts";
import { planRetry } from "./retries.ts";
import type { Lane, Outcome, Webhook, WebhookStore } from "./webhook-store.ts";

const POLL_MS = 1000;
const POSTS_PER_LANE = 32;
/**
 * This many first tries may run at once while the receiver accepts them, so that a slow receiver delays none of them.
 */
const POSTS_IN_A_BURST = 256;
/** A webhook that a process had claimed when it died is tried again after this long. */
const LEASE_MS = POST_DEADLINE_MS + 5000;
const MAX_UNQUEUED = 1000;

interface LaneState {
  name: Lane;
  posts: Map<AbortController, Promise<void>>;
  /** After a failure the lane waits for the next poll, so a dead receiver costs the same however many webhooks wait. */
  isResting: boolean;
}

interface Ports {
  queue: WebhookStore;
  logger: Logger;
  now(): Date;
}

/**
 * Posts the webhooks that wait in the store, whichever process queued them. Retries have their own lane, so they do not
 * delay new webhooks.
 */
export class WebhookSender {
  readonly #receiver: Receiver;
  readonly #ports: Ports;
  readonly #lanes = (["first", "retry"] as const).map(
    (name): LaneState => ({ name, posts: new Map(), isResting: false }),
  );
  #timer: NodeJS.Timeout | undefined;
  readonly #outcomes: Outcome[] = [];
  readonly #unqueued = new Set<Omit<Webhook, "tries">>();
  #working: Promise<void> | undefined;
  #hasMoreWork = false;
  #isClosed = false;
  #isReceiverFailing = false;
  #warnedAt = Number.NEGATIVE_INFINITY;

  constructor(receiver: Receiver, ports: Ports) {
    this.#receiver = receiver;
    this.#ports = ports;
  }

  startPolling(): void {
    this.#timer = setInterval(() => this.#poll(), POLL_MS).unref();
  }

  /** Posts all of a lane that is due now, with no timer. It stops early when the receiver accepts none of a batch. */
  async sendDue(lane: Lane): Promise<void> {
    const { queue, now } = this.#ports;
    const startedAt = now();
    await this.#queueUnqueued();
    for (let hasMore = true; hasMore && !this.#isClosed; ) {
      const batch = await queue.claim(lane, startedAt, addMs(now(), LEASE_MS), POSTS_PER_LANE);
      const accepted = await Promise.all(batch.map((webhook) => this.#deliver(webhook, new AbortController())));
      await this.#record();
      hasMore = batch.length === POSTS_PER_LANE && accepted.includes(true);
    }
  }

  /** Makes a polling sender look at the queue now, instead of at its next poll. */
  wake(): void {
    this.#hasMoreWork = true;
    if (this.#timer && !this.#isClosed) this.#working ??= this.#work();
  }

  /** Keeps a webhook that the store would not take, and offers it again at each poll while this process lives. */
  queueLater(webhook: Omit<Webhook, "tries">): void {
    if (this.#unqueued.size < MAX_UNQUEUED) this.#unqueued.add(webhook);
  }

  /** Calls off the posts that are under way. They stay in the queue. */
  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await this.#working;
    const posts = this.#lanes.flatMap((lane) => [...lane.posts]);
    for (const [stop] of posts) stop.abort();
    await Promise.all(posts.map(([, posted]) => posted));
    await this.#record().catch(() => {});
  }

  #poll(): void {
    for (const lane of this.#lanes) lane.isResting = false;
    this.wake();
  }

  async #work(): Promise<void> {
    while (this.#hasMoreWork && !this.#isClosed) {
      await nextTurn();
      this.#hasMoreWork = false;
      try {
        await this.#record();
        for (const lane of this.#lanes) await this.#fill(lane);
        await this.#queueUnqueued();
      } catch (error) {
        this.#warn("Webhooks wait, since the store failed", error);
      }
    }
    this.#working = undefined;
  }

  async #queueUnqueued(): Promise<void> {
    for (const webhook of [...this.#unqueued]) {
      await this.#ports.queue.add(webhook);
      this.#unqueued.delete(webhook);
    }
  }

  /** An outcome that is lost only means a second delivery, when the lease ends. */
  async #record(): Promise<void> {
    if (this.#outcomes.length > 0) await this.#ports.queue.settle(this.#outcomes.splice(0));
  }

  async #fill(lane: LaneState): Promise<void> {
    const isBurst = lane.name === "first" && !this.#isReceiverFailing;
    const room = (isBurst ? POSTS_IN_A_BURST : POSTS_PER_LANE) - lane.posts.size;
    if (lane.isResting || room <= 0 || this.#isClosed) return;
    const now = this.#ports.now();
    for (const webhook of await this.#ports.queue.claim(lane.name, now, addMs(now, LEASE_MS), room)) {
      const stop = new AbortController();
      const posted = this.#deliver(webhook, stop).then((isAccepted) => {
        lane.posts.delete(stop);
        if (isAccepted) this.wake();
        else lane.isResting = true;
      });
      lane.posts.set(stop, posted);
    }
  }

  /** Resolves to whether the receiver accepted it. */
  async #deliver(webhook: Webhook, stop: AbortController): Promise<boolean> {
    try {
      await post(this.#receiver, webhook, this.#ports.now(), stop);
      this.#outcomes.push({ id: webhook.id, dueAt: null });
      this.#isReceiverFailing = false;
      return true;
    } catch (error) {
      this.#isReceiverFailing = true;
      this.#outcomes.push({ id: webhook.id, dueAt: this.#nextTry(webhook, error) });
      return false;
    }
  }

  #nextTry(webhook: Webhook, error: unknown): Date | null {
    const now = this.#ports.now();
    if (this.#isClosed) return now;
    const plan = planRetry(webhook, error, now);
    if ("dueAt" in plan) {
      this.#warn("A webhook was not accepted, and will be tried again", error);
      return plan.dueAt;
    }
    this.#ports.logger.error({ webhookId: webhook.id, tries: webhook.tries, cause: describeCause(error) }, plan.giveUp);
    return null;
  }

  /** Warns at most once a minute, since an outage would repeat the warning many times a second. */
  #warn(message: string, error: unknown): void {
    if (performance.now() - this.#warnedAt < MINUTE_MS) return;
    this.#warnedAt = performance.now();
    this.#ports.logger.warn({ cause: describeCause(error) }, message);
  }
}
