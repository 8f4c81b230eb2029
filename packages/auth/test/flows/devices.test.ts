import jwt from "jsonwebtoken";
import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { HOUR, outcome, PASSWORD, SECRET, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

describeEachStore("devices", (kind) => {
  test("are the tokens that still work, newest first, and a user signs out only their own", async () => {
    const clock = stopClock();
    const { auth, newUser, serve, withCode, signIn } = await withFactors({ kind });
    const [ana, luis, api] = [await newUser(), await newUser(), await serve()];
    const list = async ({ caller } = ana) => (await caller.user.devices.list()).devices;
    clock.advance(HOUR);
    await withCode(ana.email);
    const phone = (await api.login(ana.email, PASSWORD, { headers: { "user-agent": "x".repeat(999) } })).body;
    const devices = await list();
    expect(devices).toMatchObject([
      {
        method: "password",
        current: false,
        userAgent: "x".repeat(300),
        ip: "127.0.0.1",
        expiresAt: new Date(jwt.decode(phone.token).exp * 1000).toISOString(),
      },
      { method: "code", current: false },
      { method: "password", current: true },
    ]);

    const logout = ({ caller }, id = devices[0].id) => outcome(caller.user.devices.logout({ id }));
    expect([await logout(luis), await logout(ana, "x"), await logout(ana), await logout(ana)]).toEqual([
      "NOT_FOUND",
      "NOT_FOUND",
      "ok",
      "NOT_FOUND",
    ]);
    expect([(await api.profile(phone.token)).code, await list()]).toEqual(["TOKEN_INVALID", devices.slice(1)]);

    clock.advance(11 * HOUR);
    const fromEcoIt = { caller: auth.createCaller({ token: jwt.sign({ id: ana.id }, SECRET, { expiresIn: 60 }) }) };
    expect(await list(fromEcoIt)).toEqual([devices[1]]);
    await auth.users.logout(ana.id);
    expect([await list(await signIn(ana.email)), await logout(await signIn(ana.email), devices[1].id)]).toMatchObject([
      [{ current: true }],
      "NOT_FOUND",
    ]);
  });

  test("are listed 100 at most, and swept once they expire", async () => {
    const { newUser, store } = await withFactors({ kind });
    const ana = await newUser();
    const [noted] = await store.devices.list(ana.id, 0, new Date(), 1);
    for (let n = 0; n < 110; n++) await store.devices.add({ ...noted, id: `d${n}` });
    await ana.caller.user.devices.logout({ id: "d109" });
    const { devices } = await ana.caller.user.devices.list();
    expect([devices.length, devices[0].id]).toEqual([100, "d108"]);
    await store.devices.deleteExpired(new Date(Date.now() + 13 * HOUR));
    expect(await store.devices.find("d1")).toBe(null);
  });
});
