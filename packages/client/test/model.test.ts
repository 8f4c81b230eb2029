import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { library, NEW_PASSWORD, outcome, PASSWORD } from "../../../test-support/library.ts";
import { createClient } from "../src/index.ts";
import { hurriedTimers, memoryStorage, slowNetwork } from "./network.ts";

const WINDOWS = 3;
const WEIGHTS = {
  ...{ pass: 20, drop: 2, wait: 3, login: 2, logout: 1, edit: 8, refresh: 8, changePassword: 1 },
  ...{ setRole: 6, ban: 1, unban: 3, endTokens: 1, restartServer: 1, reload: 1 },
};
const step = fc.record({
  action: fc.oneof(...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight }))),
  pick: fc.nat(),
});
const script = (seed) => fc.sample(step, { seed, numRuns: 150, unbiased: true });

/** Two users, with every value that the server has held for them, and windows that check what they show against it. */
async function world(isAsync) {
  const histories = new Map();
  function record({ id, nombre, rol, banReason }) {
    const history = histories.get(id) ?? histories.set(id, []).get(id);
    history.push({ nombre, rol, banReason });
  }
  const { auth, newUser, serve } = await library({ onEvent: ({ usuario }) => record(usuario) });
  const users = [await newUser(), await newUser()].map(({ id, email }) => ({ id, email }));
  const api = await serve();
  const [network, storage, faults] = [slowNetwork(), memoryStorage({ isAsync }), []];
  const signedOut = new Set();
  const checks = [];
  const codeFor = (token) => outcome(auth.authenticate(token));

  const { removeItem } = storage;
  storage.removeItem = (key) => {
    const token = storage.items.get(key);
    if (token && !signedOut.has(token)) {
      checks.push(codeFor(token).then((code) => code.startsWith("TOKEN_") || faults.push("a good token was cleared")));
      const hasSuccessor = network.held.some(
        ({ url, status, sentWith }) =>
          url.includes("changePassword") && status === 200 && sentWith.get("authorization").endsWith(token),
      );
      if (hasSuccessor) faults.push("a sign-in was ended while its new token was on the way");
    }
    return removeItem(key);
  };

  function openWindow() {
    // A page that has gone hears no more replies.
    const untilGone = (outcome) => (windows.includes(client) ? outcome() : new Promise(() => {}));
    const fetch = (...request) =>
      network.fetch(...request).then(
        (reply) => untilGone(() => reply),
        (error) => untilGone(() => Promise.reject(error)),
      );
    const client = createClient({ url: api.url, storage, fetch });
    onTestFinished(() => client.close());
    let shown = { id: undefined };
    client.on("change", ({ user, ban }) => {
      const id = user?.id ?? ban?.banReason.split(" ")[0];
      if (id !== shown.id) shown = { id };
      if (!id) return;
      const values = user ? { nombre: user.nombre, rol: user.rol, banReason: null } : { banReason: ban.banReason };
      for (const [key, value] of Object.entries(values)) {
        shown[key] = histories.get(id).findIndex((held, index) => index >= (shown[key] ?? 0) && held[key] === value);
        if (shown[key] < 0) faults.push(`${key} went back to ${value}`);
      }
    });
    return client;
  }

  const windows = Array.from({ length: WINDOWS }, openWindow);
  const passwords = [PASSWORD, NEW_PASSWORD];
  const passwordOf = new Map(users.map(({ id }) => [id, 0]));
  const inBackground = (call) => void call.catch(() => {});
  let count = 0;
  const actions = {
    pass: (_client, _user, pick) => network.held[pick % network.held.length]?.pass(),
    drop: (_client, _user, pick) => network.held[pick % network.held.length]?.drop(),
    wait: () => vi.advanceTimersByTimeAsync(600),
    login: (client, { id, email }) => inBackground(client.login({ email, password: passwords[passwordOf.get(id)] })),
    logout(client) {
      signedOut.add(storage.items.get("token"));
      inBackground(client.logout());
    },
    edit: (client) => inBackground(client.api.user.update.mutate({ nombre: `Ana ${"a".repeat(++count)}` })),
    refresh: (client) => inBackground(client.refresh()),
    changePassword(client) {
      const id = client.user?.id;
      const now = passwordOf.get(id) ?? 0;
      const change = { passwordActual: passwords[now], passwordNueva: passwords[1 - now] };
      inBackground(client.api.user.changePassword.mutate(change).then(() => passwordOf.set(id, 1 - now)));
    },
    setRole: async (_client, { id }) =>
      auth.users.setRole(id, (await auth.users.get(id)).rol === "admin" ? "user" : "admin"),
    ban: (_client, { id }) => auth.users.ban(id, { motivo: `${id} ${++count}` }),
    unban: () => Promise.all(users.map(({ id }) => auth.users.unban(id))),
    endTokens: (_client, { id }) => auth.users.logout(id),
    restartServer: () => api.server.closeAllConnections(),
    reload(client) {
      // A page that goes away loses the new token of a password change, and then its user is rightly signed out.
      if (network.held.some(({ url }) => url.includes("changePassword"))) return;
      client.close();
      windows[windows.indexOf(client)] = openWindow();
    },
  };

  async function run({ action, pick }) {
    const isIdle = !storage.items.has("token") && action === "edit";
    await actions[isIdle ? "login" : action](windows[pick % WINDOWS], users[pick % 5 === 0 ? 1 : 0], pick);
    do await pause(4);
    while (network.onTheWire > 0);
    await Promise.all(checks);
  }

  async function whatTheServerHolds() {
    const token = storage.items.get("token");
    const code = token ? await codeFor(token) : "TOKEN_REQUIRED";
    if (code === "ok") return { status: "signed-in", user: await auth.authenticate(token) };
    return code === "USER_BANNED"
      ? { status: "banned", user: null, ban: expect.anything() }
      : { status: "signed-out", user: null };
  }

  return { network, windows, faults, run, whatTheServerHolds };
}

const SEEDS = Array.from({ length: Number(process.env.MODEL_RUNS ?? 8) }, (_, index) => index + 1);

test.each(SEEDS)(
  "whatever is delayed, reordered or dropped, windows never go back and end up right (seed %i)",
  async (seed) => {
    const { network, windows, faults, run, whatTheServerHolds } = await world(seed % 2 === 0);
    hurriedTimers();
    await run({ action: "login", pick: 1 });
    const chances = fc.sample(fc.nat(9), { seed, numRuns: 997, unbiased: true });
    let packets = 0;
    network.holds = ({ leg }) => chances[packets++ % chances.length] < (leg === "reply" ? 5 : 2);
    for (const next of script(seed)) {
      await run(next);
      expect(faults).toEqual([]);
    }
    network.open();
    await vi.waitFor(
      async () => {
        await run({ action: "wait", pick: 0 });
        expect(windows.map(({ state }) => state)).toEqual(Array(WINDOWS).fill(await whatTheServerHolds()));
      },
      { timeout: 5000, interval: 5 },
    );
    expect(faults).toEqual([]);
  },
);
