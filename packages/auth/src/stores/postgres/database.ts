import { createHash } from "node:crypto";
import { ROWS_PER_DELETE, type SqlDatabase, type Statement, type Table } from "../sql/database.ts";
import type { Connections } from "./connections.ts";
import { blameHost } from "./errors.ts";
import type { Parameters, Run } from "./statements.ts";

export async function findsAll(run: Run, checks: Statement[]): Promise<boolean> {
  for (const [sql, parameters] of checks) if ((await run(sql, parameters)).length === 0) return false;
  return true;
}

/** Our schema, as the shared statements see it. */
export class Database implements SqlDatabase {
  readonly skipLocked = "FOR UPDATE SKIP LOCKED";
  /** A stronger lock would also wait for each of the host's transactions that refers to the row. */
  readonly keepRows = "FOR NO KEY UPDATE";
  readonly connections: Connections;
  /** Its name has been checked to hold no quote. */
  readonly schema: string;
  /** Set for a look at a schema that has no tables yet, where every read finds nothing. */
  isBlank = false;

  constructor(connections: Connections, schema: string) {
    this.connections = connections;
    this.schema = schema;
  }

  async query<Row>(sql: string, parameters?: Parameters): Promise<Row[]> {
    return this.isBlank ? [] : this.connections.read((run) => run(sql, parameters));
  }

  change<Row>(sql: string, parameters: Parameters): Promise<Row[]> {
    return this.connections.write((run) => run(sql, parameters));
  }

  async changeTogether(statements: Statement[]): Promise<void> {
    await this.changeIf([], statements);
  }

  changeIf(checks: Statement[], writes: Statement[]): Promise<boolean> {
    return this.connections.write(async (run) => {
      if (!(await findsAll(run, checks))) return false;
      for (const [sql, parameters] of writes) await run(sql, parameters);
      return true;
    }, blameHost);
  }

  async deleteBefore(name: Table, column: string, time: Date): Promise<void> {
    const table = this.table(name);
    const old = `SELECT ctid FROM ${table} WHERE ${column} < :time LIMIT ${ROWS_PER_DELETE} ${this.skipLocked}`;
    const sql = `DELETE FROM ${table} WHERE ctid = ANY(ARRAY(${old})) RETURNING 1 AS deleted`;
    while ((await this.change(sql, { time: time.getTime() })).length === ROWS_PER_DELETE);
  }

  /** Takes a lock for this schema and purpose until the transaction ends. A pooler allows no lock that lasts longer. */
  async takeTurn(run: Run, purpose: string): Promise<void> {
    const key = createHash("sha256").update(`eco-it-auth ${this.schema} ${purpose}`).digest().readBigInt64BE();
    await run("SELECT pg_advisory_xact_lock(:key::bigint)", { key: String(key) });
  }

  table(name: Table | "migrations"): string {
    return `"${this.schema}".${name}`;
  }

  isIn(column: string, list: string): string {
    return `${column} = ANY(${list})`;
  }

  beforeColon(column: string): string {
    return `split_part(${column}, ':', 1)`;
  }

  matchedFirst(condition: string): string {
    return `id = ANY(ARRAY(SELECT id FROM ${this.table("users")} WHERE ${condition}))`;
  }
}
