// Writes the tarballs to dist-packages/, or to the folder given. pnpm applies `publishConfig`; npm would not.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pnpm, ROOT, run } from "./workspace.mjs";

const destination = resolve(process.argv[2] ?? join(ROOT, "dist-packages"));
if (!process.argv[2]) rmSync(destination, { recursive: true, force: true });

run(process.execPath, ["scripts/setup.mjs", "--if-needed"]);
for (const folder of ["packages/auth", "packages/client", "packages/react", "apps/console", "apps/server"]) {
  pnpm(["pack", "--pack-destination", destination], {
    cwd: join(ROOT, folder),
    stdio: ["ignore", "ignore", "inherit"],
  });
}
console.log(`The tarballs are in ${destination}`);
