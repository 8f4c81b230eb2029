import assert from "node:assert/strict";
import { once } from "node:events";
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { startMongod } from "../../test-support/mongod.mjs";
import { startPostgres } from "../../test-support/postgres.mjs";
import { compareWithAdapter, OPTIONS } from "../../test-support/trpc-differential.mjs";
import { install, runIn, writeJson } from "./steps.mjs";

const OLDEST = [
  ...["express@4.21.0", "@trpc/server@11.6.0", "@trpc/client@11.6.0", "mongoose@8.0.0", "better-sqlite3@12.0.0"],
  ...["pg@8.11.0", "@types/pg@8.11", "@types/express@4.17.21", "@types/node@20", "typescript@5.7"],
  ...["react@18.0.0", "react-dom@18.0.0", "@types/react@18", "@types/react-dom@18"],
];

async function compareTrpcPaths(folder) {
  const require = createRequire(join(folder, "host.js"));
  const store = await require("@eco-it/auth/sqlite").openSqliteStore(":memory:");
  const auth = require("@eco-it/auth").createAuth({
    ...OPTIONS,
    logger: { warn() {}, error: console.error },
    store,
    secret: "a secret for this trial, 32 bytes or more",
  });
  const server = require("express")().use("/api", auth.router).listen(0, "127.0.0.1");
  await once(server, "listening");
  assert.ok((await compareWithAdapter(auth, `http://127.0.0.1:${server.address().port}/api`)).length > 150);
  server.close();
  await auth.close();
}

/** A CommonJS app in TypeScript, on the oldest version of each peer. */
export default async function trial(folder, tarballs) {
  await install(folder, [tarballs.auth, tarballs.client, tarballs.react, tarballs.console, ...OLDEST], {});
  for (const file of ["host.ts", "page.tsx"]) copyFileSync(new URL(file, import.meta.url), join(folder, file));
  const modules = { module: "commonjs", moduleResolution: "node10", esModuleInterop: true, jsx: "react-jsx" };
  writeJson(folder, "tsconfig.json", {
    compilerOptions: { ...modules, target: "ES2022", strict: true, declaration: true, skipLibCheck: true },
  });
  await runIn(folder, process.execPath, ["node_modules/typescript/bin/tsc"]);
  await runIn(folder, process.execPath, ["page.js"]);
  const [{ server }, postgres] = await Promise.all([startMongod(), startPostgres()]);
  try {
    for (const env of [{}, { POSTGRESQL_URI: postgres.uri }, { MONGODB_URI: `${server.getUri()}host` }])
      await runIn(folder, process.execPath, ["host.js"], env);
  } finally {
    await Promise.all([server.stop(), postgres.stop()]);
  }
  await compareTrpcPaths(folder);
  return "A CommonJS host on the oldest peers compiles and runs, on all three stores, and renders with React 18.";
}
