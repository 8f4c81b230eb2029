import type { Pool } from "pg";
import { AuthError } from "../../base/errors.ts";
import { ENCODE_CREDENTIALS, hasLooseCredentials } from "../../base/url-credentials.ts";
import { type OpenOptions, STORE_DEADLINE_MS, type Store } from "../../parts/store.ts";
import { failedToOpen } from "../failed-to-open.ts";
import { sharedParts } from "../sql/shared-parts.ts";
import { Connections } from "./connections.ts";
import { Database } from "./database.ts";
import { adviceFor } from "./errors.ts";
import { refuseUnfitServer } from "./fitness.ts";
import { migrate } from "./migrations.ts";
import { userReads } from "./user-reads.ts";
import { userWrites } from "./user-writes.ts";

/** This is a `Pool` of the `pg` package. It is described here so that an app which gives a URI needs no `@types/pg`. */
export interface PostgresPool {
  connect(): Promise<unknown>;
  readonly totalCount: number;
}

/** These are the options of `openPostgresStore`. */
export interface PostgresOptions extends OpenOptions {
  /** This schema holds all our tables. It is created if it is missing. The default is `eco_auth`. */
  schema?: string;
}

const PUBLIC_SCHEMA =
  'The users are in the schema "public", which other programs share, and which Supabase serves over HTTP. Give the store a schema of its own';

function isPool(source: unknown): source is Pool {
  return typeof source === "object" && source !== null && "totalCount" in source && "options" in source;
}

async function poolFor(source: unknown): Promise<Pool> {
  if (isPool(source)) return source;
  if (typeof source !== "string" || !/^postgres(ql)?:\/\/./.test(source))
    throw new Error("expected a pg.Pool, or a URI that starts with postgresql:// or postgres://");
  if (hasLooseCredentials(source)) throw new Error(ENCODE_CREDENTIALS);
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({
    connectionString: source,
    application_name: "eco-it-auth",
    // This lets the driver drop what the deadline has given up on.
    connectionTimeoutMillis: STORE_DEADLINE_MS + 1000,
    allowExitOnIdle: true,
  });
  // A connection may still fail while it is being closed.
  return pool.on("error", () => {});
}

/**
 * Opens the store, creating or migrating its tables. Given your own `pg.Pool` instead of a URI, it shares that pool,
 * changes none of its settings, and leaves ending it to you.
 */
export async function openPostgresStore(
  source: string | PostgresPool,
  { schema = "eco_auth", readOnly = false }: PostgresOptions = {},
): Promise<Store> {
  let close = async (): Promise<void> => {};
  try {
    if (!/^[\w-]{1,63}$/.test(schema)) throw new Error("expected a schema name of up to 63 letters, digits, _ or -");
    const pool = await poolFor(source);
    const database = new Database(new Connections(pool), schema);
    close = async () => {
      database.connections.letGo();
      if (pool !== source && !pool.ending) await pool.end();
    };
    await refuseUnfitServer(database, readOnly);
    const format = await migrate(database, readOnly);
    database.isBlank = readOnly && format.found === 0;
    return storeOver(database, { format, close }, readOnly);
  } catch (error) {
    close().catch(() => {});
    const advice = adviceFor(error instanceof AuthError ? error.cause : error);
    throw failedToOpen("the PostgreSQL store", error, advice?.replace("<schema>", `"${schema}"`));
  }
}

function storeOver(database: Database, opened: Pick<Store, "format" | "close">, readOnly: boolean): Store {
  const users = { ...userReads(database, readOnly), ...userWrites(database) };
  return {
    ...sharedParts(database),
    ...opened,
    users,
    async ping() {
      await users.findByIds([]);
    },
    whenAwake: (work) => database.connections.onNextUse(work),
    onWarning(listener) {
      if (database.schema === "public") listener(PUBLIC_SCHEMA);
    },
    stopTimers() {},
  };
}
