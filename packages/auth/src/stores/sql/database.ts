export type Value = string | number | null;
/** A list goes with `isIn`. A parameter that the statement does not name is ignored. */
export type Parameters = Record<string, Value | readonly string[] | undefined>;
export type Statement = [sql: string, parameters: Parameters];

export const TABLES = [
  "users",
  "links",
  "codes",
  "counters",
  "audit",
  "devices",
  "field_names",
  "webhooks",
  "teams",
  "memberships",
] as const;
export type Table = (typeof TABLES)[number];

export const ROWS_PER_DELETE = 1000;

/** What SQLite and PostgreSQL say in different words. */
export interface Dialect {
  table(name: Table): string;
  /** The condition that `column` is among the values of a list parameter. */
  isIn(column: string, list: string): string;
  /** The same condition on users, which makes the planner find all its matches before it sorts or filters them. */
  matchedFirst(condition: string): string;
  /** A text up to its first colon, or all of it. An index repeats this expression, so it must not change. */
  beforeColon(column: string): string;
  /** Ends a query for rows that are about to be changed, so that two callers get different ones. */
  skipLocked: string;
  /** Ends a query whose rows must stay as they are until the transaction ends. */
  keepRows: string;
}

/**
 * What the statements that both SQL stores share run on. They name columns in camel case and parameters as `:name`,
 * and times are milliseconds since the epoch. Each call keeps the promises of `Store`.
 *
 * A statement is built from constants and small counts alone, since each is cached. Values go in as parameters.
 */
export interface SqlDatabase extends Dialect {
  query<Row>(sql: string, parameters?: Parameters): Promise<Row[]>;
  /** Gives the rows that `RETURNING` names. */
  change<Row>(sql: string, parameters: Parameters): Promise<Row[]>;
  /** In one transaction. */
  changeTogether(statements: Statement[]): Promise<void>;
  /** In one transaction, runs `writes` if each of the queries `checks` finds a row. Returns whether it did. */
  changeIf(checks: Statement[], writes: Statement[]): Promise<boolean>;
  /** Deletes a little at a time, so that a large backlog holds up no request. */
  deleteBefore(table: Table, column: string, time: Date): Promise<void>;
}

/** Joins the conditions that apply. */
export function where(...conditions: unknown[]): string {
  const applying = conditions.filter((condition) => typeof condition === "string" && condition !== "");
  return applying.length > 0 ? `WHERE ${applying.join(" AND ")}` : "";
}

/** The start of an insert whose parameters are named after its columns. */
export function insertInto(table: string, columns: string): string {
  return `INSERT INTO ${table} (${columns}) VALUES (${columns.replace(/"?(\w+)"?/g, ":$1")})`;
}
