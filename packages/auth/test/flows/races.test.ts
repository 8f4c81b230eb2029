import { expect, test, vi } from "vitest";
import { appCode, STEP, withFactors, wrongCode } from "../../../../test-support/factors.ts";
import { NEW_PASSWORD, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

/** Runs `rival` to its end just before the next call of this method goes ahead. */
function before(part, method, rival) {
  const original = part[method];
  part[method] = async (...args) => {
    part[method] = original;
    await rival();
    return original(...args);
  };
}

async function twoInstances(kind, options) {
  const one = await withFactors({ kind, ...options });
  return [one, await one.instance()];
}

describeEachStore("guesses sent at once", (kind) => {
  test("do not pass the day's 20 wrong second steps", async () => {
    const clock = stopClock();
    const [one, other] = await twoInstances(kind);
    const ana = await one.addTotp(await one.newUser());
    clock.advance(STEP);
    const tickets = await times(19, () => one.ticketFor(ana));
    for (let n = 0; n < 19; n++) await outcome(one.second(tickets[n % 5], wrongCode(ana.secret)));
    // The twentieth has been counted and is not judged yet when the rest arrive, the right one among them.
    const { hit } = one.store.counters;
    let late;
    one.store.counters.hit = async (key, windowS) => {
      const count = await hit(key, windowS);
      const guess = (n) => other.second(tickets[6 + n], n === 0 ? appCode(ana.secret) : wrongCode(ana.secret));
      if (key.startsWith("wrong-totp")) late = await times(13, (n) => outcome(guess(n)));
      return count;
    };
    expect(await outcome(one.second(tickets[5], wrongCode(ana.secret)))).toBe("INVALID_CODE");
    expect(tally(late)).toEqual({ RATE_LIMITED: 13 });
  });

  test("that are right and fill the limit for a moment send nobody away for long", async () => {
    const one = await withFactors({ kind });
    const { email } = await one.newUser();
    const codigo = await one.mailedCode(email, () => one.anonymous.auth.recovery.start({ email }));
    const verify = () => outcome(one.anonymous.auth.recovery.verify({ email, codigo }));
    expect(tally(await times(25, verify))).toEqual({ ok: 20, UNAVAILABLE: 5 });
    expect(await verify()).toBe("ok");
  });

  test("are judged only up to the limit, for emailed codes", async () => {
    const instances = await twoInstances(kind);
    const attempts = instances.map(({ store }) => vi.spyOn(store.codes, "attempt"));
    const guess = (n) => instances[n % 2].anonymous.auth.recovery.verify({ email: "a@example.com", codigo: "123456" });
    expect(tally(await times(50, (n) => outcome(guess(n))))).toEqual({ INVALID_CODE: 20, RATE_LIMITED: 30 });
    expect(attempts[0].mock.calls.length + attempts[1].mock.calls.length).toBe(20);
  });
});

describeEachStore("removing a passkey", (kind) => {
  test("ends its sign-ins however many there are, and keeps the caller and the passwords' sign-ins", async () => {
    const [one, other] = await twoInstances(kind);
    const ana = await one.addPasskey(await one.newUser());
    const byPassword = await one.signIn(ana.email);
    const lost = [ana];
    for (let n = 0; n < 105; n++) lost.push(await one.withPasskey(ana));
    const owner = one.holding(ana, await one.withPasskey(ana));
    await owner.caller.user.passkeys.remove({ id: ana.passkey.id });
    const check = ({ token }) => outcome(other.auth.authenticate(token));
    expect(tally(await Promise.all(lost.map(check)))).toEqual({ TOKEN_INVALID: 106 });
    expect([await check(owner), await check(byPassword)]).toEqual(["ok", "ok"]);
    expect((await owner.caller.user.devices.list()).devices.map(({ method }) => method)).toEqual([
      "passkey",
      "password",
    ]);

    const again = await one.addPasskey(owner);
    expect([await check(again), await check(await one.withPasskey(again))]).toEqual(["ok", "ok"]);
  });

  test("ends a sign-in that has been verified and has no token yet", async () => {
    const [one, other] = await twoInstances(kind);
    const ana = await one.addPasskey(await one.newUser());
    before(one.store.devices, "add", () => other.holding(ana, ana).caller.user.passkeys.remove({ id: ana.passkey.id }));
    expect(await outcome(one.auth.authenticate((await one.withPasskey(ana)).token))).toBe("TOKEN_INVALID");
  });
});

describeEachStore("a change that is overtaken", (kind) => {
  test("by a new address does not let the old mailbox set the password", async () => {
    const [one, other] = await twoInstances(kind);
    const { id, email } = await one.newUser();
    before(one.store.users, "update", () => other.auth.users.setEmail(id, "new@example.com"));
    expect(await outcome(one.recover(email))).toBe("INVALID_CODE");
    expect(await outcome(one.signIn("new@example.com", PASSWORD))).toBe("ok");
  });

  test.each([
    ["TOKEN_INVALID", (other, ana) => other.holding(ana, ana).caller.auth.logout()],
    ["USER_BANNED", (other, ana) => other.auth.users.ban(ana.id)],
  ])("by a sign-out or a ban is %s, and changes nothing", async (code, rival) => {
    const [one, other] = await twoInstances(kind);
    const ana = await one.newUser();
    const { passwordHash } = await one.store.users.findAccount("id", ana.id);
    before(one.store.users, "update", () => rival(other, ana));
    const change = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
    expect(await outcome(ana.caller.user.changePassword(change))).toBe(code);
    expect((await one.store.users.findAccount("id", ana.id)).passwordHash).toBe(passwordHash);
  });

  test("by another admin's ban does not replace or lift that ban", async () => {
    const [one, other] = await twoInstances(kind);
    const { users } = (await one.newUser({ rol: "admin" })).caller.admin;
    const { id } = await one.newUser();
    before(one.store.users, "update", () => other.auth.users.ban(id, { permanente: true }));
    expect(await outcome(users.ban({ id, dias: 1, expectedBanHasta: null }))).toBe("BAN_CHANGED");
    expect(await outcome(users.unban({ id, expectedBanHasta: "2099-01-01T00:00:00Z" }))).toBe("BAN_CHANGED");
    const { banHasta } = await users.get({ id });
    expect(banHasta).toMatch(/^9999/);
    expect((await users.unban({ id, expectedBanHasta: banHasta })).status).toBe("active");
  });
});

describeEachStore("an emailed code", (kind) => {
  test.each([
    ["deleted", ({ auth }, id) => auth.users.delete(id)],
    ["moved by another app", ({ store }, id) => store.users.update(id, { email: "moved@example.com" })],
  ])("does not open the next account at its address, once its own was %s", async (_name, free) => {
    const one = await withFactors({ kind });
    const { id, email } = await one.newUser();
    const { code, recovery } = one.anonymous.auth;
    const forSignIn = await one.mailedCode(email, () => code.start({ email }));
    const forRecovery = await one.mailedCode(email, () => recovery.start({ email }));
    await free(one, id);
    await one.newUser({ email, rol: "admin" });
    expect([
      await outcome(code.verify({ email, codigo: forSignIn })),
      await outcome(recovery.verify({ email, codigo: forRecovery })),
      await outcome(recovery.reset({ email, codigo: forRecovery, password: NEW_PASSWORD })),
    ]).toEqual(Array(3).fill("INVALID_CODE"));
    expect(await outcome(one.withCode(email))).toBe("ok");
  });
});
