// Fetches the programs that the tests need and the machine lacks. Name programs to fetch only those.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { extname, join } from "node:path";
import { CACHE, findProgram, onPath, PROGRAMS } from "../test-support/binaries.mjs";

/** The folder appears only when it is whole, so a download that breaks off is tried again. */
async function fillCache({ cacheFolder }, fill) {
  const folder = join(CACHE, cacheFolder);
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    await fill(draft);
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

const SOURCES = {
  condaForge(spec, program) {
    if (!onPath(["micromamba"])) throw new Error("conda-forge's build needs micromamba on PATH");
    const args = ["create", "--yes", "--quiet", "--override-channels", "--channel", "conda-forge", spec];
    return fillCache(program, (draft) =>
      execFileSync("micromamba", [...args, "--prefix", join(draft, "env")], { stdio: "inherit" }),
    );
  },

  debian(packages) {
    if (!onPath(["apt-get"]) || process.getuid?.() !== 0) {
      throw new Error(`On Debian, run: sudo apt-get install ${packages.join(" ")}`);
    }
    const options = {
      stdio: ["ignore", "ignore", "inherit"],
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    };
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], options);
  },

  /** `saveInCache` takes a function that downloads the program into a folder and returns the program's path. */
  maker(download, program) {
    const saveInCache = (downloadInto) =>
      fillCache(program, async (draft) => {
        const file = await downloadInto(draft);
        mkdirSync(join(draft, "env/bin"), { recursive: true });
        renameSync(file, join(draft, "env/bin", program.commands[0] + (extname(file) === ".exe" ? ".exe" : "")));
      });
    return download({ saveInCache });
  },
};

async function fetchProgram(key) {
  const program = { cacheFolder: key, ...PROGRAMS[key] };
  const problems = [];
  for (const [source, detail] of Object.entries(program.sources)) {
    try {
      await SOURCES[source](detail, program);
      if (findProgram(key)) return findProgram(key);
    } catch (error) {
      problems.push(error.message.split("\n")[0]);
    }
  }
  problems.push(`Or install it yourself, and put it on PATH or name it in ${program.variable}`);
  console.error([`${program.label} could not be fetched.`, ...problems].join("\n  "));
  process.exitCode = 1;
  return "missing";
}

const keys = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROGRAMS);
const unknown = keys.find((key) => !Object.hasOwn(PROGRAMS, key));
if (unknown) {
  console.error(`There is no program "${unknown}". Choose from: ${Object.keys(PROGRAMS).join(", ")}`);
  process.exit(1);
}
for (const key of keys) {
  const { label, variable } = PROGRAMS[key];
  if (process.env[variable] === "none") console.log(`${label}: left out, since ${variable} is none`);
  else console.log(`${label}: ${findProgram(key) ?? (await fetchProgram(key))}`);
}
