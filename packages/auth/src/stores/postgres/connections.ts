import pLimit, { type LimitFunction } from "p-limit";
import type { Pool, PoolClient } from "pg";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import { withDeadline } from "../deadline.ts";
import { cancelQuery } from "./cancel.ts";
import { codeOf, DEADLOCK, isConnectionLost } from "./errors.ts";
import { createRunner, type Run } from "./statements.ts";

/**
 * This bounds the requests for a connection that missed their deadline. Nothing can remove them from the pool's queue.
 */
const MAX_ABANDONED_WAITS = 100;

/**
 * These settings override the server's defaults until the transaction ends. Each statement sees what was committed
 * before it. A commit is answered only once it is on every synchronous server's disk. A process that freezes halfway
 * does not keep its locks.
 */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = ${STORE_DEADLINE_MS};
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') <> 'remote_apply'`;

/** Without a listener, an error on an idle connection ends the process. The pool drops that connection by itself. */
function ignore(): void {}

interface Lease {
  run: Run;
  /** Set by the work once it is no longer safe to start over. */
  isPastRetry: boolean;
  /** Set by work that failed and left the connection as it found it. */
  isClean: boolean;
}

/** Borrows from a pool, which may be the host's, within the store's deadline. */
export class Connections {
  readonly #pool: Pool;
  readonly #size: number;
  /** Writes may have half of the pool, so the guard's reads go on while they wait for a lock. */
  readonly #writes: LimitFunction;
  readonly #runOn = createRunner();
  readonly #waitingForUse = new Set<() => void>();
  #abandonedWaits = 0;

  constructor(pool: Pool) {
    this.#pool = pool.on("error", ignore);
    this.#size = pool.options.max;
    this.#writes = pLimit(Math.ceil(this.#size / 2));
  }

  read<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    return withDeadline("PostgreSQL", (signal) => this.#withRetries(({ run }) => work(run), signal));
  }

  /**
   * Runs `work` in a transaction, again if need be. Once its time has run out it is never committed. `recover` gets
   * the error of a transaction that was rolled back, and may give a result in its place.
   */
  write<Result>(work: (run: Run) => Promise<Result>, recover?: (error: unknown) => Result): Promise<Result> {
    async function transact(lease: Lease): Promise<Result> {
      const { run } = lease;
      await run(BEGIN);
      try {
        const result = await work(run);
        lease.isPastRetry = true;
        await run("COMMIT");
        return result;
      } catch (error) {
        if (isConnectionLost(error)) throw error;
        await run("ROLLBACK");
        // After a failover the address may lead to a new primary, which only a new connection reaches.
        lease.isClean = !codeOf(error).startsWith("25");
        if (recover) return recover(error);
        throw error;
      }
    }
    return withDeadline("PostgreSQL", (signal) => this.#writes(() => this.#withRetries(transact, signal)));
  }

  onNextUse(work: () => void): void {
    this.#waitingForUse.add(work);
  }

  letGo(): void {
    this.#pool.off("error", ignore);
  }

  /**
   * Every idle connection may have been closed while the pool slept, so we try at most once more than the pool's size.
   */
  async #withRetries<Result>(work: (lease: Lease) => Promise<Result>, signal: AbortSignal): Promise<Result> {
    for (let tries = 0; ; tries++) {
      const client = await this.#borrow(signal);
      const run: Run = (sql, parameters) => {
        signal.throwIfAborted();
        return this.#runOn(client)(sql, parameters);
      };
      const lease = { run, isPastRetry: false, isClean: false };
      try {
        return await this.#use(client, lease, work, signal);
      } catch (error) {
        const isPassing = isConnectionLost(error) || codeOf(error) === DEADLOCK;
        if (!isPassing || lease.isPastRetry || tries >= this.#size) throw error;
      }
    }
  }

  #borrow(signal: AbortSignal): Promise<PoolClient> {
    signal.throwIfAborted();
    if (this.#abandonedWaits >= MAX_ABANDONED_WAITS) throw new Error("the pool has no connection to give");
    const waiting = [...this.#waitingForUse];
    this.#waitingForUse.clear();
    for (const work of waiting) work();

    return new Promise((resolve, reject) => {
      const abandon = (): void => {
        this.#abandonedWaits++;
        reject(signal.reason);
      };
      signal.addEventListener("abort", abandon);
      // With a promise there would be a moment in which neither the pool nor we listen for the connection's errors.
      this.#pool.connect((error, client) => {
        signal.removeEventListener("abort", abandon);
        if (signal.aborted) {
          this.#abandonedWaits--;
          client?.release();
        } else if (client) resolve(client.on("error", ignore));
        else reject(error);
      });
    });
  }

  /** A connection goes back to the pool only when it is known to be idle. Any other is closed. */
  async #use<Result>(
    client: PoolClient,
    lease: Lease,
    work: (lease: Lease) => Promise<Result>,
    signal: AbortSignal,
  ): Promise<Result> {
    function release(isIdle: boolean): void {
      if (isIdle) client.off("error", ignore);
      client.release(!isIdle);
    }
    const abandon = (): void => void cancelQuery(client).then(() => release(false));
    signal.addEventListener("abort", abandon);
    try {
      const result = await work(lease);
      lease.isClean = true;
      return result;
    } finally {
      signal.removeEventListener("abort", abandon);
      // A cancellation that is on its way must not meet the next borrower's query.
      if (!signal.aborted) release(lease.isClean);
    }
  }
}
