import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import express from "express";
import { expect, test, vi } from "vitest";
import { library, outcome, PASSWORD, SECRET } from "../../../../../test-support/library.ts";
import * as publicApi from "../../../src/index.ts";

const { createAuth, formatAuthError, protectedProcedure, userProcedure } = publicApi;

test("the package exports these values and no others", () => {
  expect(Object.keys(publicApi).sort()).toEqual([
    "AuthError",
    "adminProcedure",
    "createAuth",
    "formatAuthError",
    "protectedProcedure",
    "publicProcedure",
    "scopedProcedure",
    "superadminProcedure",
    "teamProcedure",
    "userProcedure",
  ]);
});

test("a bad option is named", async () => {
  const { store } = await library();
  const google = { clientId: "a", clientSecret: "b" };
  expect(() => createAuth({ store, secret: "short" })).toThrow(/secret: expected 32 bytes/);
  expect(() => createAuth({ store, secret: SECRET, frontUrls: ["app.example"] })).toThrow(
    /frontUrls.0: expected a URL/,
  );
  expect(() => createAuth({ store, secret: SECRET, google })).toThrow(/backUrl/);
  expect(() => createAuth({ store: Promise.resolve(store), secret: SECRET })).toThrow(/await/);
});

test.each(["before", "after"])("the router works under any prefix, %s the host's express.json()", async (order) => {
  const { auth, serve, newUser } = await library();
  const parser = express.json({ limit: "5mb" });
  const api = await serve((app) =>
    app.use("/api/v2/id", ...(order === "before" ? [auth.router, parser] : [parser, auth.router])),
  );
  const { email } = await newUser();
  for (const path of ["/v2/id/auth/login", "/v2/id/trpc/auth.login"]) {
    expect((await api.post(path, { email, password: PASSWORD })).status).toBe(200);
    expect((await api.post(path, { email, password: "x".repeat(200_000) })).status).toBe(413);
  }
  expect((await api.get("/v2/id/openapi.json")).body.servers).toEqual([{ url: "/api/v2/id" }]);
});

test("the host's routes, bodies and errors under the same prefix are left alone", async () => {
  const { auth, serve } = await library({ frontUrls: ["https://app.example"], apiRateLimitMax: 1 });
  const api = await serve((app) => {
    app.use("/api/early", () => Promise.reject(new Error("the host's own")));
    app.use("/api", auth.router);
    app.post(["/api/user/upload", "/api/trpc/user.posts"], express.text({ limit: "1mb" }), (req, res) =>
      res.send(`${req.body.length}`),
    );
    app.use((error, _req, res, _next) => res.status(418).send(error.message));
  });
  const headers = { "content-type": "text/plain", origin: "https://app.example" };
  for (const path of ["/user/upload", "/trpc/user.posts"]) {
    const reply = await api.call("POST", path, { raw: "x".repeat(200_000), headers });
    expect([reply.text, reply.headers.get("cache-control"), reply.headers.get("access-control-allow-origin")]).toEqual([
      "200000",
      null,
      null,
    ]);
  }
  expect((await api.get("/early")).text).toBe("the host's own");
  expect((await api.get("/unknown")).text).toContain("Cannot GET");
});

test("the four middleware admit by the live role, alone or chained, with one read", async () => {
  const { auth, serve, store, newUser } = await library();
  const names = ["verificarToken", "soloAdmin", "soloSuperadmin", "soloUser"];
  const reply = (req, res) => res.json(req.usuario);
  const api = await serve((app) => {
    for (const name of names) app.get(`/api/${name}`, auth[name], reply);
    const tamper = (req, _res, next) => {
      req.usuario.rol = "admin";
      next();
    };
    app.get("/api/chained", auth.verificarToken, tamper, auth.soloAdmin, reply);
  });
  const [user, admin, root] = await Promise.all(["user", "admin", "superadmin"].map((rol) => newUser({ rol })));
  const statuses = (actor) => Promise.all(names.map(async (name) => (await api.get(`/${name}`, actor)).status));
  expect(await Promise.all([{}, user, admin, root].map(statuses))).toEqual([
    [401, 401, 401, 401],
    [200, 403, 403, 200],
    [200, 200, 403, 403],
    [200, 200, 200, 403],
  ]);
  expect((await api.get("/soloUser", admin)).text).toBe('{"message":"Acesso denegado: se requiere rol user"}');
  expect((await api.get("/verificarToken", user)).body).toEqual(await user.caller.user.profile());

  const findById = vi.spyOn(store.users, "findById");
  expect((await api.get("/chained", user)).code).toBe("ADMIN_REQUIRED");
  expect(findById).toHaveBeenCalledTimes(1);
});

test("the builders guard a host's own tRPC instance, and leave its context and errors as they are", async () => {
  const { auth, serve, newUser } = await library();
  const t = initTRPC.create({ errorFormatter: formatAuthError });
  const router = t.router({
    whoami: t.procedure.concat(protectedProcedure).query(({ ctx }) => `${ctx.tenant} ${ctx.usuario.email}`),
    plain: t.procedure.concat(userProcedure).query(() => Promise.reject(new Error("the host's own"))),
  });
  const createContext = (options) => ({ ...auth.createContext(options), tenant: "eco" });
  const api = await serve((app) => app.use("/api/host", createExpressMiddleware({ router, createContext })));
  const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
  const clientOf = ({ token }) =>
    createTRPCClient({
      links: [httpBatchLink({ url: `${api.url}/host`, headers: { authorization: `Bearer ${token}` } })],
    });

  expect(await clientOf(ana).whoami.query()).toBe(`eco ${ana.email}`);
  await expect(clientOf(ana).plain.query()).rejects.toThrow("the host's own");
  await expect(clientOf(root).plain.query()).rejects.toMatchObject({
    data: { httpStatus: 403, appCode: "USER_ROLE_REQUIRED" },
  });

  // A context that lives on, as a WebSocket's does, still reads the user at each call.
  const socket = (headers) =>
    router.createCaller(createContext({ req: { method: "GET", headers, socket: {} }, res: {} }));
  const handshake = { upgrade: "websocket", host: "auth.example", cookie: `eco_token=${ana.token}` };
  const lasting = socket({ ...handshake, origin: "https://auth.example" });
  expect(await outcome(lasting.whoami())).toBe("ok");
  expect(await outcome(socket({ ...handshake, origin: "https://evil.example" }).whoami())).toBe("CSRF");
  await root.caller.admin.users.ban({ id: ana.id, motivo: "spam" });
  await expect(lasting.whoami()).rejects.toMatchObject({ code: "FORBIDDEN", cause: { code: "USER_BANNED" } });
  await expect(clientOf(ana).whoami.query()).rejects.toMatchObject({ data: { ban: { banReason: "spam" } } });
});

test("a call to a procedure that is not ours goes on to the host, and is warned of once", async () => {
  const { serve, logs } = await library();
  const api = await serve();
  await api.get("/trpc/auth.config");
  expect(logs).toEqual([]);
  for (const path of ["notes.list", "notes.add,auth.config?batch=1"]) await api.get(`/trpc/${path}`);
  expect(logs).toEqual([{ procedure: "notes.list", message: expect.stringContaining("another prefix") }]);
});
