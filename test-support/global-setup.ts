import { FETCH_COMMAND, findProgram, PROGRAMS } from "./binaries.mjs";
import { startPgBouncer, startPostgres } from "./postgres.mjs";

/** CI must not pass by skipping. */
const maySkip = process.env.CI !== "true";

/** A server that is there but cannot run, as mongod on a processor without AVX, counts as missing. */
async function tryToStart(paths, key, start) {
  try {
    return paths[key] && (await start());
  } catch (error) {
    if (!maySkip) throw error;
    console.warn(`${PROGRAMS[key].label} did not start: ${error.message.split("\n")[0]}`);
    paths[key] = null;
    return null;
  }
}

function countSkipped({ vitest }) {
  // The tests that a filter by name leaves out are marked as skipped too.
  const { testNamePattern } = vitest.config;
  const skipped = vitest.state.getTestModules().flatMap((file) => [...file.children.allTests("skipped")]);
  return skipped.filter(({ fullName }) => testNamePattern?.test(fullName.replaceAll(" > ", " ")) ?? true).length;
}

export default async function setup(project) {
  const paths = Object.fromEntries(Object.keys(PROGRAMS).map((key) => [key, findProgram(key)]));
  const [mongo, postgres] = await Promise.all([
    tryToStart(paths, "mongod", async () => (await (await import("./mongod.mjs")).startMongod()).server),
    // The tests that need a commit to last have servers of their own.
    tryToStart(paths, "postgres", () => startPostgres({ settings: { fsync: "off", max_connections: 200 } })),
  ]);
  const pooler = postgres && (await tryToStart(paths, "pgbouncer", () => startPgBouncer(postgres)));
  const stopServers = () => Promise.all([mongo, pooler, postgres].map((server) => server?.stop()));
  for (const [key, path] of Object.entries(paths)) project.provide(key, path);
  project.provide("mongoUri", mongo?.getUri() ?? null);
  project.provide("postgresUri", postgres?.uri ?? null);
  project.provide("poolerUri", pooler?.uri ?? null);

  const missing = Object.keys(paths).flatMap((key) => (paths[key] ? [] : PROGRAMS[key].label));
  const advice = `${new Intl.ListFormat("en").format(missing)}. Fetch what is missing with: ${FETCH_COMMAND}`;
  if (missing.length > 0 && !maySkip) {
    await stopServers();
    throw new Error(`CI runs every test, so it needs ${advice}`);
  }

  return async () => {
    await stopServers();
    const count = countSkipped(project);
    if (count === 0) return;
    const skipped = `Skipped ${count} ${count === 1 ? "test" : "tests"}`;
    console.log(
      missing.length > 0 ? `${skipped} for lack of ${advice}` : `${skipped}, although no program is missing.`,
    );
    if (!maySkip) process.exitCode = 1;
  };
}
