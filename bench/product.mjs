import { join } from "node:path";
import { ROOT } from "../scripts/workspace.mjs";
import { queryOnce } from "../test-support/postgres.mjs";
import { median } from "./load.mjs";
import { person, SECRET, sample, tokenFor, writePeople } from "./people.mjs";
import { scratchFolder, start, startListening, startPinned, withPeakMemory } from "./processes.mjs";

const CLI = join(ROOT, "apps/server/dist/cli.js");
const TOKEN_COUNT = 1000;

/** Fills a store by `users import`. Gives the settings of a server on it, with every feature on and its limits raised. */
export async function fillStore({ mongoUri, postgresUri }, count) {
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
  return { env, imported };
}

/** The built server in production, on a store of `count` users. */
export async function startProduct(store, count = 10_000, { isPinned = false, tokenCount = TOKEN_COUNT } = {}) {
  const { env, imported } = await fillStore(store, count);
  const serve = (more) => startListening((PORT) => start(process.execPath, [CLI, "serve"], { ...env, ...more, PORT }));
  const server = await (isPinned ? startPinned([CLI, "serve"], env) : serve());
  const tokens = sample(tokenCount, count).map(tokenFor);
  return {
    ...server,
    env,
    imported,
    /** One more instance on the same store, with these settings added. */
    another: serve,
    /** A GET of `path` for each of the sampled users. */
    reads: (path = "/api/user/perfil") =>
      tokens.map((token) => ({ path, headers: { authorization: `Bearer ${token}` } })),
    /** Calls the API as the superadmin, who has just signed in. */
    async asRoot(path, method = "GET") {
      const reply = await fetch(`${server.url}/api${path}`, {
        method,
        headers: { authorization: `Bearer ${tokenFor(person(0, count))}` },
      });
      if (reply.status !== 200) throw new Error(`${path} answered ${reply.status}`);
      return reply.json();
    },
  };
}

/** The median time of 7 reads of `path` by the superadmin, and the last reply. */
export async function timeQuery(product, path) {
  const times = [];
  let reply;
  for (let run = 0; run < 7; run++) {
    const startedAt = performance.now();
    reply = await product.asRoot(path);
    times.push(performance.now() - startedAt);
  }
  return { time: median(times), reply };
}
