import { Readable } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { DAY, library, outcome, stopClock } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { HEARTBEAT_MS, MAX_STREAMS_PER_USER, Watcher } from "../../src/parts/events/watcher.ts";
import { newAccount } from "../../src/parts/users/user.ts";

const READY = { type: "ready" };

describeEachStore("live events", (kind) => {
  test.each(["/user/eventos", "/trpc/user.events"])("%s tells of what another instance does", async (path) => {
    const place = await storePlace(kind);
    const [here, there] = [await library({ store: await place.open() }), await library({ store: await place.open() })];
    const api = await here.serve();
    const [root, ana, eva, luis] = await times(4, (n) => there.newUser({ rol: n ? "user" : "superadmin" }));
    const luisElsewhere = await there.signIn(luis.email);
    const [ofAna, ofEva, ofLuis, ofLuisElsewhere] = await Promise.all(
      [ana, eva, luis, luisElsewhere].map(({ token }) => api.stream(path, token)),
    );
    const { users } = root.caller.admin;

    await users.setRole({ id: ana.id, rol: "admin" });
    await expect.poll(() => ofAna.events).toEqual([READY, { type: "role", rol: "admin" }]);
    const { banHasta } = await users.ban({ id: ana.id, motivo: "one\n\ndata: two" });
    await users.delete({ id: eva.id });
    await luis.caller.auth.logout();
    await expect
      .poll(() => ofAna.events.slice(2))
      .toEqual([{ type: "banned", banReason: "one\n\ndata: two", banHasta }, "end"]);
    for (const { events } of [ofEva, ofLuis])
      await expect.poll(() => events).toEqual([READY, { type: "revoked" }, "end"]);
    expect(ofLuisElsewhere.events).toEqual([READY]);

    await here.auth.close();
    await expect.poll(() => ofLuisElsewhere.events).toEqual([READY, "end"]);
  });
});

test("a stream outlasts a store that is down, and ends with its token", async () => {
  const clock = stopClock();
  const { serve, store, newUser } = await library();
  const { events } = await (await serve()).stream("/user/eventos", (await newUser()).token);
  await store.close();
  const findByIds = vi.spyOn(store.users, "findByIds");
  await expect.poll(() => findByIds.mock.calls.length).toBeGreaterThan(1);
  expect(events).toEqual([READY]);
  clock.advance(DAY);
  await expect.poll(() => events).toEqual([READY, { type: "expired" }, "end"]);
});

test("a quiet stream gets heartbeats", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const { serve, newUser } = await library();
  const { events } = await (await serve()).stream("/user/eventos", (await newUser()).token);
  vi.advanceTimersByTime(HEARTBEAT_MS);
  await expect.poll(() => events).toEqual([READY, "heartbeat"]);
});

test.each(["/user/eventos", "/trpc/user.events"])(
  "%s is capped for each user, and a closed stream frees its place",
  async (path) => {
    const { serve, newUser } = await library();
    const api = await serve();
    const [ana, eva] = [await newUser(), await newUser()];
    const streams = await times(MAX_STREAMS_PER_USER, () => api.stream(path, ana.token));
    expect(await outcome(ana.caller.user.events())).toBe("RATE_LIMITED");
    expect(await outcome(eva.caller.user.events())).toBe("ok");
    streams[0].hangUp();
    await expect.poll(() => outcome(ana.caller.user.events())).toBe("ok");
  },
);

test("a token in the URL opens no stream", async () => {
  const { serve, newUser } = await library();
  const { token } = await newUser();
  expect((await (await serve()).get(`/user/eventos?token=${token}`)).code).toBe("TOKEN_REQUIRED");
});

test("1,200 users cost three queries a round", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const { users } = await (await storePlace("SQLite")).open();
  const accounts = await times(1200, (n) => newAccount({ email: `${n}@example.com`, createdAt: new Date() }));
  const watcher = new Watcher(users, () => new Date());
  const findByIds = vi.spyOn(users, "findByIds");
  // None of them is in the store, so the first round ends every stream.
  const streams = accounts.map((user) =>
    Readable.from(watcher.watch({ user, token: { exp: Number.POSITIVE_INFINITY } })).toArray(),
  );
  await new Promise(setImmediate);
  vi.advanceTimersToNextTimer();
  expect(await Promise.all(streams)).toEqual(accounts.map(() => [READY, { type: "revoked" }]));
  expect(findByIds.mock.calls.map(([ids]) => ids.length)).toEqual([500, 500, 200]);
});
