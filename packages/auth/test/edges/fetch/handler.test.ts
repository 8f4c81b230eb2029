import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ROOT_FOLDER } from "../../../../../test-support/command.ts";
import { httpClient } from "../../../../../test-support/http.ts";
import { fetchListener, library, PASSWORD, stopClock } from "../../../../../test-support/library.ts";
import { listen } from "../../../../../test-support/scratch.ts";
import { inspect } from "../../../src/edges/command/inspect.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";
import * as express from "../../../src/index.ts";
import * as web from "../../../src/web.ts";

const APP = "https://app.example";

function post(path, body, headers) {
  const init = { method: "POST", headers: { "content-type": "application/json", ...headers }, duplex: "half" };
  return new Request(APP + path, { ...init, body: body instanceof ReadableStream ? body : JSON.stringify(body) });
}

test("the web entry has the same exports, lacks the Express members, and loads only what a first read needs", async () => {
  expect(Object.keys(web).sort()).toEqual(Object.keys(express).sort());
  const script = `
    import { createRequire } from "node:module";
    import { openSqliteStore } from "./dist/sqlite.js";
    import { createAuth } from "./dist/web.js";
    const auth = createAuth({ secret: "s".repeat(32), store: await openSqliteStore(":memory:") });
    const { status } = await auth.handler(new Request("http://localhost/api/user/perfil"));
    const loaded = Object.keys(createRequire(import.meta.url).cache).filter((file) => /express|passport|argon2|bcrypt|zxcvbn/.test(file));
    console.log(JSON.stringify([status, "router" in auth, "verificarToken" in auth, loaded]));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: `${ROOT_FOLDER}packages/auth`,
  });
  expect(JSON.parse(output)).toEqual([401, false, false, []]);
});

test("the handler and the router give the same status, headers and body", async () => {
  stopClock();
  const { auth, serve, newUser } = await library({
    ownsPrefix: true,
    locale: "auto",
    frontUrls: [APP],
    apiRateLimitMax: 0,
  });
  const shells = [
    await serve((app) => app.disable("x-powered-by").use("/api", auth.router)),
    httpClient(`http://127.0.0.1:${await listen(createServer(fetchListener(auth)))}/api`),
  ];
  const [admin, user] = [await newUser({ rol: "admin" }), await newUser()];
  // Left out: what never ends, what ends the token, and what answers differently each time.
  const routes = ROUTES.filter(
    ({ path, declared }) => !/eventos|options|totp|audit/.test(path) && declared.effect !== "signs-out",
  );
  const others = [
    "/check",
    "/openapi.json",
    "/auth/google",
    "/auth/oauth/x",
    "/nothing",
    "/",
    "/USER/perfil/",
    "/admin/users/%E0",
  ];
  const calls = ["/trpc/user.profile", "/trpc/user.update", "/trpc/auth.config,user.profile?batch=1", "/trpc/nothing"];
  const target = fc.oneof(
    fc.constantFrom(...routes.map(({ method, path }) => [method.toUpperCase(), path.replace(/:\w+/, admin.id)])),
    fc.tuple(fc.constantFrom("GET", "HEAD", "POST", "OPTIONS", "PUT"), fc.constantFrom(...others, ...calls)),
  );
  const headers = fc.record(
    {
      origin: fc.constantFrom(APP, "https://evil.example"),
      cookie: fc.constant(`eco_token=${user.token}`),
      "accept-language": fc.constant("en"),
      "x-auth-mode": fc.constant("cookie"),
      "content-type": fc.constantFrom("application/json", "application/json", "text/plain"),
    },
    { requiredKeys: [] },
  );
  const bodies = fc.constantFrom(undefined, "{}", "{", "[]", '{"edad":30}', " ".repeat(110_000));
  const FRAMING = /^(content-length|transfer-encoding|connection|keep-alive|date|ratelimit-remaining)$/;
  const statuses = new Set();
  const property = fc.asyncProperty(
    target,
    headers,
    bodies,
    fc.constantFrom(admin, user, {}),
    async ([method, path], headers, body, { token }) => {
      const seen = [];
      for (const shell of shells) {
        const reply = await shell.call(method, path, {
          token,
          headers,
          raw: /GET|HEAD/.test(method) ? undefined : body,
        });
        seen.push([reply.status, [...reply.headers].filter(([name]) => !FRAMING.test(name)), reply.text]);
      }
      statuses.add(seen[0][0]);
      expect(seen[1]).toEqual(seen[0]);
    },
  );
  await fc.assert(property, { seed: 23, numRuns: 400 });
  expect([...statuses]).toEqual(expect.arrayContaining([200, 204, 400, 401, 403, 404, 413]));
});

test("a body past the limit is refused without being read to its end", async () => {
  const { auth } = await library();
  for (const path of ["/api/auth/login", "/api/trpc/auth.login"]) {
    let pulled = 0;
    const endless = new ReadableStream({ pull: (out) => out.enqueue(new Uint8Array(10_000).fill(32, 0, ++pulled)) });
    expect((await auth.handler(post(path, endless), { ip: "::1" })).status).toBe(413);
    expect(pulled).toBeLessThan(15);
  }
});

