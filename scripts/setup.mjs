// Installs and builds. With --if-needed, each step runs only when what it reads has changed.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, ROOT } from "./workspace.mjs";

const PACKAGES = ["packages/auth", "packages/client", "packages/react", "apps/console", "apps/server"];
const NOT_SOURCE = new Set(["node_modules", "dist", "test", "README.md"]);

function sourceFiles(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.has(name))
    .flatMap((entry) => (entry.isDirectory() ? sourceFiles(join(folder, entry.name)) : join(folder, entry.name)));
}

function fingerprint(files) {
  // Native modules are built for one version of Node.
  const hash = createHash("sha256").update(process.versions.modules);
  for (const file of files.sort()) hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

function step({ name, announcement, reads, makes, args }) {
  const stamp = join(ROOT, "node_modules", `.eco-auth-${name}`);
  const current = fingerprint(reads);
  const isDone = [stamp, ...makes.map((path) => join(ROOT, path))].every(existsSync);
  if (process.argv.includes("--if-needed") && isDone && readFileSync(stamp, "utf8") === current) return;
  console.log(announcement);
  pnpm(args);
  writeFileSync(stamp, current);
}

// `prepare` is for npm, which runs it when it installs this repository from a git URL.
const isUnderPnpm = process.env.ECO_AUTH_IN_PNPM || process.env.npm_config_user_agent?.startsWith("pnpm");
if (process.argv.includes("--from-prepare") && isUnderPnpm) process.exit(0);

step({
  name: "installed",
  announcement: "Installing dependencies. The first time takes a few minutes if SQLite has to compile.",
  reads: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
  makes: PACKAGES.map((folder) => `${folder}/node_modules`),
  args: ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
});
step({
  name: "built",
  announcement: "Building.",
  reads: ["pnpm-lock.yaml", "tsconfig.base.json", ...PACKAGES.flatMap(sourceFiles)],
  makes: PACKAGES.map((folder) => `${folder}/dist`),
  args: ["--recursive", "--reporter-hide-prefix", "run", "build"],
});
