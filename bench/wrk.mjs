import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onCoreOf } from "./cores.mjs";
import { summarize } from "./load.mjs";
import { scratchFolder, withPeakMemory } from "./processes.mjs";

const SCRIPT = fileURLToPath(new URL("wrk.lua", import.meta.url));
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const ROUND_S = Number(process.env.BENCH_ROUND_S ?? 2);
if (![ROUNDS, ROUND_S].every((value) => Number.isInteger(value) && value > 0))
  throw new Error("BENCH_ROUNDS and BENCH_ROUND_S must be whole numbers above 0");

/** A slow server needs more than one round before V8 has optimised its code. */
const WARM_AFTER_REPLIES = 2000;
const MAX_WARMING_ROUNDS = Math.min(ROUNDS, 3);

/** How many users the load goes round, each with a credential of their own. */
export const USER_COUNT = 200;

function toHttp(url, { path, headers }) {
  const lines = Object.entries({ host: new URL(url).host, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return `GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`;
}

async function readOnce(url, { path, headers }) {
  const reply = await fetch(url + path, { headers });
  const body = await reply.text();
  if (reply.status !== 200) throw new Error(`${path} answered ${reply.status}: ${body}`);
}

/** Gives a function that runs one round of these GET requests. Any reply but 200 fails the run. */
function roundOf({ url, child }, requests, connections, roundS) {
  const file = join(scratchFolder(), "requests.http");
  writeFileSync(file, requests.map((request) => toHttp(url, request)).join(""));
  const args = ["-t1", `-c${connections}`, `-d${roundS}s`, "--timeout", "30s", "-s", SCRIPT, url, "--", file];

  async function run() {
    const { stdout } = await promisify(execFile)(...onCoreOf("load", "wrk", args));
    const stoppedAt = performance.now();
    // wrk leaves a request under way on each connection. One more request waits behind those, so that they do not slow
    // the next round. They count, and so does their time, or a slow server would lose a tenth of its work.
    await readOnce(url, requests[0]);
    const { replies, failures, seconds, p99 } = JSON.parse(stdout.trim().split("\n").at(-1));
    if (failures > 0) throw new Error(`${requests[0].path}: ${failures} requests failed or were not answered with 200`);
    return { replies, p99, rate: (replies + connections) / (seconds + (performance.now() - stoppedAt) / 1000) };
  }
  return () => withPeakMemory(child, run);
}

async function warmUp(round) {
  for (let done = 0, replies = 0; done < MAX_WARMING_ROUNDS && replies < WARM_AFTER_REPLIES; done++)
    replies += (await round()).replies;
}

/**
 * Measures each contender, a `[server, requests]`, in turn and round after round, so that a noisy minute falls on all
 * alike. Put those that are compared side by side, so that they run close in time.
 */
export async function compare(contenders, { connections = 64, isBrief = false } = {}) {
  const all = Object.entries(contenders).map(([name, [server, requests]]) => ({
    name,
    round: roundOf(server, requests, connections, isBrief ? 1 : ROUND_S),
    results: [],
  }));
  // A brief comparison follows a full one, which has warmed the servers.
  if (!isBrief) for (const { round } of all) await warmUp(round);
  for (let done = 0; done < (isBrief ? Math.min(ROUNDS, 3) : ROUNDS); done++)
    for (const { round, results } of all) results.push(await round());
  return Object.fromEntries(all.map(({ name, results }) => [name, summarize(results)]));
}
