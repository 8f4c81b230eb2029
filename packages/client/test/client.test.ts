import { once } from "node:events";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { codeIn, library, NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { freePort, listen, times } from "../../../test-support/scratch.ts";
import { repeatWithBackOff } from "../src/base/back-off.ts";
import { ApiError, createClient } from "../src/index.ts";
import { AuthProvider, useAuth } from "../src/react.ts";

/** A signed-in client. `proxy.handle`, when set, sees each request before the server does. */
async function signedIn(clientOptions = { live: false }, serverOptions = {}) {
  const context = await library(serverOptions);
  const proxy = {};
  const api = await context.serve((app) =>
    app
      .use((req, res, next) => (proxy.handle ? proxy.handle(req, res, next) : next()))
      .use("/api", context.auth.router),
  );
  const [root, ana] = [await context.newUser({ rol: "superadmin" }), await context.newUser()];
  const client = createClient({ url: `${api.url}/`, ...clientOptions });
  onTestFinished(() => client.close());
  const heard = [];
  for (const name of ["auth-expired", "USER_BANNED"]) client.on(name, (detail) => heard.push(detail ?? name));
  const login = (password = PASSWORD) => client.login({ email: ana.email, password });
  await login();
  return { ...context, api, proxy, client, heard, login, ana, id: ana.id, users: root.caller.admin.users };
}

const failure = (call) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );

test("it keeps the token of a login, a password change and a sign-up, in the caller's storage", async () => {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  const { client, ana, mails } = await signedIn({ storage, live: false });
  expect([client.user.id, items.get("token")]).toEqual([ana.id, client.token]);

  await client.api.user.changePassword.mutate({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD });
  await client.api.user.update.mutate({ nombre: "Inés" });
  expect(client.user.nombre).toBe("Inés");

  const eva = { nombre: "Eva", email: "eva@example.com", password: PASSWORD };
  await client.api.auth.signUp.start.mutate(eva);
  await client.api.auth.signUp.verify.mutate({ ...eva, codigo: codeIn(mails[0]) });
  expect((await client.api.user.profile.query()).email).toBe(eva.email);
  await client.api.user.delete.mutate();
  expect([client.state.status, items.size]).toEqual(["signed-out", 0]);
});

test("storage that refuses falls back to memory, and two clients share no token", async () => {
  const refuse = () => {
    throw new Error("denied");
  };
  const { client, api } = await signedIn({
    storage: { getItem: () => null, setItem: refuse, removeItem: refuse },
    live: false,
  });
  expect((await client.api.user.profile.query()).nombre).toBe("Ana");
  expect(createClient({ url: api.url }).token).toBe(null);
});

test("a 401 signs out once for a whole batch, unless the call skips it", async () => {
  const { client, users, id, heard } = await signedIn();
  await users.logout({ id });
  expect((await failure(client.api.user.profile.query(undefined, { context: { skipAuthError: true } }))).status).toBe(
    401,
  );
  expect([heard, client.state.status]).toEqual([[], "signed-in"]);
  await times(3, () => failure(client.api.user.profile.query()));
  expect([heard, client.token, client.user]).toEqual([["auth-expired"], null, null]);
});

test("a ban is announced with the 403 body, and the token is kept for when it ends", async () => {
  const { client, api, users, id, heard } = await signedIn();
  await users.ban({ id, motivo: "spam" });
  expect(await failure(client.api.user.profile.query())).toMatchObject({
    status: 403,
    code: "USER_BANNED",
    data: { ban: { banReason: "spam" } },
  });
  expect(heard).toEqual([(await api.profile(client.token)).body]);
  expect(client.state).toMatchObject({ status: "banned", ban: { banReason: "spam" } });
  await users.unban({ id });
  expect((await client.refresh()).id).toBe(id);
});

test("a wrong password, a 503, a proxy's page and a dead connection sign nobody out", async () => {
  const { client, proxy, store, login, heard } = await signedIn();
  const profile = (options) => failure(client.api.user.profile.query(undefined, options));
  expect(await failure(login("wrong"))).toMatchObject({ status: 401, code: "INVALID_CREDENTIALS" });
  for (const body of ["<h1>Unauthorized</h1>", { message: "the gateway's own" }]) {
    proxy.handle = (_req, res) => res.status(401).send(body);
    expect(await profile()).toMatchObject({ status: 401, code: "BAD_REPLY" });
  }
  proxy.handle = (req) => req.socket.destroy();
  expect(await profile()).toMatchObject({ status: 0, code: "NETWORK" });
  expect((await profile({ signal: AbortSignal.abort() })).code).toBe("ABORTED");
  proxy.handle = undefined;
  await store.close();
  expect(await profile()).toMatchObject({ status: 503, code: "UNAVAILABLE" });
  expect([heard, client.state.status]).toEqual([[], "signed-in"]);
});

