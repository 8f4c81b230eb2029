import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { startMongod } from "../../test-support/mongod.mjs";
import { install, runIn, writeJson } from "./steps.mjs";

const OLDEST = [
  ...["express@4.21.0", "@trpc/server@11.6.0", "@trpc/client@11.6.0", "mongoose@8.0.0", "better-sqlite3@12.0.0"],
  ...["@types/express@4.17.21", "@types/node@20", "typescript@5.7"],
];

/** A CommonJS app in TypeScript, on the oldest version of each peer. */
export default async function trial(folder, tarballs) {
  await install(folder, [tarballs.auth, tarballs.client, tarballs.console, ...OLDEST], {});
  copyFileSync(new URL("host.ts", import.meta.url), join(folder, "host.ts"));
  const modules = { module: "commonjs", moduleResolution: "node10", esModuleInterop: true };
  writeJson(folder, "tsconfig.json", {
    compilerOptions: { ...modules, target: "ES2022", strict: true, declaration: true, skipLibCheck: true },
  });
  await runIn(folder, process.execPath, ["node_modules/typescript/bin/tsc"]);
  const { server } = await startMongod();
  try {
    for (const MONGODB_URI of ["", `${server.getUri()}host`])
      await runIn(folder, process.execPath, ["host.js"], { MONGODB_URI });
  } finally {
    await server.stop();
  }
  return "A CommonJS host on the oldest peers compiles and runs, on both stores.";
}
