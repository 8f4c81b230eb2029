import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import { type Connect, type Connection, type Statement, sqliteCodeOf } from "./driver.ts";
import { explained } from "./files.ts";

export type Value = string | number | null;
export type Parameters = Record<string, Value | undefined>;

const RETRY_MS = 5;
const ROWS_PER_DELETE = 1000;

function isBusy(error: unknown): boolean {
  return sqliteCodeOf(error).startsWith("SQLITE_BUSY");
}

/** One connection, with prepared statements and the store's deadline. */
export class Database {
  readonly connection: Connection;
  readonly #file: string;
  readonly #statements = new Map<string, Statement<unknown>>();

  constructor(connect: Connect, file: string) {
    this.connection = connect(file);
    this.#file = file;
  }

  /** Runs `work`, again while another process holds the lock. Any other failure is `UNAVAILABLE`. */
  async run<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    let deadline: number | undefined;
    for (;;) {
      try {
        return await work();
      } catch (cause) {
        if (cause instanceof AuthError) throw cause;
        deadline ??= performance.now() + STORE_DEADLINE_MS;
        if (!isBusy(cause) || performance.now() > deadline)
          throw new AuthError("UNAVAILABLE", { cause: explained(cause, this.#file) });
        await sleep(RETRY_MS);
      }
    }
  }

  /** Takes the write lock first, so what `work` reads cannot change before it writes. */
  write<Result>(work: () => Result): Promise<Result> {
    return this.run(() => this.connection.transaction(work).immediate());
  }

  /** `sql` is built from constants and small counts alone, which bounds the cache. Values go in as parameters. */
  statement<Row = unknown>(sql: string): Statement<Row> {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement as Statement<Row>;
  }

  /** Deletes a little at a time, so that a large backlog holds up no request. */
  async deleteBefore(table: string, column: string, time: Date): Promise<void> {
    const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${column} < ? LIMIT ${ROWS_PER_DELETE})`;
    while ((await this.write(() => this.statement(sql).run(time.getTime()))).changes === ROWS_PER_DELETE) {
      await sleep(RETRY_MS);
    }
  }
}

/** Joins the conditions that apply. */
export function where(...conditions: unknown[]): string {
  const applying = conditions.filter((condition) => typeof condition === "string" && condition !== "");
  return applying.length > 0 ? `WHERE ${applying.join(" AND ")}` : "";
}
