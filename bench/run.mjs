// npm run bench [-- guard services logins scale memory streams idle]. docs/performance.md has the method.
import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "../scripts/workspace.mjs";

const SECTIONS = ["guard", "services", "logins", "scale", "memory", "streams", "idle"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
if (!chosen.every((name) => SECTIONS.includes(name))) {
  console.error(`The sections are: ${SECTIONS.join(", ")}`);
  process.exit(1);
}

run(process.execPath, ["scripts/setup.mjs", "--if-needed"]);
if (!existsSync(join(ROOT, "bench/node_modules"))) run("npm", ["ci", "--ignore-scripts"], { cwd: join(ROOT, "bench") });

const { startMongod, stopAll } = await import("./processes.mjs");
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
for (const name of chosen) {
  const { default: measure } = await import(`./sections/${name}.mjs`);
  try {
    await measure({ name: "SQLite" });
    await stopAll();
    await measure({ name: "MongoDB", mongoUri: await startMongod() });
  } finally {
    await stopAll();
  }
}
