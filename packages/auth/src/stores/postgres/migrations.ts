import { refuseNewerFormat, type Store } from "../../parts/store.ts";
import { TABLES } from "../sql/database.ts";
import type { Database } from "./database.ts";
import type { Run } from "./statements.ts";

/** This lists all our tables, for a migration tool that must be told to leave each one alone. */
export const POSTGRES_TABLES: readonly string[] = [...TABLES, "migrations"];

interface Migration {
  /** The format that the store is in after it. */
  format: number;
  sql(schema: string): string;
}

/**
 * The table `migrations` has a row for each of these that has run. An entry never changes. Hosts refer to `users` and
 * `teams`, so no entry may rebuild those, or rename `id`, `email`, `nombre`, `apellido`, `rol`, `created_at` or `name`.
 *
 * Times are milliseconds since the epoch. JSON is kept as text, since `jsonb` refuses some strings and reorders keys.
 * What is searched or sorted has the collation "C", under which the values with one prefix are one range.
 */
const MIGRATIONS: Migration[] = [
  {
    format: 3,
    sql: (schema) => `
      CREATE TABLE ${schema}.migrations (step integer PRIMARY KEY, format integer NOT NULL);

      CREATE TABLE ${schema}.users (
        id text COLLATE "C" PRIMARY KEY,
        email text NOT NULL UNIQUE,
        nombre text,
        apellido text,
        rol text NOT NULL,
        created_at timestamptz NOT NULL
          GENERATED ALWAYS AS (to_timestamp(greatest(created_ms, -62135596800000)::float8 / 1000)) STORED,
        created_ms bigint NOT NULL,
        telefono text,
        edad float8,
        perfil_completo smallint NOT NULL,
        auth_provider text NOT NULL,
        status text NOT NULL,
        ban_hasta bigint,
        ban_reason text,
        token_version bigint NOT NULL,
        revoked_tokens text NOT NULL,
        language text,
        fields text,
        factor_kinds text,
        password_hash text,
        password_expires_ms bigint,
        google_id text,
        imported_id text,
        security text,
        email_key text COLLATE "C" NOT NULL,
        nombre_key text COLLATE "C",
        apellido_key text COLLATE "C"
      );
      CREATE UNIQUE INDEX users_google_id ON ${schema}.users (google_id) WHERE google_id IS NOT NULL;
      CREATE INDEX users_newest ON ${schema}.users (created_ms, id);
      CREATE INDEX users_staff ON ${schema}.users (rol, created_ms, id) WHERE rol <> 'user';
      CREATE INDEX users_not_active ON ${schema}.users (status, created_ms, id, ban_hasta) WHERE status <> 'active';
      CREATE INDEX users_with_factors ON ${schema}.users (id) WHERE factor_kinds IS NOT NULL;
      CREATE INDEX users_by_email_key ON ${schema}.users (email_key);
      CREATE INDEX users_by_nombre_key ON ${schema}.users (nombre_key);
      CREATE INDEX users_by_apellido_key ON ${schema}.users (apellido_key);

      CREATE TABLE ${schema}.links (
        key text PRIMARY KEY,
        user_id text COLLATE "C" NOT NULL REFERENCES ${schema}.users ON DELETE CASCADE
      );
      CREATE INDEX links_user ON ${schema}.links (user_id);

      CREATE TABLE ${schema}.codes (
        purpose text NOT NULL,
        email text NOT NULL,
        hash text NOT NULL,
        expires_ms bigint NOT NULL,
        wrong_tries integer NOT NULL,
        pending text NOT NULL,
        account_id text,
        PRIMARY KEY (purpose, email)
      );

      CREATE TABLE ${schema}.counters (key text COLLATE "C" PRIMARY KEY, points bigint NOT NULL, expire bigint NOT NULL);

      CREATE TABLE ${schema}.audit (
        id text COLLATE "C" NOT NULL,
        type text NOT NULL,
        event text,
        params text,
        action text NOT NULL,
        details text NOT NULL,
        "user" text,
        actor_id text COLLATE "C",
        target_id text COLLATE "C",
        ip text,
        created_ms bigint NOT NULL,
        PRIMARY KEY (created_ms, id)
      );
      CREATE INDEX audit_type ON ${schema}.audit (type, created_ms, id);
      CREATE INDEX audit_actor ON ${schema}.audit (actor_id, type, created_ms, id);
      CREATE INDEX audit_target ON ${schema}.audit (target_id, type, created_ms, id);

      CREATE TABLE ${schema}.devices (
        id text PRIMARY KEY,
        rowid bigint GENERATED ALWAYS AS IDENTITY,
        user_id text NOT NULL,
        token_version bigint NOT NULL,
        method text NOT NULL,
        passkey_mark text,
        ip text,
        user_agent text,
        created_ms bigint NOT NULL,
        expires_ms bigint NOT NULL
      );
      CREATE INDEX devices_user ON ${schema}.devices (user_id, token_version, created_ms);
      CREATE INDEX devices_expiry ON ${schema}.devices (expires_ms);

      CREATE TABLE ${schema}.field_names (name text PRIMARY KEY, rowid bigint GENERATED ALWAYS AS IDENTITY);

      CREATE TABLE ${schema}.webhooks (
        id text PRIMARY KEY,
        body text NOT NULL,
        created_ms bigint NOT NULL,
        tries integer NOT NULL,
        due_ms bigint
      );
      CREATE INDEX webhooks_untried ON ${schema}.webhooks (created_ms) WHERE due_ms IS NULL;
      CREATE INDEX webhooks_due ON ${schema}.webhooks (due_ms) WHERE due_ms IS NOT NULL;
      CREATE INDEX webhooks_oldest ON ${schema}.webhooks (created_ms);`,
  },
  {
    format: 3,
    sql: (schema) => `
      CREATE INDEX audit_actor_email ON ${schema}.audit ("user", created_ms, id);
      CREATE INDEX audit_target_email ON ${schema}.audit (split_part(details, ':', 1), created_ms, id)
        WHERE target_id IS NOT NULL;
      ALTER TABLE ${schema}.audit ADD COLUMN team_id text COLLATE "C";
      CREATE INDEX audit_team ON ${schema}.audit (team_id, created_ms, id) WHERE team_id IS NOT NULL;

      ALTER TABLE ${schema}.users ADD COLUMN api_keys text, ADD COLUMN teams_version bigint NOT NULL DEFAULT 0;
      CREATE INDEX users_with_keys ON ${schema}.users (id) WHERE api_keys IS NOT NULL;

      CREATE TABLE ${schema}.teams (
        id text COLLATE "C" PRIMARY KEY,
        name text NOT NULL,
        created_ms bigint NOT NULL,
        name_key text COLLATE "C" NOT NULL,
        version bigint NOT NULL,
        invitations text NOT NULL
      );
      CREATE INDEX teams_newest ON ${schema}.teams (created_ms, id);
      CREATE INDEX teams_by_name_key ON ${schema}.teams (name_key);

      CREATE TABLE ${schema}.memberships (
        user_id text COLLATE "C" NOT NULL REFERENCES ${schema}.users ON DELETE CASCADE,
        team_id text COLLATE "C" NOT NULL REFERENCES ${schema}.teams ON DELETE CASCADE,
        id text NOT NULL,
        role text COLLATE "C" NOT NULL,
        joined_ms bigint NOT NULL,
        PRIMARY KEY (user_id, team_id)
      );
      CREATE INDEX memberships_team ON ${schema}.memberships (team_id, user_id);
      CREATE INDEX memberships_role ON ${schema}.memberships (team_id, role, user_id);`,
  },
];

