import { expect, test, vi } from "vitest";
import { library, PASSWORD } from "../../../../../test-support/library.ts";
import { CREDENTIALS } from "../../../../../test-support/providers.ts";
import { webhookReceiver } from "../../../../../test-support/receiver.ts";
import { times } from "../../../../../test-support/scratch.ts";
import { describeEachStore, storePlace } from "../../../../../test-support/stores.ts";
import { newAccount } from "../../../src/parts/users/user.ts";

test("an option that is not known is logged with the nearest name, and never with its value", async () => {
  const oidc = { work: { ...CREDENTIALS, issuer: "https://id.example", trustemail: true } };
  const { logs } = await library({ signup: "closed", jwtSecret: "hunter2", backUrl: "https://app.example", oidc });
  expect(logs.map(({ message }) => /option (\S+),.*mean (\S+)\?/.exec(message).slice(1))).toEqual([
    ["signup", "signUp"],
    ["jwtSecret", "secret"],
    ["oidc.work.trustemail", "oidc.work.trustEmail"],
  ]);
  expect(JSON.stringify(logs)).not.toContain("hunter2");
});

test.each([
  { basePath: "api" },
  { basePath: "/api/*" },
  { ipHeader: "x forwarded" },
  { waitUntil: true },
  { serverless: "yes" },
])("%o stops createAuth with its name", (options) =>
  expect(library(options)).rejects.toThrow(`createAuth: ${Object.keys(options)}: expected`),
);

describeEachStore("users.getMany", (kind) => {
  test("reads a thousand in one query, and leaves out what is unknown", async () => {
    const { auth, store } = await library({ kind });
    const accounts = await times(1001, (n) => newAccount({ email: `${n}@example.com`, createdAt: new Date() }));
    for (let start = 0; start < 1001; start += 250) await store.users.insert(accounts.slice(start, start + 250));
    const ids = accounts.map(({ id }) => id);
    const reads = vi.spyOn(store.users, "findByIds");
    const found = await auth.users.getMany([...ids.slice(0, 999), ids[0], "0".repeat(24), "no id"]);
    expect([found.size, reads.mock.calls.length, found.get(ids[7])]).toEqual([999, 1, await auth.users.get(ids[7])]);
    expect([(await auth.users.getMany(new Set(ids))).size, (await auth.users.getMany([])).size]).toEqual([1001, 0]);
  });
});

test("serverless starts no timer, holds no stream open, and gives the option waitUntil all later work", async () => {
  const hook = await webhookReceiver();
  const store = await (await storePlace("SQLite")).open();
  const [intervals, waited] = [vi.spyOn(globalThis, "setInterval"), []];
  const { auth, anonymous, newUser, mails } = await library({
    store,
    ...hook.options,
    serverless: true,
    waitUntil: (work) => waited.push(work),
  });
  const { token, email } = await newUser({ password: PASSWORD });
  await anonymous.auth.recovery.start({ email });
  await Promise.all(waited);
  expect([mails.length, hook.calls.length, (await anonymous.auth.config()).live]).toEqual([1, 1, false]);
  const stream = await auth.handler(
    new Request("http://localhost/api/user/eventos", { headers: { authorization: `Bearer ${token}` } }),
  );
  expect([stream.headers.get("x-error-code"), intervals.mock.calls]).toEqual(["NOT_CONFIGURED", []]);
  intervals.mockRestore();
});