test.each(["/user/eventos", "/trpc/user.events"])("a visitor who leaves %s frees their stream", async (path) => {
  const { auth, newUser } = await library();
  const headers = { authorization: `Bearer ${(await newUser()).token}` };
  const streams = () => expect.poll(inspect(auth).openStreams);
  for (const leave of [(reader) => reader.cancel(), (_reader, request) => request.abort()]) {
    const request = new AbortController();
    const reader = (
      await auth.handler(new Request(`${APP}/api${path}`, { headers, signal: request.signal }))
    ).body.getReader();
    await reader.read();
    await streams().toBe(1);
    await leave(reader, request);
    await streams().toBe(0);
  }
});

test("the handler serves its base path alone, and says once where it expected to be", async () => {
  const { auth, logs } = await library({ basePath: "/api/identity/" });
  const get = (path) => auth.handler(new Request(APP + path));
  expect((await (await get("/api/identity/openapi.json")).json()).servers).toEqual([{ url: "/api/identity" }]);
  for (const path of ["/api/identity", "/api/identity/nothing", "/auth-config", "/api/identityx/auth-config"])
    expect((await get(path)).headers.get("x-error-code")).toBe("NOT_FOUND");
  expect(logs).toEqual([{ message: expect.stringContaining("basePath, /api/identity.") }]);
});

test("the address is the named header's last entry, or else the host's. With neither, the log says so once", async () => {
  async function ipsOf({ auth, store, newUser }, calls) {
    const { email } = await newUser();
    const ips = [];
    for (const [forwarded, ip] of calls) {
      await auth.handler(post("/api/auth/login", { email, password: PASSWORD }, forwarded && { "X-Real": forwarded }), {
        ip,
      });
      ips.push((await store.audit.list({}, { limit: 1 })).items[0].ip);
    }
    return ips;
  }
  const calls = [["1.1.1.1, 2.2.2.2", "::ffff:9.9.9.9"], ["junk", "9.9.9.9"], ["1.1.1.1"], []];
  const [named, unnamed] = [await library({ ipHeader: "X-Real" }), await library()];
  expect(await ipsOf(named, calls)).toEqual(["2.2.2.2", "9.9.9.9", "1.1.1.1", null]);
  expect(await ipsOf(unnamed, calls)).toEqual(["9.9.9.9", "9.9.9.9", null, null]);
  expect(unnamed.logs).toEqual([{ message: expect.stringMatching(/\bip\b.*ipHeader/) }]);
});

test("tRPC's fetch adapter takes createContext as it is, and the cookie counts under the CSRF rule", async () => {
  const { auth, newUser } = await library();
  const t = initTRPC.create({ errorFormatter: web.formatAuthError });
  const router = t.router({
    save: t.procedure.concat(web.protectedProcedure).mutation(({ ctx }) => ctx.usuario.email),
  });
  const { token, email } = await newUser();
  async function save(headers) {
    const req = post("/trpc/save", {}, { cookie: `eco_token=${token}`, ...headers });
    const { result, error } = await (
      await fetchRequestHandler({ endpoint: "/trpc", req, router, createContext: auth.createContext })
    ).json();
    return result?.data ?? error.data.appCode;
  }
  const mode = { "x-auth-mode": "cookie" };
  expect([
    await save({ ...mode, origin: APP }),
    await save({ origin: APP }),
    await save({ ...mode, origin: "https://evil.example" }),
  ]).toEqual([email, "CSRF", "CSRF"]);
});

test("an error from another copy of the library keeps its code, as a bundler's second copy needs", async () => {
  const { auth } = await library();
  vi.resetModules();
  const other = await import("../../../src/web.ts");
  const t = initTRPC.create();
  const caller = t
    .router({ me: t.procedure.concat(other.protectedProcedure).query(() => 1) })
    .createCaller(auth.createContext({}));
  const error = await caller.me().catch((thrown) => thrown);
  expect([other.AuthError === web.AuthError, error.code, error.cause instanceof other.AuthError]).toEqual([
    false,
    "UNAUTHORIZED",
    true,
  ]);
  class Own extends web.AuthError {}
  expect([new Own("CSRF") instanceof Own, new web.AuthError("CSRF") instanceof Own]).toEqual([true, false]);
});

test("each adapter says what kind of request it expected", async () => {
  const { auth } = await library();
  const [request, nodeRequest] = [new Request(APP), { url: "/", headers: {}, socket: {} }];
  const honoRequest = { url: APP, raw: request };
  for (const wrong of [nodeRequest, honoRequest, undefined])
    await expect(auth.handler(wrong)).rejects.toThrow("expected a Fetch Request");
  for (const wrong of [request, nodeRequest, { req: honoRequest }, { req: nodeRequest }])
    expect(() => auth.createContext(wrong)).toThrow("createContext: expected { req }");
  await expect(auth.verificarToken(request)).rejects.toThrow("expected an Express request");
});
