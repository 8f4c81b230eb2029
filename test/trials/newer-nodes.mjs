import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { install, serveAndBan } from "./steps.mjs";

/** The server on Node 22 and 24, with the better-sqlite3 that npm picks there. */
export default async function trial(folder, tarballs) {
  await install(folder, [tarballs.server, tarballs.client, "better-sqlite3@13"]);
  for (const major of [22, 24]) {
    const home = join(folder, `node-${major}`);
    mkdirSync(home);
    await install(home, [`node@${major}`]);
    await serveAndBan(folder, join(home, "node_modules/node/bin/node"));
  }
  return "The server serves and bans on Node 22 and 24.";
}
