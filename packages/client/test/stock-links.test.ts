import { createTRPCClient, httpBatchLink, httpLink, httpSubscriptionLink } from "@trpc/client";
import { EventSource } from "eventsource";
import superjson from "superjson";
import { describe, expect, onTestFinished, test } from "vitest";
import { library } from "../../../test-support/library.ts";
import { storePlace } from "../../../test-support/stores.ts";

describe.each([
  ["httpLink", httpLink],
  ["httpBatchLink", httpBatchLink],
])("%s", (_name, link) => {
  async function stock(options) {
    const { auth, newUser, serve } = await library({ locale: "en" });
    const [api, ana] = [await serve(), await newUser()];
    const headers = { authorization: `Bearer ${ana.token}` };
    return {
      auth,
      api,
      ana,
      trpc: createTRPCClient({ links: [link({ url: `${api.url}/trpc`, headers, ...options })] }),
    };
  }

  test("works with methodOverride, and a GET still changes nothing", async () => {
    const { api, ana, trpc } = await stock({ methodOverride: "POST" });
    expect((await api.get("/trpc/user.delete", { token: ana.token })).status).toBeGreaterThanOrEqual(400);
    expect((await trpc.user.profile.query()).id).toBe(ana.id);
  });

  test("with superjson is told to remove the transformer", async () => {
    const { auth, ana, trpc } = await stock({ transformer: superjson });
    await expect(trpc.user.profile.query()).rejects.toThrow(/Remove the option transformer/);
    await expect(trpc.user.update.mutate({ nombre: "Inés" })).rejects.toThrow(/Remove the option transformer/);
    await expect(trpc.user.delete.mutate()).rejects.toThrow(/Remove the option transformer/);
    expect((await auth.users.get(ana.id)).nombre).toBe("Ana");
  });
});

test("httpSubscriptionLink outlives a graceful restart, and hears the next ban", async () => {
  const place = await storePlace("SQLite");
  const before = await library({ store: await place.open() });
  let { router } = before.auth;
  const api = await before.serve((app) => app.use("/api", (...request) => router(...request)));
  const ana = await before.newUser();
  const withToken = (url, init) => fetch(url, { ...init, headers: { authorization: `Bearer ${ana.token}` } });
  const link = httpSubscriptionLink({ url: `${api.url}/trpc`, EventSource, eventSourceOptions: { fetch: withToken } });
  const heard = [];
  const subscription = createTRPCClient({ links: [link] }).user.events.subscribe(undefined, {
    onData: ({ type }) => heard.push(type),
  });
  onTestFinished(() => subscription.unsubscribe());
  await expect.poll(() => heard).toEqual(["ready"]);

  const after = await library({ store: await place.open() });
  router = after.auth.router;
  await before.auth.close();
  await expect.poll(() => heard).toEqual(["ready", "ready"]);
  await after.auth.users.ban(ana.id, {});
  await expect.poll(() => heard.at(-1)).toBe("banned");
});
