import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.mjs";
import { install, runIn, serveAndBan, writeJson } from "./steps.mjs";

/** All the tarballs together, with the versions that npm picks today. */
export default async function trial(folder, tarballs) {
  await install(folder, Object.values(tarballs));

  // The examples' sources must compile against the published declarations, and so must those themselves.
  for (const name of ["express", "trpc"])
    cpSync(join(ROOT, "examples", name, "src"), join(folder, name), { recursive: true });
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, "tsconfig.base.json"), "utf8"));
  writeJson(folder, "tsconfig.json", {
    compilerOptions: { ...compilerOptions, lib: ["ESNext", "DOM"], skipLibCheck: false },
  });
  await runIn(folder, process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]);

  const imports = 'import "@eco-it/auth"; import "@eco-it/auth/sqlite"; import "@eco-it/auth/mongo";';
  await runIn(folder, process.execPath, ["--input-type=module", "--eval", imports]);
  await serveAndBan(folder);
  return "The tarballs install, compile, serve and ban.";
}
