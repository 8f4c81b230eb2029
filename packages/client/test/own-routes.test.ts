import { createServer } from "node:http";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import express from "express";
import { expect, test } from "vitest";
import { library, PASSWORD } from "../../../test-support/library.ts";
import { freePort, listen } from "../../../test-support/scratch.ts";
import { createClient } from "../src/index.ts";
import { getUser } from "../src/server.ts";

async function signedIn(options) {
  const context = await library({ locale: "auto" });
  const { auth } = context;
  const api = await context.serve((app) => {
    app.use("/api", auth.router);
    app.all("/notes", auth.verificarToken, express.text({ type: "*/*" }), (req, res) =>
      res.json([req.body, req.get("x-own")]),
    );
    app.get("/admins", auth.soloAdmin);
    app.get("/own/:status", (req, res) => res.sendStatus(Number(req.params.status)));
  });
  const ana = await context.newUser();
  const client = createClient({ url: api.url, live: false, ...options });
  await client.login({ email: ana.email, password: PASSWORD });
  return { ...context, api, ana, client };
}

test("client.fetch keeps a request whole, and a refusal of the app's own signs nobody out", async () => {
  const { api, client } = await signedIn();
  const init = { method: "POST", body: "text", headers: { "x-own": "kept" } };
  const url = `${api.origin}/notes`;
  for (const args of [[url, init], ["/notes", init], [new URL(url), init], [new Request(url, init)]])
    expect(await (await client.fetch(...args)).json()).toEqual(["text", "kept"]);
  for (const path of ["/admins", "/own/401", "/own/503"])
    expect((await client.fetch(api.origin + path)).ok).toBe(false);
  expect(client.state.status).toBe("signed-in");
});

test.each([
  ["ban", "banned", "USER_BANNED"],
  ["logout", "signed-out", "auth-expired"],
])("a %s that client.fetch meets leaves the state %s", async (action, status, event) => {
  const { api, ana, auth, client } = await signedIn();
  let heard = 0;
  client.on(event, () => heard++);
  await auth.users[action](ana.id);
  const reply = await client.fetch(`${api.origin}/notes`);
  expect([client.state.status, heard, await reply.json()]).toEqual([status, 1, expect.any(Object)]);
});

test("client.fetch sends the token only to the origins that it was given, and not after a redirect", async () => {
  const echo = () =>
    createServer((req, res) =>
      req.url === "/away" ? res.writeHead(302, { location: stranger }).end() : res.end(req.headers.authorization),
    );
  const [listed, stranger] = await Promise.all(
    [echo(), echo()].map(async (server) => `http://127.0.0.1:${await listen(server)}`),
  );
  const { client } = await signedIn({ origins: [listed] });
  const sent = async (...args) => (await client.fetch(...args)).text();
  expect([await sent(listed), await sent(stranger), await sent(`${listed}/away`)]).toEqual([
    `Bearer ${client.token}`,
    "",
    "",
  ]);
  expect(await sent(listed, { headers: { authorization: "Basic own" } })).toBe("Basic own");
  expect(() => createClient({ url: "/api", origins: ["api.example"] })).toThrow("origins: expected");
});

test("locale covers the client's own messages, and asks the server for the same", async () => {
  const { client } = await signedIn({ locale: "en" });
  await expect(client.api.admin.stats.query()).rejects.toThrow("Access denied");
  const lost = createClient({ url: `http://127.0.0.1:${await freePort()}`, locale: "en" });
  await expect(lost.api.auth.config.query()).rejects.toThrow("The server cannot be reached");
});

test("getUser asks with the visitor's headers, and rejects only when the server cannot say", async () => {
  const { api, ana, auth, store } = await signedIn();
  const idOf = async (headers, url = api.url) => (await getUser({ url, headers }))?.id;
  const cookie = `theme=dark; eco_token=${ana.token}`;
  const visitors = [
    new Headers({ cookie }),
    { cookie, authorization: "Basic x" },
    { authorization: `Bearer ${ana.token}` },
    {},
    { cookie: "eco_token=x" },
  ];
  expect(await Promise.all(visitors.map((headers) => idOf(headers)))).toEqual([
    ana.id,
    ana.id,
    ana.id,
    undefined,
    undefined,
  ]);
  await auth.users.ban(ana.id);
  expect(await idOf({ cookie })).toBe(undefined);
  await store.close();
  await expect(idOf({ cookie })).rejects.toMatchObject({ code: "UNAVAILABLE" });
  await expect(idOf({ cookie }, `${api.origin}/elsewhere`)).rejects.toMatchObject({ code: "BAD_REPLY" });
});

test("a ban inside a streamed batch changes the state", async () => {
  const { api, ana, auth, client } = await signedIn();
  const own = createTRPCClient({ links: [httpBatchStreamLink({ url: `${api.url}/trpc`, fetch: client.fetch })] });
  expect((await own.user.profile.query()).id).toBe(ana.id);
  await auth.users.ban(ana.id);
  await expect(own.user.profile.query()).rejects.toMatchObject({ data: { appCode: "USER_BANNED" } });
  await expect.poll(() => client.state.status).toBe("banned");
});
