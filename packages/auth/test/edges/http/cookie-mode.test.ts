import { expect, test } from "vitest";
import { codeIn, library, NEW_PASSWORD, PASSWORD } from "../../../../../test-support/library.ts";

const MODE = { "x-auth-mode": "cookie" };
const FRONT = "https://app.example";

async function signedInByCookie(options, path = "/auth/login") {
  const { auth, serve, newUser } = await library({ frontUrls: [FRONT], ...options });
  const api = await serve((app) =>
    app.use("/api", auth.router).post("/api/notes", auth.verificarToken, (_req, res) => res.json({})),
  );
  const ana = await newUser();
  const reply = await api.post(path, { email: ana.email, password: PASSWORD }, { headers: MODE });
  const [setCookie] = reply.headers.getSetCookie();
  return { api, ana, reply, setCookie, cookie: setCookie.split(";")[0] };
}

test.each(["/auth/login", "/trpc/auth.login"])("%s puts the token in the cookie and not in the body", async (path) => {
  const { api, reply, setCookie, cookie } = await signedInByCookie({}, path);
  expect(reply.text).not.toMatch(/eyJ|token/);
  expect(setCookie).toMatch(/^eco_token=eyJ[^;]+; Max-Age=43200; Path=\/; HttpOnly; SameSite=Lax$/);
  expect((await api.get("/user/perfil", { headers: { cookie } })).status).toBe(200);
});

test("over https the cookie is Secure and prefixed, and one without the prefix is ignored", async () => {
  const { api, setCookie, cookie } = await signedInByCookie({ backUrl: "https://auth.example" });
  expect(setCookie).toMatch(/^__Host-eco_token=.*; Secure/);
  expect((await api.get("/user/perfil", { headers: { cookie } })).status).toBe(200);
  expect((await api.get("/user/perfil", { headers: { cookie: cookie.replace("__Host-", "") } })).code).toBe(
    "TOKEN_REQUIRED",
  );
});

test.each([
  ["PUT", "/user/perfil"],
  ["POST", "/trpc/user.update"],
  ["POST", "/notes"],
  ["POST", "/auth/logout"],
])("%s %s needs the header and a known origin", async (method, path) => {
  const { api, ana, cookie } = await signedInByCookie();
  const write = async (headers) => (await api.call(method, path, { body: {}, headers: { cookie, ...headers } })).code;
  const foreign = ["https://evil.example", "http://app.example", "null", `${api.origin}0`].map((origin) => ({
    ...MODE,
    origin,
  }));
  for (const headers of [{}, { origin: FRONT }, ...foreign]) expect(await write(headers)).toBe("CSRF");
  for (const headers of [MODE, { ...MODE, origin: FRONT }, { ...MODE, origin: api.origin }])
    expect(await write(headers)).toBe(null);
  expect(await write({ authorization: `Bearer ${ana.token}`, origin: "https://evil.example" })).toBe(null);
});

test("a Bearer header, even a bad one, keeps the cookie from being read, and a proxy's password does not", async () => {
  const { api, cookie } = await signedInByCookie();
  const codeWith = async (authorization) =>
    (await api.get("/user/perfil", { headers: { cookie, authorization } })).code;
  expect(await Promise.all(["Bearer", "bearer x", "Basic x"].map(codeWith))).toEqual([
    "TOKEN_REQUIRED",
    "TOKEN_INVALID",
    null,
  ]);
  const { headers } = await api.post("/auth/logout", {}, { headers: { cookie, authorization: "Basic x", ...MODE } });
  expect(headers.getSetCookie()).toEqual([expect.stringMatching(/^eco_token=;/)]);
});

test.each([
  [{}, "http://localhost:5173", /localhost:5173.*FRONT_URL/],
  [
    { frontUrls: ["http://app.example"], backUrl: "https://auth.example" },
    "http://app.example",
    /BACK_URL.*app\.example/,
  ],
])("with %j, %s gets no cookie, is told why, and keeps its code", async (options, origin, cause) => {
  const { serve, anonymous, mails } = await library(options);
  const api = await serve();
  const ana = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };
  await anonymous.auth.signUp.start(ana);
  const body = { ...ana, codigo: codeIn(mails[0]) };
  for (const path of ["/auth/verificar-registro", "/auth/login"]) {
    const reply = await api.post(path, body, { headers: { ...MODE, origin } });
    expect([reply.code, reply.body.message, reply.headers.getSetCookie()]).toEqual([
      "CSRF",
      expect.stringMatching(cause),
      [],
    ]);
  }
  expect((await api.post("/auth/verificar-registro", body)).status).toBe(201);
});

