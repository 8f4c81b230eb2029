import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ADMIN, until, whileServing, writeGuide } from "./guides.mjs";
import { runIn, writeJson } from "./steps.mjs";

/** An admin creates a user, who signs in and is banned while a stream is open. */
async function signInAndBan(origin, createClient, name) {
  const url = `${origin}/api/identity`;
  const [root, ana] = [1, 2].map(() => createClient({ url }));
  await root.login(ADMIN);
  const account = { nombre: "Añá", email: `${name}@example.com`, password: "miContraseña123" };
  const { id } = await root.api.admin.users.create.mutate(account);
  await assert.rejects(root.api.admin.users.create.mutate(account), { code: "EMAIL_TAKEN" });
  await assert.rejects(ana.login({ ...account, password: "wrong" }), { code: "INVALID_CREDENTIALS" });
  await ana.login(account);
  assert.equal((await ana.api.user.update.mutate({ edad: 30 })).edad, 30);
  assert.equal((await (await ana.fetch("/api/me")).json()).id, id);
  assert.equal((await root.api.admin.users.list.query({ q: name })).total, 1);
  assert.equal((await root.api.admin.audit.query({ userId: id })).logs[0].ip, "127.0.0.1");
  if (name !== "fastify") {
    assert.equal((await (await ana.fetch("/api/trpc/greeting")).json()).result.data, "Hello, Añá");
    const [, script] = /src="([^"]+)"/.exec(await (await fetch(`${origin}/console`)).text());
    assert.match((await fetch(origin + script)).headers.get("content-type"), /javascript/);
  }
  const post = (body) =>
    fetch(`${url}/auth/login`, { method: "POST", headers: { "content-type": "application/json" }, body });
  assert.equal((await post("{")).headers.get("x-error-code"), "VALIDATION");
  assert.equal((await post(" ".repeat(200_000))).headers.get("x-error-code"), "PAYLOAD_TOO_LARGE");

  // A user may have 20 streams, so these all open only if each visitor who leaves frees theirs.
  const headers = { authorization: `Bearer ${ana.token}` };
  for (let opened = 0; opened < 25; opened++) {
    await until("a stream opens", async () => {
      const leave = new AbortController();
      const { ok } = await fetch(`${url}/user/eventos`, { headers, signal: leave.signal });
      leave.abort();
      return ok;
    });
  }
  const stream = await fetch(`${url}/user/eventos`, { headers });
  await root.api.admin.users.ban.mutate({ id, motivo: "spam" });
  assert.match(await stream.text(), /"ready".*"banned"/s);
  assert.equal((await fetch(`${origin}/api/me`, { headers })).status, 403);
  assert.equal(await root.logout(), true);
  for (const client of [root, ana]) client.close();
}

export async function tryHonoGuide(installed, createClient) {
  const folder = join(installed, "hono");
  const program = (name) => join(installed, "node_modules/.bin", name);
  writeGuide("hono", folder);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", target: "ES2023" };
  writeJson(folder, "tsconfig.json", { compilerOptions });
  await runIn(folder, program("tsc"), []);

  // Bun makes the store and Node goes on with the same file, and then the other way round.
  const hosts = { bun: ["bun", "bun.ts"], node: ["tsx", "node.ts"], fastify: ["tsx", "fastify.ts"] };
  for (const [round, names] of [
    ["bun", "node"],
    ["fastify", "bun"],
  ].entries()) {
    if (round > 0) rmSync(join(folder, "data"), { recursive: true });
    for (const name of names) {
      const [command, file] = hosts[name];
      await whileServing(folder, [program(command), file], (origin) => signInAndBan(origin, createClient, name));
    }
  }
}
