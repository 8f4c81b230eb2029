import { expect, test } from "vitest";
import { APP } from "../../../../../test-support/factors.ts";
import { library, PASSWORD } from "../../../../../test-support/library.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";

describeEachStore("/check", (kind) => {
  test("names the live user under every method, spends no limit, and refuses from the next request after a ban", async () => {
    const { auth, newUser, serve } = await library({ kind, apiRateLimitMax: 1, ownsPrefix: true });
    const [api, { id, token }] = [await serve(), await newUser({ email: "añez@example.com" })];
    await auth.users.setRole(id, "admin");
    for (const method of ["GET", "HEAD", "OPTIONS", "POST", "DELETE"]) {
      const { status, headers } = await api.call(method, "/check", { token, raw: method === "POST" ? "{" : undefined });
      const told = ["x-user-id", "x-user-role", "x-user-email", "cache-control"].map((name) => headers.get(name));
      expect([status, ...told]).toEqual([200, id, "admin", "a%C3%B1ez%40example.com", "no-store"]);
      expect((await api.call(method, "/check")).code).toBe("TOKEN_REQUIRED");
    }
    await auth.users.ban(id, { motivo: "spam" });
    const refused = await api.get("/check", { token });
    expect([refused.body.banReason, refused.headers.get("x-user-id")]).toEqual(["spam", null]);
  });
});

test("rol adds a guard, the policy holds, and no slip in the query lets everyone through", async () => {
  const { newUser, serve } = await library({ secondFactorFor: "admins" });
  const [api, user, admin] = [await serve(), await newUser(), await newUser({ rol: "admin" })];
  const ask = async (query, { token } = user) => (await api.get(`/check?${query}`, { token })).code;
  expect(
    await Promise.all(["", "page=2", "rol=user", "rol=admin", "rol=superadmin"].map((query) => ask(query))),
  ).toEqual([null, null, null, "ADMIN_REQUIRED", "SUPERADMIN_REQUIRED"]);
  expect([await ask("rol=user", admin), await ask("", admin)]).toEqual([
    "USER_ROLE_REQUIRED",
    "SECOND_FACTOR_SETUP_REQUIRED",
  ]);
  for (const query of [
    "rol",
    "rol=",
    "rol=Admin",
    "rol=user&rol=user",
    "role=admin",
    "Rol=admin",
    "rol[]=admin",
    "roles=admin",
  ])
    expect(await ask(query), query).toBe("VALIDATION");
});

test("a cookie counts from our own pages, and for a read with no origin", async () => {
  const { newUser, serve } = await library({ frontUrls: [APP] });
  const api = await serve();
  const reply = await api.login((await newUser()).email, PASSWORD, { headers: { "x-auth-mode": "cookie" } });
  const [cookie] = reply.headers.getSetCookie()[0].split(";");
  for (const [method, headers, code] of [
    ["GET", {}, null],
    ["GET", { "x-forwarded-method": "HEAD" }, null],
    ["GET", { "x-forwarded-method": "POST", origin: APP }, null],
    ["GET", { "x-forwarded-method": "POST" }, "CSRF"],
    ["GET", { "x-forwarded-method": "GET, POST" }, "CSRF"],
    ["POST", { "x-forwarded-method": "GET" }, "CSRF"],
    ["GET", { origin: "https://other.example" }, "CSRF"],
    ["GET", { origin: "null" }, "CSRF"],
    ["POST", { origin: "null", "sec-fetch-site": "same-site" }, "CSRF"],
    ["POST", { origin: "null", "sec-fetch-site": "same-origin" }, null],
  ])
    expect((await api.call(method, "/check", { headers: { cookie, ...headers } })).code, JSON.stringify(headers)).toBe(
      code,
    );
});
