import { EventEmitter, on } from "node:events";
import { initTRPC } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import { observable } from "@trpc/server/observable";
import { expect, test } from "vitest";
import { DAY, library, outcome, stopClock } from "../../../../../test-support/library.ts";
import { times } from "../../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";
import { adminProcedure, formatAuthError, protectedProcedure } from "../../../src/index.ts";
import { MAX_STREAMS_PER_USER } from "../../../src/parts/events/watcher.ts";

test("authenticate and getUser take a token, a request or headers, under the CSRF rule", async () => {
  const { auth, newUser, serve } = await library();
  const { id, token } = await newUser();
  const cookie = `eco_token=${token}`;
  const [own, foreign] = ["http://app.example", "http://evil.example"];
  const request = (method, headers) => new Request(own, { method, headers: { cookie, ...headers } });
  for (const [source, expected] of [
    [token, "ok"],
    [undefined, "TOKEN_REQUIRED"],
    ["", "TOKEN_REQUIRED"],
    [`${token}x`, "TOKEN_INVALID"],
    [new Headers({ authorization: `Bearer ${token}`, origin: foreign }), "ok"],
    [new Headers({ cookie }), "ok"],
    [new Headers({ cookie, origin: own, host: "app.example" }), "ok"],
    [new Headers({ cookie, origin: foreign }), "CSRF"],
    [{ headers: { cookie, origin: foreign } }, "CSRF"],
    [request("GET"), "ok"],
    [request("POST", { origin: own }), "CSRF"],
    [request("POST", { origin: own, "x-auth-mode": "cookie" }), "ok"],
    [{ method: "GET", headers: { cookie, upgrade: "websocket", origin: foreign } }, "CSRF"],
  ]) {
    expect([await outcome(auth.authenticate(source)), (await auth.getUser(source))?.id]).toEqual([
      expected,
      expected === "ok" ? id : undefined,
    ]);
  }
  const api = await serve((app) => app.use(async (req, res) => res.json({ id: (await auth.getUser(req))?.id })));
  expect([
    (await api.get("/", { headers: { cookie } })).body,
    (await api.post("/", {}, { headers: { cookie } })).body,
  ]).toEqual([{ id }, {}]);
});

test("getUser is null for a banned user, and rejects when the store is down", async () => {
  const { auth, newUser, store } = await library();
  const { id, token } = await newUser();
  await auth.users.ban(id, { motivo: "spam" });
  await expect(auth.authenticate(token)).rejects.toMatchObject({ status: 403, ban: { banReason: "spam" } });
  expect(await auth.getUser(token)).toBe(null);
  await store.close();
  expect(await outcome(auth.getUser(token))).toBe("UNAVAILABLE");
});

describeEachStore("watch", (kind) => {
  test("tells a session's events until it ends, and throws what the guard would", async () => {
    const { auth, newUser } = await library({ kind });
    const { id, token } = await newUser();
    const seen = [];
    for await (const { type } of auth.watch(token)) {
      seen.push(type);
      await (type === "ready" ? auth.users.setRole(id, "admin") : auth.users.ban(id));
    }
    expect([seen, await outcome(auth.watch(token).next())]).toEqual([["ready", "role", "banned"], "USER_BANNED"]);
  });
});

test("a watch frees its place when it is left or aborted while it waits, and holds none unread", async () => {
  const { auth, newUser } = await library();
  const { token, caller } = await newUser();
  for (let round = 0; round <= MAX_STREAMS_PER_USER; round++) {
    const stop = new AbortController();
    const iterators = [auth.watch(token), await caller.user.events(), auth.watch(token, { signal: stop.signal })].map(
      (events) => events[Symbol.asyncIterator](),
    );
    for (const events of iterators) await events.next();
    const waiting = iterators.map((events) => events.next());
    const leftAtOnce = auth.watch(token, { signal: stop.signal }).next();
    await Promise.all([iterators[0].return(), iterators[1].return(), stop.abort()]);
    expect((await Promise.all([...waiting, leftAtOnce])).map(({ done }) => done)).toEqual(Array(4).fill(true));
    await caller.user.events();
  }
  const opened = await times(MAX_STREAMS_PER_USER + 1, () => outcome(auth.watch(token).next()));
  expect(opened.filter((code) => code !== "ok")).toEqual(["RATE_LIMITED"]);
});

