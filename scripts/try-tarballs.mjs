// Checks the tarballs, installs them in empty folders as users would, and runs them there.
// Name trials to run only those. The name `contents` runs only the checks that install nothing.
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkTarballs } from "./check-tarballs.mjs";
import { run } from "./workspace.mjs";

const TRIALS = ["contents", "newest", "oldest-host", "newer-nodes", "hosts", "postgresql-guide"];

const folder = mkdtempSync(join(tmpdir(), "eco-auth-install-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
run(process.execPath, ["scripts/pack.mjs", folder]);
const tarballs = Object.fromEntries(readdirSync(folder).map((name) => [name.split("-")[2], join(folder, name)]));

// Side by side, since each mostly waits for a download or for SQLite to compile.
await Promise.all(
  (process.argv.length > 2 ? process.argv.slice(2) : TRIALS).map(async (name) => {
    if (name === "contents") return console.log(await checkTarballs(tarballs));
    const { default: trial } = await import(`../test/trials/${name}.mjs`);
    mkdirSync(join(folder, name));
    console.log(await trial(join(folder, name), tarballs));
  }),
);
