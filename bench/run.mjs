// npm run bench [-- sections] [stores]. docs/performance.md has the method.
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "../scripts/workspace.mjs";

const SECTIONS = ["guard", "services", "logins", "scale", "memory", "streams", "idle", "start"];
const STORES = ["sqlite", "postgresql", "mongodb"];
const words = process.argv.slice(2);
if (!words.every((word) => [...SECTIONS, ...STORES].includes(word))) {
  console.error(`The sections are: ${SECTIONS.join(", ")}\nThe stores are: ${STORES.join(", ")}`);
  process.exit(1);
}
/** Those that were named, or all if none was. */
function chosenOf(names) {
  const named = words.filter((word) => names.includes(word));
  return named.length > 0 ? named : names;
}

run(process.execPath, ["scripts/setup.mjs", "--if-needed"]);
if (!existsSync(join(ROOT, "bench/node_modules"))) run("npm", ["ci", "--ignore-scripts"], { cwd: join(ROOT, "bench") });

const { startMongod, startOwnPostgres, stopAll } = await import("./processes.mjs");
const START = {
  sqlite: async () => ({ name: "SQLite" }),
  postgresql: async () => ({ name: "PostgreSQL", postgresUri: await startOwnPostgres() }),
  mongodb: async () => ({ name: "MongoDB", mongoUri: await startMongod() }),
};
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
for (const name of chosenOf(SECTIONS)) {
  const { default: measure } = await import(`./sections/${name}.mjs`);
  for (const store of chosenOf(STORES)) await START[store]().then(measure).finally(stopAll);
}
