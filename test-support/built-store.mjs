import { join } from "node:path";

const load = (name) => import(`../packages/auth/dist/${name}.js`);

/** The store that the server would open with these settings, from the built library. */
export async function openStore({ DATA_DIR, MONGODB_URI, POSTGRESQL_URI, POSTGRESQL_SCHEMA: schema }) {
  if (MONGODB_URI) return (await load("mongo")).openMongoStore(MONGODB_URI);
  if (POSTGRESQL_URI) return (await load("postgres")).openPostgresStore(POSTGRESQL_URI, { schema });
  return (await load("sqlite")).openSqliteStore(join(DATA_DIR, "auth.sqlite"));
}
