import { FETCH_COMMAND, findProgram, PROGRAMS } from "./binaries.mjs";

/** CI must not pass by skipping. */
const maySkip = process.env.CI !== "true";

/** A mongod that is there but cannot run, as on a processor without AVX, counts as missing. */
async function tryMongod() {
  try {
    return (await (await import("./mongod.mjs")).startMongod()).server;
  } catch (error) {
    if (!maySkip) throw error;
    console.warn(`MongoDB did not start: ${error.message.split("\n")[0]}`);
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
  const mongo = paths.mongod && (await tryMongod());
  if (!mongo) paths.mongod = null;
  for (const [key, path] of Object.entries(paths)) project.provide(key, path);
  project.provide("mongoUri", mongo?.getUri() ?? null);

  const missing = Object.keys(paths).flatMap((key) => (paths[key] ? [] : PROGRAMS[key].label));
  const advice = `${new Intl.ListFormat("en").format(missing)}. Fetch what is missing with: ${FETCH_COMMAND}`;
  if (missing.length > 0 && !maySkip) {
    await mongo?.stop();
    throw new Error(`CI runs every test, so it needs ${advice}`);
  }

  return async () => {
    await mongo?.stop();
    const count = countSkipped(project);
    if (count === 0) return;
    const skipped = `Skipped ${count} ${count === 1 ? "test" : "tests"}`;
    console.log(
      missing.length > 0 ? `${skipped} for lack of ${advice}` : `${skipped}, although no program is missing.`,
    );
    if (!maySkip) process.exitCode = 1;
  };
}
