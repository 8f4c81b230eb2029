import { expect, test } from "vitest";
import { HOUR, library, PASSWORD, stopClock } from "../../../../../test-support/library.ts";

/** A superadmin's browser in cookie mode, with a jar that keeps a cookie until it is cleared. */
async function browser() {
  const context = await library();
  const api = await context.serve();
  const [root, ana] = [await context.newUser({ rol: "superadmin" }), await context.newUser({ rol: "admin" })];
  const jar = new Map();
  async function call(method, path, body, token) {
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const reply = await api.call(method, path, { body, token, headers: { cookie, "x-auth-mode": "cookie" } });
    const set = reply.headers.getSetCookie();
    for (const [name, value] of set.map((line) => line.split(";")[0].split("="))) {
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return { ...reply, set };
  }
  const signIn = ({ email }) => call("POST", "/auth/login", { email, password: PASSWORD });
  await signIn(root);
  return {
    ...{ ...context, api, root, ana, jar, call, signIn },
    start: (token) => call("POST", `/admin/users/${ana.id}/impersonate`, { reason: "Support" }, token),
    who: async () => {
      const { code, body } = await call("GET", "/user/perfil");
      return code ?? body.data.id;
    },
  };
}

test("in cookie mode it has a second cookie, and a sign-out returns to the admin", async () => {
  stopClock();
  const { root, ana, jar, call, start, who } = await browser();
  const { set, text } = await start();
  expect(set).toEqual([expect.stringMatching(/^eco_token~as=[^;]+; Max-Age=3600; Path=\/; HttpOnly; SameSite=Lax$/)]);
  expect(text).not.toContain("eyJ");
  expect([await who(), (await call("PUT", "/user/perfil", { nombre: "Eva" })).code]).toEqual([ana.id, "IMPERSONATING"]);

  const copy = jar.get("eco_token~as");
  expect((await call("POST", "/auth/logout")).body.wasImpersonating).toBe(true);
  expect(await who()).toBe(root.id);
  jar.set("eco_token~as", copy);
  expect([await who(), await who()]).toEqual(["TOKEN_INVALID", root.id]);
  expect((await call("POST", "/auth/logout")).body).not.toHaveProperty("wasImpersonating");
  expect(await who()).toBe("TOKEN_REQUIRED");
});

test("a sign-out with ?impersonation ends nothing else, in either mode", async () => {
  const { api, root, jar, call, start, who } = await browser();
  await start();
  const stop = () => call("POST", "/auth/logout?impersonation");
  expect((await stop()).body.wasImpersonating).toBe(true);
  const again = await stop();
  expect([again.set, again.body.wasImpersonating, await who()]).toEqual([[], undefined, root.id]);
  await api.post("/trpc/auth.logout?impersonation", {}, root);
  expect((await api.profile(root.token)).status).toBe(200);
  // A reply that cleared the cookie could arrive after another window has signed in.
  jar.clear();
  expect((await stop()).set).toEqual([]);
});

test("a sign-out with a cookie whose hour is over says that the admin is still signed in", async () => {
  const clock = stopClock();
  const { root, call, start, who } = await browser();
  for (const path of ["/auth/logout", "/auth/logout?impersonation"]) {
    await call("POST", "/auth/login", { email: root.email, password: PASSWORD });
    await start();
    clock.advance(HOUR);
    expect([(await call("POST", path)).body.wasImpersonating, await who()]).toEqual([true, root.id]);
  }
});

test("its cookie counts only beside the admin's, and once ended it keeps nobody from signing in", async () => {
  const { auth, root, ana, jar, signIn, start, who, newUser } = await browser();
  await start();
  const own = jar.get("eco_token");
  jar.delete("eco_token");
  expect(await who()).toBe("TOKEN_REQUIRED");
  const eva = await newUser();
  await signIn(eva);
  expect(await who()).toBe(eva.id);

  jar.set("eco_token", own);
  expect([await who(), (await signIn(root)).code]).toEqual([ana.id, "IMPERSONATING"]);
  await auth.users.logout(root.id);
  expect([(await signIn(root)).code, await who()]).toEqual([null, root.id]);
});

test("an admin who starts it with a Bearer token gets a token, and no cookie changes", async () => {
  const { api, root, ana, start } = await browser();
  const { body, set } = await start(root.token);
  expect([set, (await api.profile(body.token)).body.data?.id]).toEqual([[], ana.id]);
});

test("it uses the host's routes and the check, and borrows no rank", async () => {
  const { auth, api, root, ana, serve } = await browser();
  const { body: viewing } = await api.post(`/admin/users/${ana.id}/impersonate`, { reason: "Support" }, root);
  const { headers } = await api.get("/check", viewing);
  expect([headers.get("x-user-id"), headers.get("x-user-impersonated-by")]).toEqual([ana.id, root.id]);
  expect((await api.get("/check", ana)).headers.has("x-user-impersonated-by")).toBe(false);
  for (const path of ["/check?rol=admin", "/admin/usuarios"])
    expect(await api.get(path, viewing)).toMatchObject({ status: 403, code: "IMPERSONATING" });

  const show = (req, res) => res.json(req.usuario.impersonatedBy);
  const host = await serve((app) =>
    app.post("/api/notes", auth.verificarToken, show).get("/api/staff", auth.soloAdmin, show),
  );
  expect((await host.post("/notes", {}, viewing)).body).toEqual({ id: root.id, email: root.email });
  expect((await host.get("/staff", viewing)).code).toBe("IMPERSONATING");
});