const CURRENT_FORMAT = Math.max(...MIGRATIONS.map(({ format }) => format));

/** The catalogue is read as a table, since `to_regclass` may answer from a cache that is older than our lock. */
const FIND_SCHEMA = `SELECT EXISTS (
    SELECT FROM pg_catalog.pg_class AS class JOIN pg_catalog.pg_attribute ON attrelid = class.oid
    WHERE relnamespace = space.oid AND relname = 'migrations' AND attname = 'step'
  ) AS hasTables FROM pg_catalog.pg_namespace AS space WHERE nspname = :schema`;

interface Progress {
  hasSchema: boolean;
  steps: number;
  format: number;
}

async function progressOf(database: Database, run: Run): Promise<Progress> {
  const [schema] = await run<{ hasTables: boolean }>(FIND_SCHEMA, { schema: database.schema });
  const sql = `SELECT step AS steps, format FROM ${database.table("migrations")} ORDER BY step DESC LIMIT 1`;
  const [{ steps = 0, format = 0 } = {}] = schema?.hasTables ? await run<Partial<Progress>>(sql) : [];
  refuseNewerFormat(format, CURRENT_FORMAT);
  return { hasSchema: schema !== undefined, steps, format };
}

/**
 * One transaction, so a process that is killed halfway leaves the store as it was. A store that is up to date, or that
 * is only to be read, needs no right to create anything.
 */
export async function migrate(database: Database, readOnly: boolean): Promise<Store["format"]> {
  const { connections } = database;
  const found = await connections.read((run) => progressOf(database, run));
  if (readOnly && found.steps > 0 && found.steps < MIGRATIONS.length)
    throw new Error("its tables are from an earlier release. Start the server once, which brings them up to date");
  if (!readOnly && found.steps < MIGRATIONS.length) {
    await connections.write(async (run) => {
      await database.takeTurn(run, "migrate");
      // Read again under the lock: another instance may have just done this.
      const { hasSchema, steps } = await progressOf(database, run);
      const schema = `"${database.schema}"`;
      if (!hasSchema) await run(`CREATE SCHEMA ${schema}`);
      for (const [index, { format, sql }] of [...MIGRATIONS.entries()].slice(steps)) {
        await run(sql(schema));
        await run(`INSERT INTO ${database.table("migrations")} VALUES (:step, :format)`, { step: index + 1, format });
      }
    });
  }
  return { found: found.format, current: CURRENT_FORMAT };
}
