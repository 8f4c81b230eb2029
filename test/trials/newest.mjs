import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/workspace.mjs";
import { install, runIn, serveAndBan, writeJson } from "./steps.mjs";

/** All the tarballs together, with the versions that npm picks today. */
export default async function trial(folder, tarballs) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, "examples/notes/package.json"), "utf8"));
  const others = Object.keys({ ...dependencies, ...devDependencies }).filter((name) => !name.startsWith("@eco-it/"));
  await install(folder, [...Object.values(tarballs), ...others]);

  // The examples' sources must compile against the published declarations, and so must those themselves.
  for (const name of ["express", "notes"])
    cpSync(join(ROOT, "examples", name, "src"), join(folder, name), { recursive: true });
  cpSync(new URL("field-types.ts", import.meta.url), join(folder, "field-types.ts"));
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, "tsconfig.base.json"), "utf8"));
  writeJson(folder, "tsconfig.json", {
    compilerOptions: { ...compilerOptions, lib: ["ESNext", "DOM"], jsx: "react-jsx", skipLibCheck: false },
  });
  await runIn(folder, process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")]);

  const imports =
    'import "@eco-it/auth"; import "@eco-it/auth/sqlite"; import "@eco-it/auth/mongo"; import "@eco-it/auth/postgres"; import "@eco-it/client/server";';
  await runIn(folder, process.execPath, ["--input-type=module", "--eval", imports]);
  await serveAndBan(folder);
  return "The tarballs install, compile, serve and ban.";
}
