import { setTimeout as sleep } from "node:timers/promises";
import { AuthError } from "../../base/errors.ts";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import { type Parameters, ROWS_PER_DELETE, type SqlDatabase, type Statement, type Table } from "../sql/database.ts";
import { type Connect, type Connection, type Statement as Prepared, sqliteCodeOf } from "./driver.ts";
import { explained } from "./files.ts";

const RETRY_MS = 5;

/** A list goes in as JSON, for `json_each`. */
function bindable(parameters: Parameters): Parameters {
  const bound = { ...parameters };
  for (const name in bound) if (Array.isArray(bound[name])) bound[name] = JSON.stringify(bound[name]);
  return bound;
}

function isBusy(error: unknown): boolean {
  return sqliteCodeOf(error).startsWith("SQLITE_BUSY");
}

/** One connection, with prepared statements and the store's deadline. */
export class Database implements SqlDatabase {
  /** SQLite has a single write lock, so it needs no row locks. */
  readonly skipLocked = "";
  readonly keepRows = "";
  readonly connection: Connection;
  readonly #file: string;
  readonly #statements = new Map<string, Prepared<unknown>>();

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

  statement<Row = unknown>(sql: string): Prepared<Row> {
    let statement = this.#statements.get(sql);
    if (!statement) {
      statement = this.connection.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement as Prepared<Row>;
  }

  /** Runs a statement at once, so it belongs inside `run` or `write`. */
  rows<Row>(sql: string, parameters: Parameters): Row[] {
    const statement = this.statement<Row>(sql);
    if (sql.startsWith("SELECT") || sql.includes("RETURNING")) return statement.all(bindable(parameters));
    statement.run(bindable(parameters));
    return [];
  }

  query<Row>(sql: string, parameters: Parameters = {}): Promise<Row[]> {
    return this.run(() => this.rows(sql, parameters));
  }

  change<Row>(sql: string, parameters: Parameters): Promise<Row[]> {
    return this.write(() => this.rows(sql, parameters));
  }

  async changeTogether(statements: Statement[]): Promise<void> {
    await this.changeIf([], statements);
  }

  changeIf(checks: Statement[], writes: Statement[]): Promise<boolean> {
    return this.write(() => {
      if (!this.findsAll(checks)) return false;
      for (const [sql, parameters] of writes) this.rows(sql, parameters);
      return true;
    });
  }

  findsAll(checks: Statement[]): boolean {
    return checks.every(([sql, parameters]) => this.rows(sql, parameters).length > 0);
  }

  async deleteBefore(table: Table, column: string, time: Date): Promise<void> {
    const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${column} < ? LIMIT ${ROWS_PER_DELETE})`;
    while ((await this.write(() => this.statement(sql).run(time.getTime()))).changes === ROWS_PER_DELETE) {
      await sleep(RETRY_MS);
    }
  }

  table(name: Table): string {
    return name;
  }

  isIn(column: string, list: string): string {
    return `${column} IN (SELECT value FROM json_each(${list}))`;
  }

  beforeColon(column: string): string {
    return `substr(${column}, 1, instr(${column} || ':', ':') - 1)`;
  }

  matchedFirst(condition: string): string {
    return `rowid IN (SELECT rowid FROM users WHERE ${condition})`;
  }
}
