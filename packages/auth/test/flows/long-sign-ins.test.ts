import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { DAY, library, outcome, PASSWORD, SECRET, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { createAuth } from "../../src/index.ts";

const tokenLifetimeS = 90 * 86_400;

describeEachStore("sign-ins of 90 days", (kind) => {
  test("stay ended once ended, and the list of devices stays true", async () => {
    const clock = stopClock();
    const { auth, newUser, signIn, instance } = await withFactors({ kind, tokenLifetimeS });
    const kept = await newUser();
    const [signedOut, removed] = [await signIn(kept.email), await signIn(kept.email)];
    const devicesOf = async ({ caller }) => (await caller.user.devices.list()).devices;
    await signedOut.caller.auth.logout();
    await kept.caller.user.devices.logout((await devicesOf(removed)).find(({ current }) => current));
    const verdicts = () =>
      Promise.all([kept, signedOut, removed].map(({ token }) => outcome(auth.authenticate(token))));

    // An instance with the default lifetime sweeps the store, and prunes the list of revoked tokens at each sign-out.
    const brief = await instance({ tokenLifetimeS: undefined });
    for (const days of [1, 29, 59.99]) {
      clock.advance(days * DAY);
      await (await brief.signIn(kept.email)).caller.auth.logout();
      await brief.auth.runJobs();
      expect(await verdicts()).toEqual(["ok", "TOKEN_INVALID", "TOKEN_INVALID"]);
      expect(await devicesOf(kept)).toMatchObject([{ current: true, expiresAt: "2040-06-13T12:00:00.000Z" }]);
    }
    clock.advance(0.01 * DAY);
    expect(await verdicts()).toEqual(Array(3).fill("TOKEN_EXPIRED"));
    expect(await devicesOf(await signIn(kept.email))).toHaveLength(1);
  });
});

test.each([
  [300, 50],
  [86_400, 100],
  [tokenLifetimeS, 500],
])("with a lifetime of %i s, %i tokens can be revoked one by one, and one more ends all", async (lifetime, room) => {
  stopClock();
  const { auth, store, newUser, signIn } = await library({ tokenLifetimeS: lifetime });
  const ana = await newUser();
  const revokedTokens = Array.from({ length: room - 1 }, (_, n) => ({ id: `${n}`, exp: Date.now() / 1000 + 60 }));
  await store.users.update(ana.id, { revokedTokens });
  for (const expected of ["ok", "TOKEN_INVALID"]) {
    await (await signIn(ana.email)).caller.auth.logout();
    expect(await outcome(auth.authenticate(ana.token))).toBe(expected);
  }
});

test("a stream and a cookie last as long as their token", async () => {
  const clock = stopClock();
  const { auth, newUser, serve } = await library({ tokenLifetimeS });
  const api = await serve();
  const ana = await newUser();
  const { headers } = await api.login(ana.email, PASSWORD, { headers: { "x-auth-mode": "cookie" } });
  expect(headers.get("set-cookie")).toContain(`Max-Age=${tokenLifetimeS};`);

  const { events } = await api.stream("/user/eventos", ana.token);
  const types = () => events.filter((event) => event !== "heartbeat").map((event) => event.type ?? event);
  clock.advance(89 * DAY);
  await auth.users.setRole(ana.id, "admin");
  await expect.poll(types).toEqual(["ready", "role"]);
  clock.advance(DAY);
  await expect.poll(types).toEqual(["ready", "role", "expired", "end"]);
});

test.each([299, tokenLifetimeS + 1, 300.5])("a lifetime of %d s is refused", async (lifetime) => {
  const { store } = await library();
  expect(() => createAuth({ secret: SECRET, store, tokenLifetimeS: lifetime })).toThrow("tokenLifetimeS");
});
