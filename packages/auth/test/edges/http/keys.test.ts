import { expect, test } from "vitest";
import { library, stopClock } from "../../../../../test-support/library.ts";

const scopes = ["notes:read"];

async function withKey(options) {
  const context = await library({ apiKeys: { scopes }, ...options });
  const api = await context.serve();
  const ana = await context.newUser({ rol: "admin" });
  const created = await api.post("/user/keys", { name: "CI", scopes }, ana);
  return { ...context, api, ana, created, key: { token: created.body.secret } };
}

test("of our routes a key opens the scoped check alone, and never from a cookie", async () => {
  const { api, ana, created, key } = await withKey();
  expect([created.status, key.token]).toEqual([201, expect.stringMatching(/^eak_[\da-f]{72}$/)]);
  const check = (options) => api.get("/check/scoped?scope=notes:read", options);
  expect((await check(key)).headers.get("x-user-id")).toBe(ana.id);
  for (const path of ["/check", "/user/perfil", "/user/eventos", "/auth-config", "/auth/google", "/trpc/admin.stats"])
    expect(await api.get(path, key), path).toMatchObject({ status: 403, code: "SCOPE_REQUIRED" });
  expect((await check({ headers: { cookie: `eco_token=${key.token}` } })).code).toBe("TOKEN_REQUIRED");
  expect((await api.call("DELETE", `/user/keys/${created.body.key.id}`, ana)).status).toBe(200);
  expect(await check(key)).toMatchObject({ status: 401, code: "TOKEN_INVALID" });
});

test("a host's route takes a key only where it names the scope", async () => {
  const { auth, serve, ana, created, key } = await withKey();
  const show = (req, res) => res.json({ key: req.key });
  const api = await serve((app) =>
    app
      .get("/api/notes", auth.requireScope("notes:read"), show)
      .get("/api/then-admin", auth.requireScope("notes:read"), auth.soloAdmin, show)
      .get("/api/me", auth.verificarToken, show),
  );
  expect((await api.get("/notes", key)).body).toEqual({ key: { id: created.body.key.id, name: "CI", scopes } });
  expect((await api.get("/notes", ana)).body).toEqual({ key: null });
  for (const path of ["/then-admin", "/me"]) expect((await api.get(path, key)).code).toBe("SCOPE_REQUIRED");
});

test("a runaway key cannot use up the requests that its owner needs to revoke it", async () => {
  stopClock();
  const { api, ana, created, key } = await withKey({ apiRateLimitMax: 4 });
  for (let n = 0; n < 6; n++) await api.profile(key.token);
  expect((await api.call("DELETE", `/user/keys/${created.body.key.id}`, ana)).status).toBe(200);
});
