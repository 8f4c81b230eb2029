import { expect, test, vi } from "vitest";
import { DAY, library, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { WEBHOOK_SECRET, webhookReceiver } from "../../../../test-support/receiver.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { AuthError } from "../../src/index.ts";
import { planRetry } from "../../src/parts/webhooks/retries.ts";

const ANA = { nombre: "Añá", email: "ana@example.com", password: PASSWORD };
const waiting = (store) => expect.poll(async () => (await store.webhooks.backlog()).count);

describeEachStore("webhooks", (kind) => {
  test("tell of each event once, and leave nothing of a deleted user behind", async () => {
    const hook = await webhookReceiver();
    const { auth, store } = await library({ kind, ...hook.options });
    const { id } = await auth.createUser(ANA);
    await auth.users.update(id, { apellido: "Paz" });
    await auth.users.ban(id, { motivo: "spam" });
    await auth.users.unban(id);
    await auth.users.setRole(id, "admin");
    await auth.users.delete(id);
    await waiting(store).toBe(0);
    expect(hook.calls.map(({ type }) => type).sort()).toEqual(
      ["banned", "created", "deleted", "role_changed", "unbanned", "updated"].map((name) => `user.${name}`),
    );
    expect(hook.calls.find(({ type }) => type === "user.banned")).toMatchObject({
      path: "/hook/",
      timestamp: expect.stringMatching(/Z$/),
      data: { usuario: { id, nombre: "Añá", banReason: "spam" } },
    });
  });

  test("are retried under one id, follow no redirect, and are given up after three days", async () => {
    const clock = stopClock();
    const hook = await webhookReceiver();
    hook.answer = () => 307;
    const { auth, store, logs } = await library({ kind, ...hook.options });
    await auth.createUser(ANA);
    await expect.poll(() => logs.length).toBe(1);
    for (const [index, ms] of [16_000, 3 * DAY - 2 * 3_600_000, 2 * 3_600_000].entries()) {
      clock.advance(ms);
      await expect.poll(() => hook.calls.length).toBe(index + 2);
      // The receiver has answered, and the sender has still to note it at its next poll.
      const { settle } = store.webhooks;
      await new Promise((resolve) => {
        store.webhooks.settle = (outcomes) => settle(outcomes).then(resolve);
      });
    }
    await waiting(store).toBe(0);
    const [{ id }] = hook.calls;
    expect(hook.calls).toMatchObject(Array(4).fill({ id, path: "/hook/" }));
    expect(logs.at(-1)).toMatchObject({ message: expect.stringContaining("Gave up"), webhookId: id, tries: 4 });
    expect(JSON.stringify(logs)).not.toContain(WEBHOOK_SECRET.slice(6));
  });

  test("are claimed by one instance at a time, and by another once the lease has ended", async () => {
    const place = await storePlace(kind);
    const queues = (await times(2, () => place.open())).map(({ webhooks }) => webhooks);
    const at = (seconds) => new Date(Date.UTC(2040, 0, 1, 0, 0, seconds));
    await times(20, (n) => queues[0].add({ id: `msg_${n}`, body: "{}", createdAt: at(n) }));
    expect(await queues[0].claim("first", at(20), at(40), 1)).toMatchObject([{ id: "msg_19", tries: 1 }]);
    expect((await times(4, (n) => queues[n % 2].claim("first", at(20), at(40), 32))).flat()).toHaveLength(19);
    expect(await queues[1].claim("retry", at(39), at(60), 32)).toEqual([]);
    const again = (await times(4, (n) => queues[n % 2].claim("retry", at(40), at(60), 32))).flat();
    expect(again.map(({ tries }) => tries)).toEqual(Array(20).fill(2));
  });

  test("that a script queued wait for a sender, and go after three days if none is set", async () => {
    const clock = stopClock();
    const hook = await webhookReceiver();
    const { auth, store } = await library({ kind, ...hook.options, housekeeping: false });
    await auth.createUser(ANA);
    clock.advance(2 * DAY);
    await auth.createUser({ ...ANA, email: "eva@example.com" });
    clock.advance(DAY + 1);
    const { logs } = await library({ store });
    await waiting(store).toBe(1);
    expect([hook.calls, logs]).toMatchObject([[], [{ message: expect.stringContaining("Gave up") }]]);
  });
});

test("a silent receiver holds up neither a change nor a stop, and the next instance delivers", async () => {
  const hook = await webhookReceiver();
  hook.answer = () => {};
  const { auth, store } = await library(hook.options);
  await auth.createUser(ANA);
  await expect.poll(() => hook.calls.length).toBe(1);
  await auth.close();
  hook.answer = () => 200;
  await library({ store, ...hook.options });
  await waiting(store).toBe(0);
  expect(hook.calls[1]).toMatchObject({ id: hook.calls[0].id, status: 200 });
});

test("a slow receiver makes no first try wait for another", async () => {
  const hook = await webhookReceiver();
  hook.answer = () => {};
  const { auth } = await library(hook.options);
  const { id } = await auth.createUser(ANA);
  await times(80, (edad) => auth.users.update(id, { edad: edad + 20 }));
  // Sooner than the first of them could time out and make room.
  await expect.poll(() => hook.calls.length, { timeout: 9000 }).toBe(81);
});

test("a change whose webhook cannot be queued is not acknowledged, and is still audited and told to the host", async () => {
  const events = [];
  const onEvent = ({ type }) => events.push(type);
  const { auth, store } = await library({ ...(await webhookReceiver()).options, onEvent });
  const { id } = await auth.createUser(ANA);
  store.webhooks.add = () => Promise.reject(new AuthError("UNAVAILABLE"));
  expect(await outcome(auth.users.ban(id, {}))).toBe("UNAVAILABLE");
  expect([events.at(-1), (await store.audit.list({}, { limit: 1 })).items[0].type]).toEqual(["user.banned", "ban"]);
});

test.each([
  [{ webhookSecret: undefined }, "webhookSecret: expected a value"],
  [{ webhookUrl: undefined }, "webhookUrl: expected a URL"],
  [{ webhookUrl: "https://a:b@example.com/" }, "no user or password"],
  [{ webhookSecret: WEBHOOK_SECRET.slice(6) }, "expected whsec_"],
  [{ webhookSecret: "whsec_c2hvcnQ=" }, "24 bytes"],
  [{ webhookSecret: `whsec_${"not base64! ".repeat(4)}` }, "base64"],
])("%o is refused by name", async (options, message) => {
  const good = { webhookUrl: "http://localhost/hook", webhookSecret: WEBHOOK_SECRET };
  await expect(library({ ...good, ...options })).rejects.toThrow(message);
});

test("a webhook that could not be queued is sent once the store takes it", async () => {
  const hook = await webhookReceiver();
  const { auth, store } = await library(hook.options);
  vi.spyOn(store.webhooks, "add").mockRejectedValueOnce(new AuthError("UNAVAILABLE"));
  expect(await outcome(auth.createUser(ANA))).toBe("UNAVAILABLE");
  await expect.poll(() => hook.calls).toMatchObject([{ type: "user.created" }]);
});

test("a reply whose webhook could not be queued does not wait for the store a second time", async () => {
  const hook = await webhookReceiver();
  const { auth, store } = await library({ ...hook.options, housekeeping: false });
  vi.spyOn(store.webhooks, "add").mockRejectedValueOnce(new AuthError("UNAVAILABLE"));
  let answer;
  const append = vi.spyOn(store.audit, "append").mockReturnValueOnce(
    new Promise((resolve) => {
      answer = resolve;
    }),
  );
  expect([await outcome(auth.createUser(ANA)), append.mock.calls.length]).toEqual(["UNAVAILABLE", 1]);
  answer();
});

describeEachStore("a repeated invitation", (kind) => {
  test("queues the user.created that the first attempt lost, under one id", async () => {
    const hook = await webhookReceiver();
    // With no sender, as after a crash, nothing remembers the first attempt.
    const { store, newUser } = await library({ kind, ...hook.options, housekeeping: false });
    const { invite } = (await newUser({ rol: "admin" })).caller.admin.users;
    vi.spyOn(store.webhooks, "add").mockRejectedValueOnce(new AuthError("UNAVAILABLE"));
    expect(await outcome(invite(ANA))).toBe("UNAVAILABLE");
    const [{ id }] = [await invite(ANA), await invite(ANA)];
    await library({ store, ...hook.options });
    await waiting(store).toBe(0);
    expect(hook.calls.filter(({ data }) => data.usuario.id === id)).toMatchObject([{ type: "user.created" }]);
  });
});

test.each([
  ["seconds", () => "600"],
  ["a date", () => new Date(Date.now() + 600_000).toUTCString()],
])("a retry waits for Retry-After, given as %s", async (_name, retryAfter) => {
  stopClock();
  const hook = await webhookReceiver();
  Object.assign(hook, { answer: () => 429, headers: { "Retry-After": retryAfter() } });
  const { auth, store } = await library(hook.options);
  const settle = vi.spyOn(store.webhooks, "settle");
  const before = Date.now();
  await auth.createUser(ANA);
  await expect.poll(() => settle.mock.calls.length).toBe(1);
  expect(Math.round((settle.mock.calls[0][0][0].dueAt - before) / 10_000)).toBe(60);
});

test("a receiver that is gone gets no retry, and the log says what to do", async () => {
  const hook = await webhookReceiver();
  hook.answer = () => 410;
  const { auth, store, logs } = await library(hook.options);
  await auth.createUser(ANA);
  await waiting(store).toBe(0);
  expect([hook.calls.length, logs]).toMatchObject([1, [{ message: expect.stringContaining("WEBHOOK_URL") }]]);
});

test("retries of webhooks that failed together are spread", () => {
  const now = new Date(0);
  const waits = Array.from({ length: 50 }, () => planRetry({ createdAt: now, tries: 1 }, new Error(), now).dueAt - now);
  expect(new Set(waits).size).toBeGreaterThan(25);
  expect(waits.filter((ms) => ms < 3750 || ms > 5000)).toEqual([]);
});
