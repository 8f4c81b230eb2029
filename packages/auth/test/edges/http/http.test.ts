import fc from "fast-check";
import jwt from "jsonwebtoken";
import { expect, test, vi } from "vitest";
import { library, NEW_PASSWORD, PASSWORD, SECRET, stopClock } from "../../../../../test-support/library.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";
import { ROUTES } from "../../../src/edges/http/routes.ts";

async function served(options) {
  const context = await library(options);
  return { ...context, api: await context.serve() };
}

test("the guard's bodies are exact to the byte", async () => {
  stopClock();
  const { api, newUser } = await served();
  const [root, admin, ana] = [await newUser({ rol: "superadmin" }), await newUser({ rol: "admin" }), await newUser()];
  const answer = async (call) => call.then(({ status, code, text }) => `${status} ${code} ${text}`);
  const sign = (id, expiresIn) => jwt.sign({ id }, SECRET, { expiresIn });

  for (const authorization of ["", "Bearer", `Basic ${ana.token}`, ana.token, `Bearer${ana.token}`]) {
    expect(await answer(api.get("/user/perfil", { headers: { authorization } }))).toBe(
      '401 TOKEN_REQUIRED {"message":"Token requerido"}',
    );
  }
  expect((await api.get("/user/perfil", { headers: { authorization: `bEARER  ${ana.token}` } })).status).toBe(200);
  expect((await api.profile()).headers.get("www-authenticate")).toBe("Bearer");
  expect(await answer(api.profile(sign(ana.id, -1)))).toBe(
    '401 TOKEN_EXPIRED {"message":"Token expirado, inicia sesion nuevamente"}',
  );
  expect(await answer(api.profile("x.y.z"))).toBe('401 TOKEN_INVALID {"message":"Token invalido"}');
  expect(await answer(api.profile(sign("0".repeat(24), 9)))).toBe(
    '401 TOKEN_USER_NOT_FOUND {"message":"Usuario no encontrado"}',
  );
  expect(await answer(api.get("/admin/usuarios", ana))).toBe(
    '403 ADMIN_REQUIRED {"message":"Acesso denegado: se requiere rol admin o superadmin"}',
  );
  expect(await answer(api.call("PATCH", `/admin/users/${ana.id}/role`, admin))).toBe(
    '403 SUPERADMIN_REQUIRED {"message":"Acceso denegado: se requiere rol superadmin"}',
  );
  await api.call("PATCH", `/admin/users/${ana.id}/ban`, { token: root.token, body: { motivo: "spam", dias: 1 } });
  expect(await answer(api.profile(ana.token))).toBe(
    '403 USER_BANNED {"error":"Usuario baneado","banned":true,"banReason":"spam","banHasta":"2040-03-16T12:00:00.000Z"}',
  );
  expect(await answer(api.login(ana.email, "wrong"))).toBe(
    '401 INVALID_CREDENTIALS {"success":false,"message":"Correo o contraseña incorrectos","code":"INVALID_CREDENTIALS"}',
  );
});

test("login and the profile have Eco-It's envelopes", async () => {
  stopClock();
  const { api, newUser } = await served();
  const { id, email } = await newUser();
  const usuario = {
    ...{
      id,
      _id: id,
      email,
      nombre: "Ana",
      apellido: null,
      telefono: null,
      edad: null,
      rol: "user",
      perfilCompleto: false,
    },
    ...{
      authProvider: "local",
      status: "active",
      banHasta: null,
      banReason: null,
      createdAt: "2040-03-15T12:00:00.000Z",
    },
  };
  const { body } = await api.login(email, PASSWORD);
  const { token } = body;
  expect(body).toEqual({ success: true, token, usuario, data: { token, usuario } });
  const profile = await api.profile(token);
  expect(profile.body).toEqual({ success: true, data: usuario });
  expect([profile.headers.get("cache-control"), profile.headers.get("etag")]).toEqual(["no-store", null]);
  const change = { passwordActual: PASSWORD, nuevaPassword: NEW_PASSWORD };
  expect((await api.call("PUT", "/user/cambiar-password", { token, body: change })).body.data.usuario).toEqual(usuario);
});

