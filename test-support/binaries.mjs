import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { MongoBinary } from "mongodb-memory-server-core";
import { chromium } from "playwright-core";

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "eco-it-auth");

const MONGODB = "8.0";

const USUAL_BROWSERS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "/opt/google/chrome/chrome",
];

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]));
  return files.find((file) => existsSync(file));
}

/** Fills a cache folder once. It appears only when whole, so a download that breaks off is tried again. */
function cached(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  console.log(`Fetching ${name} into ${CACHE}, once.`);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    fill(draft);
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The first of these ways that gives a program. */
async function firstOf(...ways) {
  let failure = new Error("none is installed");
  for (const way of ways) {
    try {
      const file = await way();
      if (file) return file;
    } catch (error) {
      failure = error;
    }
  }
  throw failure;
}

function fromCondaForge(name, version, program = name) {
  const micromamba = onPath("micromamba");
  if (!micromamba) return null;
  const folder = cached(`${name}-${version}`, (draft) => {
    const args = ["create", "--yes", "--prefix", join(draft, "env"), "--override-channels", "--channel", "conda-forge"];
    execFileSync(micromamba, [...args, `${name}=${version}`], { stdio: "pipe" });
  });
  return join(folder, "env/bin", program);
}

export function findMongod() {
  return firstOf(
    () => process.env.MONGOD_BIN || onPath("mongod"),
    () => fromCondaForge("mongodb", MONGODB, "mongod"),
    () => MongoBinary.getPath({ downloadDir: CACHE }),
  );
}

export function findCaddy() {
  return firstOf(
    () => process.env.CADDY_BIN || onPath("caddy"),
    () => fromCondaForge("caddy", "2"),
  );
}

function browserFromPlaywright() {
  const file = chromium.executablePath();
  const cli = join(dirname(createRequire(import.meta.url).resolve("playwright-core/package.json")), "cli.js");
  if (!existsSync(file)) execFileSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "pipe" });
  // On Linux it lacks the system's libraries unless they are installed.
  execFileSync(file, ["--version"], { stdio: "pipe" });
  return file;
}

export function findBrowser() {
  return firstOf(
    () =>
      process.env.CHROME_BIN ||
      onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
    () => USUAL_BROWSERS.find((file) => existsSync(file)),
    browserFromPlaywright,
  );
}
