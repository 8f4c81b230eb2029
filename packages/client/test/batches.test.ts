import { expect, onTestFinished, test } from "vitest";
import { library, PASSWORD } from "../../../test-support/library.ts";
import { createClient } from "../src/index.ts";

/** A signed-in admin's client, and the URLs that it has requested. */
async function signedIn() {
  const { newUser, serve } = await library();
  const [api, ana] = [await serve(), await newUser({ rol: "admin" })];
  const urls = [];
  const client = createClient({ url: api.url, live: false, fetch: (url, init) => urls.push(url) && fetch(url, init) });
  onTestFinished(() => client.close());
  await client.login({ email: ana.email, password: PASSWORD });
  return { client, urls };
}

const codeOf = (call) =>
  call.then(
    () => "ok",
    ({ code }) => code,
  );

test("a call that is aborted before its batch leaves is not sent", async () => {
  const { client, urls } = await signedIn();
  const stop = new AbortController();
  const calls = [
    client.api.auth.recovery.start.mutate({ email: "eva@example.com" }, { signal: stop.signal }),
    client.api.user.update.mutate({ edad: 30 }),
  ];
  stop.abort();
  expect(await Promise.all(calls.map(codeOf))).toEqual(["ABORTED", "ok"]);
  expect(urls.join()).not.toContain("recovery");
});

test("an input that is not JSON fails no other call", async () => {
  const { client } = await signedIn();
  const calls = [30n, 30].map((edad) => client.api.user.update.mutate({ edad }));
  expect(await Promise.all(calls.map(codeOf))).toEqual(["NETWORK", "ok"]);
});

test("a query that is too long for a batch is sent alone", async () => {
  const { client, urls } = await signedIn();
  const calls = [client.api.admin.users.list.query({ q: "a".repeat(9000) }), client.api.admin.stats.query()];
  expect((await Promise.all(calls.map(codeOf)))[1]).toBe("ok");
  expect(urls.filter((url) => url.includes("/admin.users.list?"))).toHaveLength(1);
});
