// npm run bench [-- sections] [stores]. docs/performance.md has the method.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "../scripts/workspace.mjs";
import { CORES } from "./cores.mjs";

const WRK_SECTIONS = ["guard", "hono", "teams"];
const SECTIONS = [...WRK_SECTIONS, "services", "logins", "scale", "memory", "streams", "idle", "start"];
const STORES = ["sqlite", "mongodb", "postgresql"];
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

if (chosenOf(SECTIONS).some((name) => WRK_SECTIONS.includes(name))) {
  if (spawnSync("wrk", ["--version"]).error) {
    console.error(
      `The sections ${WRK_SECTIONS.join(", ")} need wrk. Install it with: apt install wrk, or brew install wrk`,
    );
    process.exit(1);
  }
  console.log(
    CORES
      ? `Under wrk, servers run on core ${CORES.server} and wrk on core ${CORES.load}.`
      : "Nothing is pinned to a core, since that needs taskset and two cores. The ratios will differ from the docs'.",
  );
}

run(process.execPath, ["scripts/setup.mjs", "--if-needed"]);
const { dependencies } = JSON.parse(readFileSync(join(ROOT, "bench/package.json"), "utf8"));
if (!Object.keys(dependencies).every((name) => existsSync(join(ROOT, "bench/node_modules", name))))
  run("npm", ["ci", "--ignore-scripts"], { cwd: join(ROOT, "bench") });

const { startMongod, startOwnPostgres, stopAll } = await import("./processes.mjs");
const { printSummary } = await import("./summary.mjs");
const START = {
  sqlite: async () => ({ name: "SQLite" }),
  postgresql: async () => ({ name: "PostgreSQL", postgresUri: await startOwnPostgres() }),
  mongodb: async () => ({ name: "MongoDB", mongoUri: await startMongod() }),
};
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
for (const name of chosenOf(SECTIONS)) {
  const { default: measure } = await import(`./sections/${name}.mjs`);
  try {
    for (const store of chosenOf(STORES)) await START[store]().then(measure).finally(stopAll);
  } finally {
    printSummary(name);
  }
}