test("a late 401 for an older token signs nobody out", async () => {
  const { client, proxy, users, id, login, heard } = await signedIn();
  await users.logout({ id });
  const held = [];
  proxy.handle = (req, _res, next) => (req.method === "GET" ? held.push(next) : next());
  const late = failure(client.api.user.profile.query());
  await expect.poll(() => held.length).toBe(1);
  await login();
  held[0]();
  expect((await late).status).toBe(401);
  expect([heard, client.state.status]).toEqual([[], "signed-in"]);
});

test("the old token's 401 waits for a password change whose reply is still on its way", async () => {
  const held = [];
  const slowChange = async (url, init) => {
    const reply = await fetch(url, init);
    if (url.includes("changePassword")) await new Promise((release) => held.push(release));
    return reply;
  };
  const { client, heard } = await signedIn({ fetch: slowChange, live: false });
  const change = client.api.user.changePassword.mutate({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD });
  await expect.poll(() => held.length).toBe(1);
  expect((await failure(client.api.user.profile.query())).status).toBe(401);
  held[0]();
  await change;
  expect([(await client.refresh()).nombre, heard]).toEqual(["Ana", []]);
});

test("a sign-in whose reply comes after a logout is dropped, and its token ended", async () => {
  const { client, api, ana } = await signedIn();
  const late = client.api.auth.login.mutate({ email: ana.email, password: PASSWORD });
  await client.logout();
  const { token } = await late;
  expect([client.state.status, client.token]).toEqual(["signed-out", null]);
  await expect.poll(async () => (await api.profile(token)).code).toBe("TOKEN_INVALID");
});

test("the error names fields and the time to wait", async () => {
  const { client, login } = await signedIn(undefined, { authRateLimitMax: 3 });
  const invalid = await failure(client.api.user.update.mutate({ edad: 0 }));
  expect(invalid).toBeInstanceOf(ApiError);
  expect(invalid).toMatchObject({
    status: 400,
    code: "VALIDATION",
    fieldErrors: { edad: expect.stringContaining("120") },
  });
  expect((await failure(login())).retryAfterS).toBeGreaterThan(800);
});

test("many calls at once are split into batches that the server takes", async () => {
  const { client } = await signedIn();
  expect(await times(120, () => client.api.user.profile.query())).toHaveLength(120);
});

test("logout ends the token, and clears local state even when the server is away", async () => {
  const { client, api, proxy, login, heard } = await signedIn({});
  const { token } = client;
  expect(await client.logout()).toBe(true);
  expect((await api.profile(token)).code).toBe("TOKEN_INVALID");
  await login();
  proxy.handle = (req) => req.socket.destroy();
  expect(await client.logout()).toBe(false);
  expect([client.token, client.user, heard]).toEqual([null, null, []]);
});

test("live events arrive with no call, across a restart of the server", async () => {
  const { client, api, users, id, heard } = await signedIn({});
  await users.setRole({ id, rol: "admin" });
  await expect.poll(() => client.user.rol).toBe("admin");

  const { port } = api.server.address();
  api.server.close().closeAllConnections();
  await once(api.server, "close");
  await users.ban({ id, motivo: "while away" });
  await listen(api.server, port);
  await expect.poll(() => heard).toMatchObject([{ banned: true, banReason: "while away" }]);

  await users.unban({ id });
  await expect.poll(() => client.state.status).toBe("signed-in");
  await users.logout({ id });
  await expect.poll(() => heard.slice(1)).toEqual(["auth-expired"]);
});

test("the typed subscription sends the token in a header", async () => {
  const { client, users, id } = await signedIn();
  const events = [];
  const subscription = client.api.user.events.subscribe(undefined, { onData: (event) => events.push(event.type) });
  onTestFinished(() => subscription.unsubscribe());
  await expect.poll(() => events).toEqual(["ready"]);
  await users.ban({ id });
  await expect.poll(() => events).toEqual(["ready", "banned"]);
});

test("the waits between attempts double up to 30 seconds, and start over after a success", async () => {
  vi.useFakeTimers();
  const random = vi.spyOn(Math, "random").mockReturnValue(1);
  onTestFinished(() => vi.useRealTimers() && random.mockRestore());
  const stop = new AbortController();
  const starts = [];
  repeatWithBackOff(stop.signal, async (reset) => {
    if (starts.push(Date.now()) === 9) reset();
    if (starts.length === 10) stop.abort();
  });
  await vi.runAllTimersAsync();
  expect(starts.slice(1).map((start, index) => start - starts[index])).toEqual([
    500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000, 500,
  ]);
});

test.each(["token", "cookie"])(
  "server rendering in %s mode shows the loading state and sends nothing",
  async (mode) => {
    const fetch = vi.fn();
    const client = createClient({ url: `http://127.0.0.1:${await freePort()}/api`, mode, fetch });
    const Status = () => useAuth().status;
    expect(renderToString(createElement(AuthProvider, { client }, createElement(Status)))).toBe("loading");
    await new Promise((resolve) => setTimeout(resolve));
    expect(fetch).not.toHaveBeenCalled();
  },
);
