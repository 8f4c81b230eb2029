import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { installation, ROOT, startServer } from "../../../../test-support/command.ts";
import { HOUR, library, NEW_PASSWORD, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { freePort, listen, tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const NO_SETTINGS = { JWT_SECRET: undefined, ADMIN_EMAIL: undefined, ADMIN_PASSWORD: undefined };

test("with no settings it prints a curl line that signs in, shows the password once, and keeps its secret", async () => {
  const place = await installation(NO_SETTINGS);
  const first = await place.serve();
  await expect.poll(() => first.run.stdout).toContain("curl");
  const { token, usuario } = JSON.parse(execSync(first.run.stdout.match(/curl .*/)[0]));
  expect(usuario).toMatchObject({ email: "admin@example.com", rol: "superadmin" });
  expect(await first.stop()).toBe(0);

  const second = await place.serve();
  expect((await second.profile(token)).status).toBe(200);
  await expect.poll(() => second.run.stdout).toContain("YOUR_PASSWORD");
  expect(statSync(join(place.env.DATA_DIR, "jwt-secret")).mode & 0o777).toBe(0o600);
});

test("production makes no default account, and an existing account is never promoted", async () => {
  const place = await installation({ NODE_ENV: "production", HOST: "127.0.0.1" });
  const { run } = await place.serve({ ADMIN_EMAIL: undefined });
  await expect.poll(() => run.stdout).toContain("There is no superadmin");
  await place.cli(["users", "create", "--email", ROOT.email, "--nombre", "Eva"], { input: PASSWORD });
  const server = await place.serve();
  await expect.poll(() => server.run.stdout).toContain(`users set-role ${ROOT.email} superadmin`);
  expect(JSON.parse((await place.cli(["users", "list", "--json"])).stdout)).toMatchObject([
    { email: ROOT.email, rol: "user" },
  ]);
});

test("in production a printed password works for a day, and the one chosen instead lasts", async () => {
  const place = await installation({ NODE_ENV: "production", HOST: "127.0.0.1", ADMIN_PASSWORD: undefined });
  const { run } = await place.serve();
  await expect.poll(() => run.stdout).toContain("stops working in 24 hours");
  const printed = run.stdout.match(/the password (\S+)/)[1];
  const store = await place.open();
  const [soon, later] = await times(2, (n) => library({ store, clock: () => new Date(Date.now() + (23 + n) * HOUR) }));
  expect(await outcome(later.signIn(ROOT.email, printed))).toBe("INVALID_CREDENTIALS");
  const { caller } = await soon.signIn(ROOT.email, printed);
  await caller.user.changePassword({ passwordActual: printed, passwordNueva: PASSWORD });
  expect(await outcome(later.signIn(ROOT.email))).toBe("ok");
});

test("a start that fails says why in one line, with no password", async () => {
  const place = await installation({ PORT: String(await freePort()) });
  const failures = [
    [{ PORT: String(await listen(createServer())) }, /Port \d+ is in use/],
    [
      { MONGODB_URI: `mongodb://user:s3cret@127.0.0.1:${await freePort()}/db` },
      /Cannot open the MongoDB store: .*ECONNREFUSED [\d.:]+\. Check MONGODB_URI/,
    ],
    [{ MONGODB_URI: "mongodb://user:p@s3cret/x@127.0.0.1/db" }, /percent-encoded.*MONGODB_URI/],
    [{ MONGODB_URI: "mongodb://user:s3cret@@127.0.0.1:x/db" }, /Cannot open the MongoDB store/],
    [{ ADMIN_PASSWORD: "s3cret" }, /ADMIN_PASSWORD: expected/],
  ];
  for (const [settings, cause] of failures) {
    const { code, stderr } = await place.cli(["serve"], settings);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^eco-auth: [^\n]*\n$/)]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toContain("s3cret");
  }
});

test("every reply has the security headers and an id, and an unknown route is a JSON 404", async () => {
  const { site } = await startServer();
  const replies = await Promise.all(
    ["/health", "/ready", "/api/nothing", "/missing.js", "/admin/users/1", "/api/docs"].map((path) => site.get(path)),
  );
  expect(replies.map(({ status, code }) => code ?? status)).toEqual([200, 200, "NOT_FOUND", "NOT_FOUND", 200, 200]);
  for (const { headers } of replies) {
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-security-policy": expect.stringMatching(/^default-src 'none'.*frame-ancestors 'none'/),
      "x-content-type-options": "nosniff",
      "x-request-id": expect.any(String),
    });
    expect(headers.get("content-security-policy")).not.toMatch(/unsafe|https?:/);
    expect(headers.has("x-powered-by")).toBe(false);
  }
  const secure = await (await installation()).serve({ BACK_URL: "https://auth.example" });
  expect((await secure.profile()).headers.get("strict-transport-security")).toBe("max-age=31536000");
});

