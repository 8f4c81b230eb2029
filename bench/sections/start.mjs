import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { median } from "../load.mjs";
import { scratchFolder } from "../processes.mjs";
import { judge, ms, printTable } from "../report.mjs";

const ROUNDS = 15;
const SCRIPT = fileURLToPath(new URL("../references/first-request.mjs", import.meta.url));

export default async function measure(store) {
  if (store.name !== "SQLite") return;
  const options = { cwd: scratchFolder(), env: { NODE_ENV: "production" } };
  const run = async (...args) =>
    (await promisify(execFile)(process.execPath, [SCRIPT, ...args], options)).stdout.trim();
  const credentials = { ours: await run("ours"), theirs: await run("theirs") };
  const timeOf = async (library) => Number(await run(library, credentials[library]));

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({ ours: await timeOf("ours"), theirs: await timeOf("theirs") });
  const medians = ["ours", "theirs"].map((library) => ms(median(rounds.map((round) => round[library]))));
  printTable("From the first import to the first answer, on SQLite", ["ours", "better-auth"], [medians]);
  judge("ours against better-auth", median(rounds.map(({ ours, theirs }) => ours / theirs)), { under: 0.5 });
}
