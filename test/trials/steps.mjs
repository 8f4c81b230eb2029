import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "../../test-support/free-port.mjs";

export async function runIn(folder, command, args, env = {}) {
  const child = spawn(command, args, { cwd: folder, stdio: "inherit", env: { ...process.env, ...env } });
  assert.equal((await once(child, "exit"))[0], 0, `${command} ${args.join(" ")}`);
}

export function writeJson(folder, name, value) {
  writeFileSync(join(folder, name), JSON.stringify(value));
}

export function install(folder, packages, manifest = { type: "module" }) {
  writeJson(folder, "package.json", manifest);
  return runIn(folder, "npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...packages]);
}

/** The server's main job, with the command and the client that are installed in `folder`. */
export async function serveAndBan(folder, node = process.execPath) {
  const port = await freePort();
  const password = "a password for this trial";
  const env = {
    PATH: process.env.PATH,
    PORT: port,
    DATA_DIR: `data-${port}`,
    ADMIN_PASSWORD: password,
    LOG_LEVEL: "warn",
  };
  const server = spawn(node, ["node_modules/.bin/eco-auth", "serve"], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  const exit = once(server, "exit");
  await Promise.race([once(server.stdout, "data"), exit]);

  writeFileSync(join(folder, "client.js"), 'export * from "@eco-it/client";');
  const { createClient } = await import(join(folder, "client.js"));
  const origin = `http://127.0.0.1:${port}`;
  const [root, ana] = [1, 2].map(() => createClient({ url: `${origin}/api` }));
  await root.login({ email: "admin@example.com", password });
  const account = { nombre: "Ana", email: "ana@example.com", password };
  const { id } = await root.api.admin.users.create.mutate(account);
  await ana.login(account);
  for (let read = 0; read < 500; read++) assert.equal((await ana.api.user.profile.query()).id, id);
  await root.api.admin.users.ban.mutate({ id, motivo: "spam" });
  await assert.rejects(ana.api.user.profile.query(), { code: "USER_BANNED" });
  for (const path of ["/admin/users", "/api/docs/swagger-ui-bundle.js"]) {
    const reply = await fetch(origin + path);
    assert.ok(reply.ok && (await reply.text()), path);
  }
  server.kill();
  assert.deepEqual(await exit, [0, null]);
}