test("a bad body gets an error that names the cause and does not quote it", async () => {
  const { api } = await served();
  const login = (raw, headers) => api.call("POST", "/auth/login", { raw, headers });
  for (const [raw, headers, cause] of [
    ['{"password":"s3cret', {}, "JSON válido"],
    ["[]", {}, "objeto JSON"],
    ["null", {}, "JSON válido"],
    ["password=s3cret", { "content-type": "application/x-www-form-urlencoded" }, "Content-Type"],
    ["{}", { "content-encoding": "gzip" }, "JSON válido"],
    ["", {}, "Falta el correo"],
  ]) {
    const { status, body, text } = await login(raw, headers);
    expect([status, body.code, body.errores[0].mensaje]).toEqual([400, "VALIDATION", expect.stringContaining(cause)]);
    expect(text).not.toContain("s3cret");
  }
  const large = JSON.stringify({ password: "x".repeat(103_000) });
  expect((await login(large)).code).toBe("PAYLOAD_TOO_LARGE");
  const chunked = { method: "POST", headers: { "content-type": "application/json" }, duplex: "half" };
  expect((await fetch(`${api.url}/trpc/auth.login`, { ...chunked, body: new Blob([large]).stream() })).status).toBe(
    413,
  );
  expect((await api.call("PUT", "/user/perfil", { raw: "{" })).code).toBe("TOKEN_REQUIRED");
});

test("a bad body stops a route that takes no input too, and no body is an empty object over tRPC", async () => {
  const { api, newUser } = await served();
  const { token } = await newUser();
  expect((await api.call("DELETE", "/user/perfil", { token, raw: "{bad" })).code).toBe("VALIDATION");
  expect((await api.call("POST", "/auth/logout", { token, raw: "x".repeat(110_000) })).code).toBe("PAYLOAD_TOO_LARGE");
  expect((await api.call("POST", "/trpc/user.update", { token })).status).toBe(200);
});

test("the path's id wins over the body's, an empty query value is unset, and a broken id is not found", async () => {
  const { api, newUser } = await served();
  const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
  const banned = await api.call("PATCH", `/admin/users/${ana.id}/ban?id=${root.id}`, {
    token: root.token,
    body: { id: root.id },
  });
  expect(banned.body.usuario.id).toBe(ana.id);
  expect((await api.get("/admin/usuarios?q=&rol=&status=&limit=&cursor=", root)).body.total).toBe(2);
  expect((await api.get("/admin/users/%E0%A4", root)).code).toBe("NOT_FOUND");
});

test("a fault of ours is logged and masked, and a store that is down is a 503", async () => {
  const { api, store, logs, newUser } = await served();
  const ana = await newUser();
  const findById = vi.spyOn(store.users, "findById").mockRejectedValue(new TypeError("secret detail"));
  for (const path of ["/user/perfil", "/trpc/user.profile"]) {
    const { status, code, text } = await api.get(path, ana);
    expect([status, code]).toEqual([500, "INTERNAL"]);
    expect(text).not.toMatch(/secret|stack/);
  }
  expect(logs).toMatchObject([
    { cause: "secret detail", stack: expect.stringContaining("TypeError") },
    { code: "INTERNAL" },
  ]);
  findById.mockRestore();
  await store.close();
  for (const path of ["/user/perfil", "/trpc/user.profile"]) expect((await api.get(path, ana)).status).toBe(503);
  expect((await api.post("/auth/logout", undefined, ana)).status).toBe(503);
});