test.each(["http://localhost:5173", "capacitor://localhost"])(
  "%s may hold the cookie of an https server",
  async (origin) => {
    const { serve, newUser } = await library({ frontUrls: [origin], backUrl: "https://auth.example" });
    const { headers } = await (await serve()).login((await newUser()).email, PASSWORD, {
      headers: { ...MODE, origin },
    });
    expect([headers.getSetCookie().length, headers.get("access-control-allow-origin")]).toEqual([1, origin]);
  },
);

test.each([
  ["http://localhost:3001", "eco_token_3001"],
  ["https://example.com", "__Host-eco_token"],
  ["https://example.com/a/b/", "__Host-eco_token_a.b"],
])("at %s the cookie is %s, as OpenAPI says", async (backUrl, name) => {
  const { api, cookie } = await signedInByCookie({ backUrl });
  const { components } = (await api.get("/openapi.json")).body;
  expect([cookie.split("=")[0], components.securitySchemes.cookie.name]).toEqual([name, name]);
});

test("a session under the plain name goes on until it is replaced, and a neighbour's is left alone", async () => {
  const { api, ana } = await signedInByCookie({ backUrl: "http://localhost:3001" });
  const neighbours = (await signedInByCookie({ secret: "another installation's secret, 32 bytes" })).cookie;
  const namesSet = async (cookie) =>
    (await api.login(ana.email, PASSWORD, { headers: { cookie, ...MODE } })).headers
      .getSetCookie()
      .map((text) => text.slice(0, 11));
  expect((await api.get("/user/perfil", { headers: { cookie: `eco_token=${ana.token}` } })).status).toBe(200);
  expect((await api.get("/user/perfil", { headers: { cookie: neighbours } })).code).toBe("TOKEN_REQUIRED");
  expect(await namesSet(`eco_token=${ana.token}`)).toEqual(["eco_token_3", "eco_token=;"]);
  expect(await namesSet(neighbours)).toEqual(["eco_token_3"]);
});

test.each([
  ["POST", "/auth/logout"],
  ["POST", "/auth/logout-all"],
  ["DELETE", "/user/perfil"],
])("%s %s clears the cookie and ends its token", async (method, path) => {
  const { api, cookie } = await signedInByCookie();
  const { headers } = await api.call(method, path, { headers: { cookie, ...MODE } });
  expect(headers.getSetCookie()).toEqual([expect.stringMatching(/^eco_token=; Max-Age=0/)]);
  expect((await api.get("/user/perfil", { headers: { cookie } })).status).toBe(401);
});

test("a password change replaces the cookie", async () => {
  const { api, cookie } = await signedInByCookie();
  const body = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
  const { text, headers } = await api.call("PUT", "/user/cambiar-password", { body, headers: { cookie, ...MODE } });
  expect(text).not.toContain("eyJ");
  expect((await api.get("/user/perfil", { headers: { cookie: headers.getSetCookie()[0].split(";")[0] } })).status).toBe(
    200,
  );
});

test("a streamed batch, which cannot set the cookie, is refused before it changes the password", async () => {
  const { api, cookie } = await signedInByCookie();
  const headers = { cookie, ...MODE, "content-type": "application/json", "trpc-accept": "application/jsonl" };
  const input = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
  const streamed = async (path, init) => (await fetch(`${api.url}/trpc/${path}?batch=1`, { headers, ...init })).text();
  expect(await streamed("user.changePassword", { method: "POST", body: JSON.stringify({ 0: input }) })).toContain(
    "httpBatchLink",
  );
  expect(await streamed("user.profile")).toContain("Ana");
});

test("logging out a Bearer token leaves the cookie, whose token has not ended", async () => {
  const { api, ana, cookie } = await signedInByCookie();
  expect(
    (await api.post("/auth/logout", {}, { token: ana.token, headers: { cookie } })).headers.getSetCookie(),
  ).toEqual([]);
});
