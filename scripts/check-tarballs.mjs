import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { ROOT } from "./workspace.mjs";

async function outputOf(command, ...args) {
  return (await promisify(execFile)(command, args, { cwd: ROOT })).stdout;
}

/** Checks what the tarballs hold, without installing them. */
export async function checkTarballs(tarballs) {
  for (const name of ["auth", "client", "react", "console", "server"]) {
    const files = (await outputOf("tar", "-tzf", tarballs[name])).split("\n");
    for (const file of ["README.md", "LICENSE"]) assert.ok(files.includes(`package/${file}`), `${name} lacks ${file}`);
    assert.match(await outputOf("node_modules/.bin/publint", "--strict", tarballs[name]), /All good/);
  }
  for (const name of ["auth", "client", "react", "console"]) {
    const args = [
      "--profile",
      "esm-only",
      "--no-definitely-typed",
      tarballs[name],
      "--exclude-entrypoints",
      "styles.css",
    ];
    assert.match(await outputOf("node_modules/.bin/attw", ...args), new RegExp(`@eco-it/${name}`));
  }
  return "Each tarball has a README and a licence, is clean under publint, and has types that resolve.";
}