test("tRPC errors carry the status, the code and the details", async () => {
  const { api } = await served({ authRateLimitMax: 1 });
  const invalid = await api.post("/trpc/auth.login", { email: "a@example.com" });
  expect([invalid.status, invalid.code, invalid.headers.get("cache-control")]).toEqual([400, "VALIDATION", "no-store"]);
  expect(invalid.body.error.data).toEqual({
    ...{ code: "BAD_REQUEST", httpStatus: 400, path: "auth.login", appCode: "VALIDATION" },
    errores: [{ campo: "password", mensaje: "Falta la contraseña", codigo: "REQUIRED" }],
  });
  const limited = await api.post("/trpc/auth.login", {});
  expect(limited.body.error.data).toMatchObject({
    httpStatus: 429,
    retryAfterS: Number(limited.headers.get("retry-after")),
  });
  expect((await api.get("/trpc/auth.config,user.profile?batch=1")).status).toBe(207);
  expect((await api.get("/trpc/auth.logout")).code).toBe("NOT_FOUND");
});

test("a batch reads the user once, and holds at most 50 calls", async () => {
  const { api, store, newUser } = await served();
  const ana = await newUser();
  const findById = vi.spyOn(store.users, "findById");
  const batch = (size) => api.get(`/trpc/${Array(size).fill("user.profile")}?batch=1`, ana);
  expect((await batch(50)).body).toHaveLength(50);
  expect(findById).toHaveBeenCalledTimes(1);
  expect((await batch(51)).code).toBe("VALIDATION");
});

test("exactly the routes that take guesses spend the strict limit, whatever their answer", async () => {
  const { api } = await served();
  const counted = [];
  for (const { method, path, procedure } of ROUTES) {
    const { headers } = await api.call(method.toUpperCase(), path, {
      raw: method === "get" || procedure._def.inputs.length === 0 ? undefined : "{",
    });
    if (headers.has("ratelimit-remaining")) counted.push(path);
  }
  const underAuth = ROUTES.map(({ path }) => path).filter(
    (path) => path.startsWith("/auth/") && path !== "/auth/logout" && path !== "/auth/passkey/options",
  );
  const underUser = [
    "cambiar-password",
    "recuperar-password",
    "reenviar-codigo",
    "verificar-codigo",
    "restablecer-password",
  ];
  const forFactors = ["/user/password", "/user/totp/confirm", "/user/email", "/user/email/confirm"];
  const others = [...forFactors, "/user/keys", "/team-invitations/sign-up"];
  expect(counted.sort()).toEqual([...underUser.map((name) => `/user/${name}`), ...underAuth, ...others].sort());

  const { headers } = await api.post("/trpc/auth.login,auth.login,auth.login?batch=1", {});
  expect(Number(headers.get("ratelimit-limit") - headers.get("ratelimit-remaining"))).toBe(counted.length + 3);
});

test("the general limit covers REST and tRPC for a minute", async () => {
  stopClock();
  const { api } = await served({ apiRateLimitMax: 2 });
  expect([(await api.profile()).status, (await api.get("/trpc/auth.config")).status]).toEqual([401, 200]);
  const [rest, trpc] = [await api.profile(), await api.get("/trpc/auth.config")];
  expect([rest.code, rest.headers.get("retry-after"), trpc.body.error.data.appCode]).toEqual([
    "RATE_LIMITED",
    "60",
    "RATE_LIMITED",
  ]);
});

test("CORS allows the web apps alone, on errors too, and a preflight is free", async () => {
  const { api } = await served({ frontUrls: ["https://app.example/path/", "https://b.example"], authRateLimitMax: 1 });
  const allowed = async (method, path, origin) => {
    const headers = { origin, "access-control-request-method": "POST" };
    return (await api.call(method, path, { headers })).headers.get("access-control-allow-origin");
  };
  for (const path of ["/auth/login", "/trpc/auth.login"])
    expect(await allowed("OPTIONS", path, "https://b.example")).toBe("https://b.example");
  expect((await api.post("/auth/login", {})).status).toBe(400);
  for (const path of ["/user/perfil", "/trpc/user.profile"]) {
    expect(await allowed("GET", path, "https://app.example")).toBe("https://app.example");
    for (const origin of ["https://app.example.evil.example", "null"])
      expect(await allowed("GET", path, origin)).toBe(null);
  }
});

