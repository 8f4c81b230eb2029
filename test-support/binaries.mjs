// The programs that some tests need, and where to look for them. Only scripts/fetch-programs.mjs downloads them.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

const require = createRequire(import.meta.url);

export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "eco-it-auth");
export const FETCH_COMMAND = "npm run fetch-programs";

/**
 * A test reads a program's path with `inject(key)`, which gives null when the program is missing.
 *
 * - `variable` names the environment variable that gives the path. The value `none` makes the program count as missing.
 * - `commands` are looked for on PATH and in the cache, and `places` gives other paths where the program may be.
 * - `sources` are tried in order when the program is fetched.
 */
export const PROGRAMS = {
  mongod: {
    label: "MongoDB",
    variable: "MONGOD_BIN",
    commands: ["mongod"],
    cacheFolder: "mongodb-8.0",
    sources: { condaForge: "mongodb=8.0", maker: downloadMongod },
  },
  postgres: {
    label: "PostgreSQL",
    variable: "POSTGRES_BIN",
    commands: ["postgres"],
    // Debian puts each version's programs in a folder of their own.
    places: () => [18, 17, 16, 15].map((version) => `/usr/lib/postgresql/${version}/bin/postgres`),
    sources: { debian: ["postgresql"] },
  },
  pgbouncer: {
    label: "PgBouncer",
    variable: "PGBOUNCER_BIN",
    commands: ["pgbouncer"],
    places: () => ["/usr/sbin/pgbouncer"],
    sources: { debian: ["pgbouncer"] },
  },
  browser: {
    label: "Chromium",
    variable: "CHROME_BIN",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    places: () => [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
      "/opt/google/chrome/chrome",
      ...playwrightsChromium(),
    ],
    sources: { debian: ["chromium", "fonts-dejavu-core"], maker: downloadChromium },
  },
  caddy: {
    label: "Caddy",
    variable: "CADDY_BIN",
    commands: ["caddy"],
    cacheFolder: "caddy-2",
    sources: { condaForge: "caddy=2", debian: ["caddy"] },
  },
  nginx: {
    label: "nginx",
    variable: "NGINX_BIN",
    commands: ["nginx"],
    // Debian puts this folder on the PATH of root alone.
    places: () => ["/usr/sbin/nginx"],
    sources: { debian: ["nginx"] },
  },
};

async function downloadMongod({ saveInCache }) {
  const { MongoBinary } = await import("mongodb-memory-server-core");
  await saveInCache((downloadDir) => MongoBinary.getPath({ downloadDir }));
}

function downloadChromium() {
  const cli = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
  execFileSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit" });
}

function playwrightsChromium() {
  try {
    const file = require("playwright-core").chromium.executablePath();
    // On Linux this build starts only if the system's libraries are installed too.
    if (process.platform === "linux") execFileSync(file, ["--version"], { stdio: "pipe" });
    return [file];
  } catch {
    return [];
  }
}

export function onPath(commands, folders = (process.env.PATH ?? "").split(delimiter)) {
  const files = commands.flatMap((name) =>
    folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]),
  );
  return files.find((file) => existsSync(file));
}

/** The path of a program of the table, or null. */
export function findProgram(key) {
  const { variable, commands, cacheFolder = key, places } = PROGRAMS[key];
  const given = process.env[variable];
  if (given) return given === "none" ? null : given;
  const cached = join(CACHE, cacheFolder, "env/bin");
  return onPath(commands) ?? onPath(commands, [cached]) ?? places?.().find((file) => existsSync(file)) ?? null;
}

/** For the scripts that cannot go on without MongoDB. */
export function findMongod() {
  const file = findProgram("mongod");
  if (!file) throw new Error(`MongoDB is missing. Fetch it with: ${FETCH_COMMAND} -- mongod`);
  return file;
}
