// Starts PostgreSQL and PgBouncer on loopback, in scratch folders.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import pg from "pg";
import { FETCH_COMMAND, findProgram } from "./binaries.mjs";
import { freePort } from "./free-port.mjs";

const run = promisify(execFile);

/** Neither program runs as root, so root runs them as `nobody`. */
const NOBODY = 65_534;
const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "eco-auth-pg-"));
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  return folder;
}

function required(key) {
  const file = findProgram(key);
  if (!file) throw new Error(`${key} is missing. Fetch it with: ${FETCH_COMMAND} -- ${key}`);
  return realpathSync(file);
}

/** The path of one of PostgreSQL's own tools, such as `pg_dump`. */
export const postgresTool = (name) => join(dirname(required("postgres")), name);

export async function queryOnce(uri, text, values) {
  const client = new pg.Client(uri).on("error", () => {});
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

async function launchUntilAnswering(command, args, uri) {
  const child = spawn(command, args, { ...owner, cwd: tmpdir(), stdio: ["ignore", "ignore", "pipe"] });
  let log = "";
  child.stderr.on("data", (text) => {
    log = (log + text).slice(-2000);
  });
  const stopWithUs = () => child.kill("SIGQUIT");
  process.on("exit", stopWithUs);
  const exit = once(child, "exit").finally(() => process.off("exit", stopWithUs));
  while (!(await queryOnce(uri, "SELECT").catch(() => false))) {
    if (child.exitCode !== null) throw new Error(`${command} stopped: ${log}`);
    await sleep(50);
  }
  return { child, exit };
}

/**
 * Its collation is a language's, as a hosted database's is, which takes PostgreSQL 15 or later.
 * With `standbyOf` it follows that server. `files` go into its data folder.
 * The user `postgres` needs no password, and any other does.
 */
export async function startPostgres({ settings = {}, files = {}, standbyOf, port } = {}) {
  const folder = scratchFolder();
  const data = join(folder, "data");
  port ??= await freePort();
  const uri = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  const [tool, ...args] = standbyOf
    ? ["pg_basebackup", "--dbname", standbyOf.uri, "--write-recovery-conf", "--checkpoint=fast"]
    : ["initdb", "--username=postgres", "--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en"];
  await run(postgresTool(tool), [...args, "--no-sync", "--pgdata", data], { ...owner, cwd: folder });
  const access = [
    "all postgres 127.0.0.1/32 trust",
    "replication postgres 127.0.0.1/32 trust",
    "all all 127.0.0.1/32 scram-sha-256",
  ];
  for (const [name, content] of Object.entries({
    "pg_hba.conf": access.map((line) => `host ${line}\n`).join(""),
    ...files,
  })) {
    writeFileSync(join(data, name), content, { mode: 0o600 });
    if (owner.uid) chownSync(join(data, name), owner.uid, owner.gid);
  }
  const flags = Object.entries({ port, listen_addresses: "127.0.0.1", unix_socket_directories: "", ...settings });

  let running;
  /** The server and each of its sessions, which are processes of their own. */
  function signal(name) {
    const { pid, exitCode, signalCode } = running.child;
    if (exitCode !== null || signalCode !== null) return;
    process.kill(pid, "SIGSTOP");
    const table = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" });
    const sessions = [...table.matchAll(/(\d+) +(\d+)/g)].filter(([, , parent]) => Number(parent) === pid);
    for (const each of [...sessions.map(([, id]) => Number(id)), pid]) process.kill(each, name);
  }
  const server = {
    uri,
    port,
    signal,
    query: (text, values) => queryOnce(uri, text, values),
    async start() {
      const options = flags.flatMap(([name, value]) => ["-c", `${name}=${value}`]);
      running = await launchUntilAnswering(postgresTool("postgres"), ["-D", data, ...options], uri);
    },
    /** As a crash does: with no checkpoint, so the next start replays the log. */
    async kill() {
      signal("SIGCONT");
      running.child.kill("SIGQUIT");
      await running.exit;
    },
    async stop() {
      await server.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await server.start();
  return server;
}

/** In transaction mode, and with fewer sessions than clients, so that a client's statements really move between them. */
export async function startPgBouncer({ port: postgresPort }) {
  const folder = scratchFolder();
  const port = await freePort();
  const settings = [
    "[databases]",
    `postgres = host=127.0.0.1 port=${postgresPort} user=postgres`,
    "[pgbouncer]",
    `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =`,
    "auth_type = any\npool_mode = transaction\ndefault_pool_size = 8\nserver_round_robin = 1\nmax_client_conn = 500",
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), settings.join("\n"));
  const uri = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  const { child, exit } = await launchUntilAnswering(required("pgbouncer"), [join(folder, "pgbouncer.ini")], uri);
  return {
    uri,
    async stop() {
      child.kill("SIGKILL");
      await exit;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
