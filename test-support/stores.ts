import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { createConnection } from "mongoose";
import { describe, inject, onTestFinished } from "vitest";
import { openMongoStore } from "../packages/auth/src/mongo.ts";
import { openPostgresStore } from "../packages/auth/src/postgres.ts";
import { openSqliteStore } from "../packages/auth/src/sqlite.ts";
import { queryOnce } from "./postgres.mjs";
import { scratchFolder } from "./scratch.ts";

export const hasMongo = inject("mongoUri") !== null;
export const hasPostgres = inject("postgresUri") !== null;
export const hasPooler = inject("poolerUri") !== null;

/** An empty database, with a connection for doing what another app would. Both go when the test ends. */
export async function mongoDatabase() {
  const uri = `${inject("mongoUri")}test_${randomBytes(6).toString("hex")}`;
  const connection = await createConnection(uri).asPromise();
  onTestFinished(async () => {
    await connection.dropDatabase();
    await connection.close();
  });
  return { uri, connection };
}

function closedAfterTest(store) {
  onTestFinished(() => store.close());
  return store;
}

/** `query` does what the host would, on a connection of its own. */
function postgresPlace(uri) {
  const schema = `test_${randomBytes(6).toString("hex")}`;
  const query = (text, values) => queryOnce(inject("postgresUri"), text, values);
  onTestFinished(() => query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`));
  return {
    uri,
    schema,
    query,
    settings: { POSTGRESQL_URI: uri, POSTGRESQL_SCHEMA: schema },
    open: (source = uri, options = {}) => openPostgresStore(source, { schema, ...options }).then(closedAfterTest),
  };
}

/** An empty place for a store: how to open it, more than once if need be, and the command's settings for it. */
export async function storePlace(kind) {
  if (kind === "PostgreSQL") return postgresPlace(inject("postgresUri"));
  if (kind === "PgBouncer") return postgresPlace(inject("poolerUri"));
  if (kind === "MongoDB") {
    const { uri, connection } = await mongoDatabase();
    return { connection, settings: { MONGODB_URI: uri }, open: () => openMongoStore(uri).then(closedAfterTest) };
  }
  const DATA_DIR = scratchFolder();
  const file = join(DATA_DIR, "auth.sqlite");
  return { file, settings: { DATA_DIR }, open: () => openSqliteStore(file).then(closedAfterTest) };
}

const IS_THERE = { SQLite: true, PostgreSQL: hasPostgres, PgBouncer: hasPooler, MongoDB: hasMongo };

export const STORES = ["SQLite", "PostgreSQL", "MongoDB"];
/** PgBouncer is PostgreSQL through a pooler in transaction mode. */
export const WAYS_TO_POSTGRES = ["PostgreSQL", "PgBouncer"];

export function describeEachStore(title, suite, kinds = STORES) {
  for (const kind of kinds) describe.skipIf(!IS_THERE[kind])(`${title} on ${kind}`, () => suite(kind));
}