async function hostWithSubscriptions(options) {
  const context = await library(options);
  const news = new EventEmitter().setMaxListeners(0);
  const t = initTRPC.create({ errorFormatter: formatAuthError });
  async function* generator({ signal }) {
    for await (const [item] of on(news, "item", { signal })) yield item;
  }
  const router = t.router({
    forUsers: t.procedure.concat(protectedProcedure).subscription(generator),
    forAdmins: t.procedure.concat(adminProcedure).subscription(generator),
    observed: t.procedure.concat(protectedProcedure).subscription(() =>
      observable(({ next }) => {
        news.on("item", next);
        return () => news.off("item", next);
      }),
    ),
  });
  const api = await context.serve((app) =>
    app.use("/api", createExpressMiddleware({ router, createContext: context.auth.createContext })),
  );
  const subscribe = async (path, { token }) =>
    (await fetch(`${api.url}/${path}`, { headers: { authorization: `Bearer ${token}` } })).text();
  return { ...context, news, subscribe };
}

test.each([
  ["forUsers", ({ users }, id) => users.ban(id, { motivo: "spam" }), /USER_BANNED.*spam/],
  ["observed", ({ users }, id) => users.ban(id), /USER_BANNED/],
  ["forUsers", ({ users }, id) => users.logout(id), /TOKEN_INVALID/],
  ["forUsers", ({ users }, id) => users.delete(id), /TOKEN_USER_NOT_FOUND/],
  ["forUsers", (_auth, _id, clock) => clock.advance(DAY), /TOKEN_EXPIRED/],
  ["forAdmins", ({ users }, id) => users.setRole(id, "user"), /ADMIN_REQUIRED/],
  ["forUsers", (auth) => auth.close(), /UNAVAILABLE/],
])(
  "a host's subscription %s ends with the guard's error (%#), and lets go of its source",
  async (path, change, error) => {
    const clock = stopClock();
    const { auth, news, newUser, subscribe } = await hostWithSubscriptions();
    const admin = await newUser({ rol: "admin" });
    const reply = subscribe(path, admin);
    await expect.poll(() => news.listenerCount("item")).toBe(1);
    news.emit("item", "first");
    await new Promise(setImmediate);
    await change(auth, admin.id, clock);
    expect(await reply).toMatch(new RegExp(`first.*${error.source}`, "s"));
    await expect.poll(() => news.listenerCount("item")).toBe(0);
  },
);

test("a host's subscriptions outlast a change of role that they allow, and take no place of the user's", async () => {
  const { auth, news, newUser, subscribe } = await hostWithSubscriptions();
  const ana = await newUser();
  const replies = times(MAX_STREAMS_PER_USER + 1, () => subscribe("forUsers", ana));
  await expect.poll(() => news.listenerCount("item")).toBe(MAX_STREAMS_PER_USER + 1);
  for await (const { type } of auth.watch(ana.token)) {
    if (type === "role") break;
    await auth.users.setRole(ana.id, "admin");
  }
  news.emit("item", "still here");
  await auth.users.logout(ana.id);
  for (const text of await replies) expect(text).toContain("still here");
});

test("a subscription ends even if its own clean-up throws or is synchronous, and so do the others", async () => {
  const { auth, logs, newUser } = await library();
  const t = initTRPC.create();
  const signedIn = t.procedure.concat(protectedProcedure);
  const waiting = { next: () => new Promise(() => {}), return: () => ({ done: true }) };
  const caller = t
    .router({
      throwing: signedIn.subscription(() => observable(() => () => JSON.parse("{"))),
      byHand: signedIn.subscription(() => ({ [Symbol.asyncIterator]: () => waiting })),
    })
    .createCaller(auth.createContext(await newUser()));
  const errors = [];
  (await caller.throwing()).subscribe({ error: ({ cause }) => errors.push(cause.code) });
  const next = outcome((await caller.byHand()).next());
  await auth.close();
  expect([errors, await next]).toEqual([["UNAVAILABLE"], "UNAVAILABLE"]);
  expect(logs).toMatchObject([{ message: "A subscription failed as it ended" }]);
});
