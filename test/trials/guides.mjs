import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "../../scripts/workspace.mjs";
import { freePort } from "../../test-support/free-port.mjs";

export const ADMIN = { email: "admin@example.com", password: "a long first password" };
export const ENV = {
  JWT_SECRET: "a secret for this trial, 32 bytes or more",
  ENCRYPTION_KEY: "a key for this trial, 32 bytes or more",
  ADMIN_PASSWORD: ADMIN.password,
  NEXT_TELEMETRY_DISABLED: "1",
};

const read = (name) => readFileSync(join(ROOT, "docs/guides", `${name}.md`), "utf8");

/** The packages that a guide's `npm install` lines name, but for our own tarballs. */
export function packagesOf(name) {
  const lines = [...read(name).matchAll(/^npm install ([^#\n]+)/gm)];
  return lines.flatMap(([, words]) => words.trim().split(/\s+/)).filter((word) => !/^[-$]/.test(word));
}

/** Writes each code block whose first line names its file. */
export function writeGuide(name, folder) {
  for (const [, code, file] of read(name).matchAll(/```\w+\n(\/[/*] (\S+\.(?:tsx?|prisma|css))(?: \*\/)?\n.*?)```/gs)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
}

export async function until(what, holds) {
  for (const deadline = Date.now() + 120_000; !(await holds()); await sleep(50))
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
}

/**
 * Runs `work` against a server that this command starts, and then stops the server with all its children.
 * `work` gets the server's origin, and a function that returns what the server has printed.
 */
export async function whileServing(folder, [command, ...args], work) {
  const port = await freePort();
  const env = { ...process.env, ...ENV, PORT: port };
  const server = spawn(command, args, { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"], detached: true });
  const printed = [];
  server.stdout.on("data", (chunk) => printed.push(chunk));
  const exit = once(server, "exit");
  const stop = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid, "SIGKILL");
  process.on("exit", stop);
  const origin = `http://127.0.0.1:${port}`;
  try {
    await until(`${args} answers`, () =>
      fetch(`${origin}/api/identity/auth-config`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
    return await work(origin, () => Buffer.concat(printed).toString());
  } finally {
    stop();
    await exit;
  }
}
