import type { Database } from "./database.ts";
import { POSTGRES_TABLES } from "./migrations.ts";

const OLDEST_VERSION = 14;

export const IS_STANDBY = "this server is a standby, which may not have heard of a ban. Connect to the primary";

const SERVER = `SELECT current_setting('server_version_num')::int / 10000 AS version,
  current_setting('server_encoding') AS encoding,
  pg_is_in_recovery() AS isStandby,
  current_setting('transaction_read_only') = 'on' AS isReadOnly`;

const UNWRITABLE_TABLES = `SELECT DISTINCT relname AS name
  FROM pg_catalog.pg_class AS class JOIN pg_catalog.pg_namespace AS space ON space.oid = relnamespace,
    unnest(ARRAY['SELECT', 'INSERT', 'UPDATE', 'DELETE']) AS privilege
  WHERE nspname = :schema AND relname = ANY(:tables) AND NOT has_table_privilege(class.oid, privilege) ORDER BY name`;

interface Server {
  version: number;
  encoding: string;
  isStandby: boolean;
  isReadOnly: boolean;
}

/** Refuses to start on a server that would otherwise fail at some later request, or give wrong answers. */
export async function refuseUnfitServer(database: Database, readOnly: boolean): Promise<void> {
  for (const { version, encoding, isStandby, isReadOnly } of await database.query<Server>(SERVER)) {
    if (version < OLDEST_VERSION)
      throw new Error(`this is PostgreSQL ${version}. Upgrade to ${OLDEST_VERSION} or later`);
    if (encoding !== "UTF8") throw new Error(`the database's encoding is ${encoding}. Use a database in UTF8`);
    if (readOnly) return;
    if (isStandby) throw new Error(IS_STANDBY);
    if (isReadOnly) throw new Error("the role's transactions are read-only. Turn off default_transaction_read_only");
  }
  const { schema } = database;
  const tables = POSTGRES_TABLES;
  const names = (await database.query<{ name: string }>(UNWRITABLE_TABLES, { schema, tables })).map(({ name }) => name);
  if (names.length > 0) {
    throw new Error(
      `the role may not read and write ${names.join(", ")}. Use the schema's owner, or run: ` +
        `GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA "${schema}" TO <role>`,
    );
  }
}