test("a request that is barely HTTP still gets a JSON error with a code", async () => {
  const { origin } = await startServer();
  for (const [line, header, status] of [
    ["TRACE /api/trpc/user.profile", "Host: localhost", 404],
    ["GET /api/trpc/user.profile", "Host: a b", 400],
    ["GET /api/trpc/user.profile?connectionParams=x", "Host: localhost", 400],
    ["GET /api/user/perfil", `Host: localhost\r\nCookie: ${"x".repeat(20_000)}`, 431],
    ["nonsense", "", 400],
  ]) {
    const socket = connect(new URL(origin).port, "127.0.0.1");
    socket.write(`${line} HTTP/1.1\r\n${header}\r\nConnection: close\r\n\r\n`);
    const reply = await text(socket);
    for (const part of [`^HTTP/1.1 ${status}`, "content-type: application/json", "x-error-code: "])
      expect(reply).toMatch(new RegExp(part, "i"));
  }
});

test("the log is JSON with request ids, skips reads that work, and holds no secret", async () => {
  const server = await startServer({ NODE_ENV: "production", HOST: "127.0.0.1" });
  const ana = await server.newUser();
  await server.profile(ana.token);
  await server.call("POST", "/auth/login", { raw: `{"password":"${NEW_PASSWORD}` });
  const refused = await server.get(`/user/eventos?token=${ana.token}`);
  await server.stop();
  const lines = server.run.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({
      msg: "GET /api/user/eventos 401",
      code: "TOKEN_REQUIRED",
      requestId: refused.headers.get("x-request-id"),
    }),
  );
  expect(server.run.stdout).not.toMatch(/perfil|eyJ|clave|Contraseña/);
  expect(server.run.stderr).toBe("");
});

test("on SIGTERM it ends streams, finishes the request under way and exits 0", async () => {
  const server = await startServer();
  const { events } = await server.stream("/user/eventos", (await server.newUser()).token);
  const headers = { "content-type": "application/json", expect: "100-continue" };
  const login = request(`${server.url}/auth/login`, { method: "POST", headers });
  await once(login, "continue");
  const exit = server.stop();
  await expect.poll(() => events).toEqual([{ type: "ready" }, "end"]);
  const [reply] = await once(login.end(JSON.stringify(ROOT)), "response");
  expect([reply.statusCode, await exit]).toEqual([200, 0]);
});

test.each([
  [undefined, ["203.0.113.1", "203.0.113.2"], "one"],
  ["1", ["203.0.113.1", "203.0.113.2"], "two"],
  ["1", ["198.51.100.1, 203.0.113.1:5000", "198.51.100.2,::ffff:203.0.113.1"], "one"],
  ["1", ["[2001:db8::1]:443", "2001:DB8:0:0:ffff::2"], "one"],
  ["1", ["2001:db8:0:1::1", "2001:db8:0:2::1"], "two"],
  ["1", ["unknown", "_hidden"], "one"],
  ["127.0.0.1, 10.0.0.0/8", ["203.0.113.1, 10.0.0.5:80", "203.0.113.2, 10.0.0.5:80"], "two"],
  ["10.0.0.0/8", ["203.0.113.1", "203.0.113.2"], "one"],
])("with TRUST_PROXY %s, X-Forwarded-For %j counts as %s", async (TRUST_PROXY, forwarded, clients) => {
  const server = await startServer({ TRUST_PROXY, AUTH_RATE_LIMIT_MAX: "1" });
  const statuses = [];
  for (const value of forwarded)
    statuses.push((await server.post("/auth/refresh", {}, { headers: { "x-forwarded-for": value } })).status);
  expect(statuses).toEqual([404, clients === "one" ? 429 : 404]);
});

describeEachStore("two instances", (kind) => {
  test("that start at once share one superadmin, one secret, bans and the limit, which a restart keeps", async () => {
    const place = await installation({
      kind,
      AUTH_RATE_LIMIT_MAX: undefined,
      ...(kind === "SQLite" && { JWT_SECRET: undefined }),
    });
    const [a, b] = await Promise.all([place.serve(), place.serve()]);
    const ana = await a.newUser();
    expect((await a.asRoot("GET", "/admin/usuarios?rol=superadmin")).body.total).toBe(1);
    expect((await b.profile(ana.token)).status).toBe(200);
    await a.asRoot("PATCH", `/admin/users/${ana.id}/ban`);
    expect((await b.profile(ana.token)).status).toBe(403);
    expect(tally(await times(20, async (n) => (await [a, b][n % 2].post("/auth/login", {})).status))).toEqual({
      400: 13,
      429: 7,
    });
    await Promise.all([a.stop(), b.stop()]);
    expect((await (await place.serve()).post("/auth/login", {})).status).toBe(429);
  });
});

test("with no SMTP_URL the log names the mail's file, and its code signs up", async () => {
  const server = await startServer();
  const ana = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };
  await server.post("/auth/enviar-codigo-registro", ana);
  await expect.poll(() => server.run.stdout).toContain(".eml");
  const [codigo] = readFileSync(server.run.stdout.match(/written to (\S+\.eml)/)[1], "utf8").match(/^\d{6}(?=\r?$)/m);
  expect((await server.post("/auth/verificar-registro", { ...ana, codigo })).status).toBe(201);
  expect(server.run.stdout).not.toMatch(new RegExp(`\\b${codigo}\\b`));
});
