import { expect, onTestFinished, test, vi } from "vitest";
import { library, PASSWORD } from "../../../test-support/library.ts";
import { ApiError, createClient } from "../src/index.ts";
import { hurriedTimers, memoryStorage } from "./network.ts";

/** Two signed-in clients that share a storage, and whose requests for the stream get a 404 with these headers. */
async function twoTabs(headers) {
  const { auth, newUser, serve } = await library();
  const [api, ana, storage] = [await serve(), await newUser(), memoryStorage()];
  const refuse = vi.fn(async () => Response.json({ message: "No live events" }, { status: 404, headers }));
  hurriedTimers();
  const tabs = [1, 2].map(() => {
    const client = createClient({
      url: api.url,
      storage,
      fetch: (url, init) => (url.includes("/user/eventos") ? refuse() : fetch(url, init)),
    });
    onTestFinished(() => client.close());
    client.on("change", () => {});
    return client;
  });
  const login = () => tabs[0].login({ email: ana.email, password: PASSWORD });
  await login();
  await expect.poll(() => tabs[1].state.status).toBe("signed-in");
  return { users: auth.users, ana, tabs, refuse, login };
}

const subscriptionError = (client) =>
  new Promise((onError) => client.api.user.events.subscribe(undefined, { onError }));

test("after NOT_CONFIGURED no tab opens the stream again, and every tab still polls", async () => {
  const { users, ana, tabs, refuse, login } = await twoTabs({ "X-Error-Code": "NOT_CONFIGURED" });
  await expect.poll(() => refuse.mock.calls.length).toBe(2);
  await login();
  await Promise.all(tabs.map((tab) => tab.refresh()));
  await users.setRole(ana.id, "admin");
  await vi.advanceTimersByTimeAsync(15_000);
  await expect.poll(() => tabs.map(({ user }) => user.rol)).toEqual(["admin", "admin"]);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(refuse).toHaveBeenCalledTimes(2);
});

test("a subscription fails with NOT_CONFIGURED, and so does a later one", async () => {
  const { tabs, refuse } = await twoTabs({ "X-Error-Code": "NOT_CONFIGURED" });
  const errors = await Promise.all(tabs.map(subscriptionError));
  errors.push(await subscriptionError(tabs[0]));
  for (const error of errors) {
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ status: 404, code: "NOT_CONFIGURED", message: "No live events" });
  }
  expect(refuse).toHaveBeenCalledTimes(2);
});

test("a proxy's 404 does not stop the retries", async () => {
  const { refuse } = await twoTabs({});
  await vi.advanceTimersByTimeAsync(9000);
  expect(refuse.mock.calls.length).toBeGreaterThan(3);
});
