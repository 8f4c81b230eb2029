import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createConnection } from "mongoose";
import { findMongod } from "../test-support/binaries.mjs";
import { freePort } from "../test-support/free-port.mjs";
import { startPostgres } from "../test-support/postgres.mjs";
import { onCoreOf } from "./cores.mjs";

let children = [];
let databases = [];
let folders = [];

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "eco-auth-bench-")));
  return folders.at(-1);
}

export function start(command, args, env = {}) {
  const options = { cwd: scratchFolder(), env: { PATH: process.env.PATH, NODE_ENV: "production", ...env } };
  const child = spawn(command, args, { ...options, stdio: ["ignore", "ignore", "inherit"] });
  children.push(child);
  return Object.assign(child, { exit: once(child, "exit").then(([code]) => code) });
}

export async function stopAll() {
  for (const child of children) child.kill("SIGKILL");
  await Promise.all(children.map(({ exit }) => exit));
  await Promise.all(databases.map((database) => database.stop()));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  [children, databases, folders] = [[], [], []];
}

/** Starts a server on a free loopback port, and waits until it listens. */
export async function startListening(startOn) {
  const port = await freePort();
  const child = startOn(port);
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").then(Boolean, () => false);
    socket.destroy();
    if (isUp) return { child, port, url: `http://127.0.0.1:${port}` };
    await sleep(100);
  }
  throw new Error(`${child.spawnargs.join(" ")} stopped`);
}

/** Starts a Node server on the one core that is kept for servers. */
export function startPinned(args, env) {
  return startListening((PORT) => start(...onCoreOf("server", process.execPath, args), { ...env, PORT }));
}

export function startReference(name, env) {
  return startPinned([fileURLToPath(new URL(`references/${name}.mjs`, import.meta.url))], env);
}

export async function startMongod(...flags) {
  const binary = await findMongod();
  const { port } = await startListening((free) =>
    start(binary, ["--dbpath", scratchFolder(), "--port", free, "--bind_ip", "127.0.0.1", "--nounixsocket", ...flags]),
  );
  return `mongodb://127.0.0.1:${port}`;
}

/** With PostgreSQL's default settings. */
export async function startOwnPostgres() {
  databases.push(await startPostgres());
  return databases.at(-1).uri;
}

export async function startReplicaSet() {
  const uri = await startMongod("--replSet", "rs");
  const connection = await createConnection(`${uri}/admin?directConnection=true`).asPromise();
  await connection.db.command({ replSetInitiate: {} });
  while (!(await connection.db.command({ hello: 1 })).isWritablePrimary) await sleep(100);
  await connection.close();
  return uri;
}

/** Resident memory, or 0 once the process has ended. */
export async function megabytes({ pid }) {
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", pid]).catch(() => ({ stdout: 0 }));
  return Math.round(stdout / 1024);
}

/** Runs `work`, and adds the most memory that the process was seen to hold meanwhile. */
export async function withPeakMemory(child, work) {
  let peakMb = 0;
  async function sample() {
    const current = await megabytes(child);
    peakMb = Math.max(peakMb, current);
  }
  const timer = setInterval(sample, 500);
  const result = await work().finally(() => clearInterval(timer));
  await sample();
  return { ...result, peakMb };
}