describeEachStore("any input", (kind) => {
  const anyValue = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: "binary" }),
    fc.constantFrom({ $ne: null }, "\0", "a@example.com", "123456", 7, true),
  );
  const names = [
    "email",
    "password",
    "nombre",
    "apellido",
    "edad",
    "telefono",
    "codigo",
    "passwordActual",
    "passwordNueva",
    "motivo",
    "dias",
    "hasta",
    "permanente",
    "rol",
    "q",
    "status",
    "limit",
    "cursor",
    "userId",
    "type",
    "__proto__",
    "toString",
  ];
  const anyInput = fc.dictionary(fc.constantFrom(...names), anyValue);

  test("no body or query gives a 500", async () => {
    const { api, newUser } = await served({ kind, apiRateLimitMax: 0 });
    const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
    const withInput = ROUTES.filter(({ procedure, method }) => procedure._def.inputs.length > 0 && method !== "delete");
    const property = fc.asyncProperty(
      fc.constantFrom(...withInput),
      fc.oneof({ arbitrary: anyInput, weight: 5 }, anyValue),
      async ({ method, path }, input) => {
        const pairs = Object.entries(Object(input)).map(([name, value]) => [
          name,
          typeof value === "string" ? value : JSON.stringify(value),
        ]);
        const [query, raw] = method === "get" ? [new URLSearchParams(pairs)] : ["", JSON.stringify(input)];
        const { status, body } = await api.call(method.toUpperCase(), `${path.replace(":id", ana.id)}?${query}`, {
          token: root.token,
          raw,
        });
        expect(status).toBeLessThan(500);
        expect(body.success).toBe(status < 300);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("no Authorization header gives anything but a 401", async () => {
    const { api } = await served({ kind });
    const part = fc.json().map((json) => Buffer.from(json).toString("base64url"));
    const signed = fc
      .record({ id: anyValue, ver: anyValue, jti: anyValue })
      .map((claims) => jwt.sign(claims, SECRET, { expiresIn: 60 }));
    const token = fc.oneof(
      fc.string(),
      fc.tuple(part, part, part).map((parts) => parts.join(".")),
      signed,
    );
    const property = fc.asyncProperty(fc.constantFrom("Bearer ", "bearer\t", ""), token, async (scheme, text) => {
      expect((await api.get("/user/perfil", { headers: { authorization: scheme + text } })).status).toBe(401);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test("the general limit counts a token of ours for its user, and any other for its IP", async () => {
  const { api, newUser } = await served({ apiRateLimitMax: 1 });
  const [ana, eva] = [await newUser(), await newUser()];
  const statuses = [];
  for (const token of [ana.token, eva.token, ana.token, "x.y.z", "a.b.c"])
    statuses.push((await api.profile(token)).status);
  expect(statuses).toEqual([200, 200, 429, 401, 429]);
});

test("a token that has ended cannot spend its owner's general limit, and the working ones share it", async () => {
  const { api, newUser, signIn } = await served({ apiRateLimitMax: 3 });
  const stolen = await newUser();
  await stolen.caller.auth.logoutAll();
  const [phone, laptop] = [await signIn(stolen.email), await signIn(stolen.email)];
  const statuses = [];
  for (const path of ["/user/perfil", "/auth-config", "/trpc/user.profile", "/user/perfil"])
    statuses.push((await api.get(path, stolen)).status);
  for (const { token } of [phone, laptop, phone, laptop]) statuses.push((await api.profile(token)).status);
  expect(statuses).toEqual([401, 200, 401, 429, 200, 200, 200, 429]);
});
