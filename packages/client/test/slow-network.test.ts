import { expect, onTestFinished, test, vi } from "vitest";
import { library, NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { createClient, createFetchAPI } from "../src/index.ts";
import { hurriedTimers, memoryStorage, slowNetwork } from "./network.ts";

/** An admin, and a way to open clients for her that share one storage and one slow network. */
async function setting(storageOptions = {}) {
  const { auth, newUser, serve } = await library();
  const [api, ana] = [await serve(), await newUser({ rol: "admin" })];
  const [network, storage, expiries] = [slowNetwork(), memoryStorage(storageOptions), []];
  hurriedTimers();
  function open(options) {
    const client = createClient({ url: api.url, storage, fetch: network.fetch, ...options });
    onTestFinished(() => client.close());
    client.on("auth-expired", () => expiries.push(client));
    return client;
  }
  async function holdReply(call, path) {
    network.holds = ({ leg, url }) => leg === "reply" && url.includes(path);
    const settled = call();
    await expect.poll(() => network.held.length).toBeGreaterThan(0);
    network.holds = () => false;
    return () => {
      network.open();
      return settled;
    };
  }
  const login = (client) => client.login({ email: ana.email, password: PASSWORD });
  return { users: auth.users, api, ana, network, storage, expiries, open, login, holdReply };
}

test("a late profile brings back neither a role nor a name", async () => {
  const { users, ana, open, login, holdReply } = await setting();
  const client = open();
  await login(client);
  const release = await holdReply(client.refresh, "profile");
  await users.setRole(ana.id, "user");
  await client.api.user.update.mutate({ nombre: "Inés" });
  await expect.poll(() => client.user).toMatchObject({ rol: "user", nombre: "Inés" });
  const shown = [];
  client.on("change", (state) => shown.push(state));
  expect(await release()).toMatchObject({ rol: "admin", nombre: "Ana" });
  await client.refresh();
  expect(shown).toEqual([]);
});

test("a late password change signs out no other window", async () => {
  const { open, login, holdReply, expiries } = await setting();
  const [first, second] = [open(), open()];
  await login(first);
  await expect.poll(() => second.state.status).toBe("signed-in");
  const change = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
  const release = await holdReply(() => first.api.user.changePassword.mutate(change), "changePassword");
  expect(await second.refresh()).toBe(null);
  const { token } = await release();
  expect([(await second.refresh()).nombre, second.token, expiries]).toEqual(["Ana", token, []]);
});

test("a request that is never answered shows as an error after 10 seconds, and the client recovers by itself", async () => {
  const { ana, storage, open } = await setting();
  storage.items.set("token", ana.token);
  let isSilent = true;
  const silent = vi.fn((...request) => (isSilent ? new Promise(() => {}) : fetch(...request)));
  const client = open({ fetch: silent });
  await expect.poll(() => silent.mock.calls.length).toBe(1);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(client.state).toMatchObject({ status: "loading", error: { code: "NETWORK" } });
  isSilent = false;
  await expect.poll(() => client.state).toEqual({ status: "signed-in", user: expect.anything() });
});

test("a signed-in state keeps its user while the server is away, and says so", async () => {
  const { network, open, login } = await setting();
  const client = open();
  await login(client);
  network.holds = () => true;
  await vi.advanceTimersByTimeAsync(26_000);
  expect(client.state).toMatchObject({ user: { nombre: "Ana" }, error: { code: "NETWORK" } });
  network.open();
  await expect.poll(() => client.state.error).toBe(undefined);
});

test("a write and a sign-out that are never answered end after 30 seconds", async () => {
  const { network, open, login } = await setting();
  const client = open({ live: false });
  await login(client);
  network.holds = () => true;
  const ends = [client.api.user.update.mutate({ edad: 30 }).catch(({ code }) => code), client.logout()];
  await vi.advanceTimersByTimeAsync(30_010);
  expect(await Promise.all(ends)).toEqual(["NETWORK", false]);
});

test.each([
  ["a stream that is buffered", {}],
  ["live events off", { live: false }],
])("with %s, a change arrives within 20 seconds", async (_name, options) => {
  const { users, ana, network, open, login } = await setting();
  network.holds = ({ leg }) => leg === "event";
  const client = open(options);
  await login(client);
  await users.setRole(ana.id, "user");
  await vi.advanceTimersByTimeAsync(15_000);
  await expect.poll(() => client.user.rol, { timeout: 4000 }).toBe("user");
});

test.each(['{"access":"abc"}', "línea\nuno", "not.our.token", ""])(
  "another app's %j under our key blocks neither signing in nor out",
  async (value) => {
    const { storage, open, login } = await setting();
    storage.items.set("token", value);
    const client = open();
    await login(client);
    expect([client.state.status, await client.logout()]).toEqual(["signed-in", true]);
    storage.items.set("token", value);
    await client.logout();
    expect(client.state.status).toBe("signed-out");
  },
);

test("an asynchronous storage keeps the token for the next start, for client.fetch and for fetchAPI", async () => {
  const { api, storage, open, login } = await setting({ isAsync: true });
  const first = open();
  await expect.poll(() => first.state.status).toBe("signed-out");
  await login(first);
  expect(storage.items.get("token")).toBe(first.token);
  first.close();

  const next = open();
  expect(next.state.status).toBe("loading");
  expect((await next.fetch("/api/user/perfil")).status).toBe(200);
  expect((await open().api.user.profile.query()).nombre).toBe("Ana");
  expect((await createFetchAPI({ baseUrl: api.url, storage })("/user/perfil")).success).toBe(true);
  expect([await open().logout(), storage.items.size]).toEqual([true, 0]);
  await expect.poll(() => next.state.status).toBe("signed-out");
});

test("an asynchronous storage that rejects falls back to memory", async () => {
  const { open, login } = await setting();
  const refuse = () => Promise.reject(new Error("the keychain is locked"));
  const client = open({ storage: { getItem: refuse, setItem: refuse, removeItem: refuse } });
  await login(client);
  expect((await client.refresh()).nombre).toBe("Ana");
});

test("edits made at once are all in the state when they resolve", async () => {
  const { open, login } = await setting();
  const client = open();
  await login(client);
  await Promise.all([{ nombre: "Inés" }, { edad: 33 }].map((change) => client.api.user.update.mutate(change)));
  expect(client.user).toMatchObject({ nombre: "Inés", edad: 33 });
});

test("a subscriber hears the event that ends the session", async () => {
  const { users, ana, open, login } = await setting();
  const [client, heard] = [open(), []];
  await login(client);
  client.api.user.events.subscribe(undefined, {
    onData: ({ type }) => heard.push(type),
    onComplete: () => heard.push("end"),
  });
  await expect.poll(() => heard).toEqual(["ready"]);
  await users.ban(ana.id, {});
  await expect.poll(() => heard).toEqual(["ready", "banned", "end"]);
});

test("fetchAPI's late 401 leaves a newer token in an asynchronous storage", async () => {
  const { api, storage } = await setting({ isAsync: true });
  storage.items.set("token", "an.old.token");
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  api.server.once("request", () => storage.items.set("token", "a.new.token"));
  await expect(createFetchAPI({ baseUrl: api.url, storage })("/user/perfil")).rejects.toMatchObject({ status: 401 });
  expect(storage.items.get("token")).toBe("a.new.token");
});

test("a storage that reads at once and removes slowly keeps the next sign-in's token", async () => {
  const { storage, open, login } = await setting();
  let finishRemoval;
  const removeItem = (key) =>
    new Promise((resolve) => {
      finishRemoval = resolve;
    }).then(() => storage.items.delete(key));
  const client = open({ storage: { ...storage, removeItem } });
  await login(client);
  client.logout();
  const next = login(client);
  await expect.poll(() => client.state.status).toBe("signed-in");
  finishRemoval();
  await next;
  expect(storage.items.get("token")).toBe(client.token);
});
