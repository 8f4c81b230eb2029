import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT_FOLDER } from "../../../../test-support/command.ts";
import { scratchFolder } from "../../../../test-support/scratch.ts";

test("the SQLite store opens inside a CommonJS bundle", () => {
  const [folder, library] = [scratchFolder(), join(ROOT_FOLDER, "packages/auth")];
  symlinkSync(join(library, "node_modules"), join(folder, "node_modules"), "junction");
  const contents = `import { openSqliteStore } from "./dist/sqlite.js";
    openSqliteStore(":memory:").then((store) => store.ping()).then(() => console.log("open"));`;
  const outfile = join(folder, "app.cjs");
  buildSync({
    stdin: { contents, resolveDir: library },
    ...{ outfile, bundle: true, format: "cjs", platform: "node", external: ["better-sqlite3"], logLevel: "silent" },
  });
  expect(execFileSync(process.execPath, [outfile], { encoding: "utf8" })).toBe("open\n");
});
