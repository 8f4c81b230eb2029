import jwt from "jsonwebtoken";
import { expect, test, vi } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { HOUR, MINUTE, outcome, SECRET, stopClock } from "../../../../test-support/library.ts";
import { times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

/** Two instances on one store. An impersonation starts on the first, and `verdict` is the second one's. */
async function withSupport(options) {
  const one = await withFactors(options);
  const two = await one.instance();
  return {
    ...one,
    two,
    ana: await one.newUser(),
    start: async ({ caller }, { id }) => {
      const signed = await caller.admin.users.impersonate({ id, reason: "Ticket 7" });
      return one.holding(signed.usuario, signed);
    },
    verdict: ({ token }) => outcome(two.auth.authenticate(token)),
  };
}

describeEachStore("an impersonation", (kind) => {
  test("names its admin, is audited, and stops once, ending nobody's own sign-in", async () => {
    const { two, ana, newUser, start, verdict } = await withSupport({ kind });
    const admin = await newUser({ rol: "admin" });
    const [viewing, other] = [await start(admin, ana), await start(admin, ana)];
    const shown = { id: ana.id, impersonatedBy: { id: admin.id, email: admin.email } };
    expect([viewing, await viewing.caller.user.profile(), await two.auth.authenticate(viewing.token)]).toMatchObject(
      Array(3).fill(shown),
    );
    expect(await ana.caller.user.profile()).not.toHaveProperty("impersonatedBy");
    expect((await ana.caller.user.devices.list()).devices).toHaveLength(1);

    const stops = await times(4, (n) => (n % 2 ? viewing : two.holding(ana, viewing)).caller.auth.logout());
    expect(stops).toMatchObject(Array(4).fill({ wasImpersonating: true }));
    expect(await Promise.all([viewing, other, admin, ana].map(verdict))).toEqual(["TOKEN_INVALID", "ok", "ok", "ok"]);
    const { logs } = await admin.caller.admin.audit({ type: "impersonation" });
    const entry = (event, params = {}) => ({ event, actorId: admin.id, targetId: ana.id, params });
    expect(logs.sort((a, b) => a.event.localeCompare(b.event))).toMatchObject([
      ...Array(2).fill(entry("impersonation.started", { reason: "Ticket 7" })),
      entry("impersonation.stopped"),
    ]);
  });

  test("ends with its admin's sign-in or rank, on every instance and in open streams", async () => {
    const { auth, two, newUser, recover, start, verdict } = await withSupport({ kind });
    const { users } = auth;
    const cases = [
      [(admin) => users.ban(admin.id), "TOKEN_INVALID"],
      [(admin) => users.delete(admin.id), "TOKEN_INVALID"],
      [(admin) => users.setRole(admin.id, "user"), "TOKEN_INVALID"],
      [(admin) => admin.caller.auth.logout(), "TOKEN_INVALID"],
      [(admin) => recover(admin.email), "TOKEN_INVALID"],
      [(_admin, user) => users.setRole(user.id, "admin"), "TOKEN_INVALID"],
      [(_admin, user) => users.delete(user.id), "TOKEN_USER_NOT_FOUND"],
      [(_admin, user) => users.ban(user.id), "USER_BANNED"],
    ];
    const api = await two.serve();
    const opened = await times(cases.length, async (n) => {
      const admin = await newUser({ rol: "admin" });
      const user = await auth.createUser({ nombre: "Eva", email: `eva${n}@example.com`, password: SECRET });
      const viewing = await start(admin, user);
      return { admin, user, viewing, ...(await api.stream("/user/eventos", viewing.token)) };
    });
    for (const [n, [change, expected]] of cases.entries()) {
      await change(opened[n].admin, opened[n].user);
      expect(await verdict(opened[n].viewing), String(change)).toBe(expected);
    }
    await expect
      .poll(() => opened.map(({ events }) => events.at(-1) === "end" && events.at(-2).type))
      .toEqual([...Array(7).fill("revoked"), "banned"]);
  });

  test("that starts as its admin is signed out or its user is promoted never works", async () => {
    const { store, two, ana, newUser, start, verdict } = await withSupport({ kind });
    const append = store.audit.append.bind(store.audit);
    for (const meanwhile of [({ id }) => two.auth.users.logout(id), () => two.auth.users.setRole(ana.id, "admin")]) {
      const admin = await newUser({ rol: "admin" });
      vi.spyOn(store.audit, "append").mockImplementationOnce((entry) => meanwhile(admin).then(() => append(entry)));
      expect(await verdict(await start(admin, ana))).toBe("TOKEN_INVALID");
    }
  });
});

test("it needs rank, a reason, a recent sign-in, a user who is not banned, and a stored audit entry", async () => {
  const clock = stopClock();
  const { auth, store, ana, newUser, start } = await withSupport();
  const [admin, peer, banned] = await times(3, (n) => newUser({ rol: n < 2 ? "admin" : "user" }));
  await auth.users.ban(banned.id);
  for (const target of [admin, peer, banned]) expect(await outcome(start(admin, target))).toBe("FORBIDDEN_TARGET");
  expect(await outcome(start(admin, { id: "nobody" }))).toBe("NOT_FOUND");
  for (const reason of [undefined, " ", "x".repeat(501)])
    expect(await outcome(admin.caller.admin.users.impersonate({ id: ana.id, reason }))).toBe("VALIDATION");
  vi.spyOn(store.audit, "append").mockRejectedValueOnce(new Error("full"));
  expect(await outcome(start(admin, ana))).not.toBe("ok");
  clock.advance(11 * MINUTE);
  expect(await outcome(start(admin, ana))).toBe("SIGN_IN_AGAIN");
});

test("it lasts an hour at most, never outlives its admin's token, and passes for no other token", async () => {
  const clock = stopClock();
  const { ana, instance, newUser, start, verdict } = await withSupport();
  const admin = await newUser({ rol: "admin" });
  const viewing = await start(admin, ana);
  const brief = await start(await (await instance({ tokenLifetimeS: 300 })).signIn(admin.email), ana);
  const claims = jwt.decode(viewing.token);
  expect(claims.act.sub).toBe(admin.id);
  expect(() => jwt.verify(viewing.token, SECRET)).toThrow("invalid signature");
  expect(await outcome((await instance({ features: [] })).auth.authenticate(viewing.token))).toBe("TOKEN_INVALID");

  await ana.caller.auth.logoutAll();
  clock.advance(5 * MINUTE);
  expect([await verdict(viewing), await verdict(brief)]).toEqual(["ok", "TOKEN_EXPIRED"]);
  clock.advance(HOUR - 5 * MINUTE);
  expect([await verdict(viewing), await verdict(admin)]).toEqual(["TOKEN_EXPIRED", "ok"]);
});

test("the second factor that counts is the admin's", async () => {
  const { ana, instance, newUser, addTotp, addPasskey, start, verdict } = await withSupport();
  const strict = await instance({ secondFactorFor: "all" });
  const underPolicy = ({ token }) => outcome(strict.auth.authenticate(token));
  const admin = await newUser({ rol: "admin" });
  const byPassword = await start(admin, await addTotp(await newUser()));
  expect([await verdict(byPassword), await underPolicy(byPassword)]).toEqual(["ok", "SECOND_FACTOR_SETUP_REQUIRED"]);
  expect(await underPolicy(await start(await addTotp(admin), ana))).toBe("ok");
  expect(await verdict(byPassword)).toBe("TOKEN_INVALID");

  const holder = await addPasskey(await newUser({ rol: "admin" }));
  const byPasskey = await start(holder, ana);
  expect(await underPolicy(byPasskey)).toBe("ok");
  await holder.caller.user.passkeys.remove({ id: (await holder.caller.user.security()).passkeys[0].id });
  expect(await verdict(byPasskey)).toBe(await verdict(holder));
});
