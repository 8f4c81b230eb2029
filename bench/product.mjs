import { join } from "node:path";
import { ROOT } from "../scripts/workspace.mjs";
import { queryOnce } from "../test-support/postgres.mjs";
import { person, SECRET, sample, tokenFor, writePeople } from "./people.mjs";
import { scratchFolder, start, startListening, withPeakMemory } from "./processes.mjs";

const CLI = join(ROOT, "apps/server/dist/cli.js");
export const TOKEN_COUNT = 1000;

/** The built server in production with every feature on and its limits raised, on a store filled by `users import`. */
export async function startProduct({ mongoUri, postgresUri }, count = 10_000) {
  const DATA_DIR = scratchFolder();
  const env = {
    DATA_DIR,
    MONGODB_URI: mongoUri && `${mongoUri}/users${count}`,
    POSTGRESQL_URI: postgresUri,
    POSTGRESQL_SCHEMA: `users${count}`,
    JWT_SECRET: SECRET,
    ENCRYPTION_KEY: `${SECRET} for sealing`,
    FEATURES: "all",
    HOST: "127.0.0.1",
    AUTH_RATE_LIMIT_MAX: 1e9,
    API_RATE_LIMIT_MAX: 1e9,
  };
  const file = join(DATA_DIR, "people.jsonl");
  await writePeople(file, count);
  const startedAt = performance.now();
  const importer = start(process.execPath, [CLI, "users", "import", file], env);
  const imported = await withPeakMemory(importer, async () => {
    if ((await importer.exit) !== 0) throw new Error("The import failed");
    return { seconds: (performance.now() - startedAt) / 1000 };
  });
  // Autovacuum does this by itself within minutes.
  if (postgresUri) await queryOnce(postgresUri, `VACUUM ANALYZE ${env.POSTGRESQL_SCHEMA}.users`);

  const serve = (more) => startListening((PORT) => start(process.execPath, [CLI, "serve"], { ...env, ...more, PORT }));
  const server = await serve();
  const tokens = sample(TOKEN_COUNT, count).map(tokenFor);
  const rootToken = tokenFor(person(0, count));
  return {
    ...server,
    env,
    imported,
    /** One more instance on the same store, with these settings added. */
    another: serve,
    /** A GET of `path` for each of the sampled users. */
    reads: (path = "/api/user/perfil") =>
      tokens.map((token) => ({ path, headers: { authorization: `Bearer ${token}` } })),
    async asRoot(path, method = "GET") {
      const reply = await fetch(`${server.url}/api${path}`, {
        method,
        headers: { authorization: `Bearer ${rootToken}` },
      });
      if (reply.status !== 200) throw new Error(`${path} answered ${reply.status}`);
      return reply.json();
    },
  };
}
