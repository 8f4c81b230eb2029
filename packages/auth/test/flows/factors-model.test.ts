import fc from "fast-check";
import jwt from "jsonwebtoken";
import { expect, test } from "vitest";
import { appCode, STEP, withFactors, wrongCode } from "../../../../test-support/factors.ts";
import { errorOf, outcome, PASSWORD, SECRET, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const WEIGHTS = {
  ...{ password: 5, code: 2, ecoIt: 1, appCode: 4, recoveryCode: 2, wrongCode: 1, passkey: 2 },
  ...{ addTotp: 4, removeTotp: 1, addPasskey: 2, changePassword: 1, recover: 1, reset: 1 },
  ...{ ban: 1, unban: 4, logout: 1, logoutAll: 1 },
};
const step = fc.record({
  action: fc.oneof(...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight }))),
  pick: fc.nat(),
});

/** One user on two instances, and what should be true of her. Each action says what it expects the server to answer. */
async function world(kind) {
  const clock = stopClock();
  const first = await withFactors({ kind });
  const instances = [first, await first.instance()];
  const { id, email, token } = await first.newUser();
  const model = { password: PASSWORD, totp: null, passkeys: [], isBanned: false, tokens: [{ token }], tickets: [] };
  const seen = new Set();
  let count = 0;

  function endAll() {
    for (const held of [...model.tokens, ...model.tickets]) held.hasEnded = true;
  }

  function verdictOn({ hasEnded, isTwoFactor }) {
    if (hasEnded || (model.totp && !isTwoFactor)) return "TOKEN_INVALID";
    return model.isBanned ? "USER_BANNED" : "ok";
  }

  async function attempt(call, expected, onSuccess) {
    const error = await errorOf(call);
    expect(error?.code ?? "ok").toBe(expected);
    seen.add(expected);
    if (!error) onSuccess(await call);
    if (error?.ticket) model.tickets.push({ ticket: error.ticket, at: Date.now(), tries: 0 });
  }

  const keep =
    (isTwoFactor) =>
    ({ token }) =>
      model.tokens.push({ token, isTwoFactor, at: Date.now() });
  const unlessBanned = (expected) => (model.isBanned ? "USER_BANNED" : expected);
  const oneFactor = (call) => attempt(call, unlessBanned(model.totp ? "SECOND_FACTOR_REQUIRED" : "ok"), keep(false));

  function secondStep(at, codigo, isRight, onUse) {
    const held = model.tickets.at(-1);
    if (!held) return undefined;
    const isAlive = model.totp && !held.hasEnded && Date.now() - held.at < 10 * STEP;
    let expected = isAlive ? unlessBanned(isRight ? "ok" : "INVALID_CODE") : "SIGN_IN_AGAIN";
    if (isAlive && !model.isBanned && ++held.tries > 5) expected = "SIGN_IN_AGAIN";
    return attempt(at.second(held.ticket, codigo), expected, (signed) => {
      held.hasEnded = true;
      keep(true)(signed);
      onUse?.();
    });
  }

  /** A change that needs a recent sign-in, tried with one of the latest tokens, whether it works or not. */
  function change(at, pick, call, onSuccess, otherwise = "ok") {
    const held = model.tokens.at(-1 - (pick % 4 === 0 ? 1 : 0)) ?? model.tokens[0];
    held.at ??= jwt.decode(held.token).auth_time * 1000 || 0;
    const verdict = verdictOn(held);
    const recently = Date.now() - held.at > 20 * STEP ? "SIGN_IN_AGAIN" : otherwise;
    return attempt(call(at.holding({}, held)), verdict === "ok" ? recently : verdict, (result) =>
      onSuccess(result, (isTwoFactor) => {
        held.hasEnded = true;
        model.tokens.push({ token: result.token, isTwoFactor, at: held.at });
      }),
    );
  }

  const actions = {
    password: (at) => oneFactor(at.signIn(email, model.password)),
    code: (at) => oneFactor(at.withCode(email)),
    ecoIt: () => model.tokens.push({ token: jwt.sign({ id }, SECRET, { expiresIn: "12h" }) }),
    appCode: (at) => secondStep(at, model.totp ? appCode(model.totp.secret) : "123456", true),
    wrongCode: (at) => secondStep(at, model.totp ? wrongCode(model.totp.secret) : "123456", false),
    recoveryCode(at) {
      const [code] = model.totp?.recoveryCodes ?? [];
      return secondStep(at, code ?? "none", Boolean(code), () => model.totp.recoveryCodes.shift());
    },
    passkey(at, pick) {
      const held = model.passkeys[pick % model.passkeys.length];
      return held && attempt(at.withPasskey(held), held.isGone ? "PASSKEY_FAILED" : unlessBanned("ok"), keep(true));
    },
    addTotp: (at, pick) =>
      change(at, pick, at.addTotp, (enrolled, replace) => {
        endAll();
        replace(true);
        model.totp = enrolled;
      }),
    removeTotp: (at, pick) =>
      change(
        at,
        pick,
        ({ caller }) => caller.user.totp.remove(),
        () => {
          model.totp = null;
        },
        model.totp ? "ok" : "NOT_FOUND",
      ),
    addPasskey: (at, pick) =>
      change(at, pick, at.addPasskey, ({ passkey }, replace) => {
        replace(true);
        model.passkeys.push({ passkey });
      }),
    changePassword(at) {
      const held = model.tokens.at(-1);
      const passwordNueva = `${PASSWORD} and ${++count}`;
      return attempt(
        at.holding({}, held).caller.user.changePassword({ passwordActual: model.password, passwordNueva }),
        verdictOn(held),
        ({ token }) => {
          endAll();
          model.tokens.push({ token, isTwoFactor: held.isTwoFactor, at: held.at });
          model.password = passwordNueva;
        },
      );
    },
    async recover(at) {
      model.password = `${PASSWORD} or ${++count}`;
      await at.recover(email, model.password);
      endAll();
      if (!model.totp) for (const held of model.passkeys) held.isGone = true;
    },
    async reset(at) {
      await at.auth.users.resetSecondFactor(id);
      endAll();
      model.totp = null;
      for (const held of model.passkeys) held.isGone = true;
    },
    async ban(at) {
      model.isBanned = Boolean(await at.auth.users.ban(id));
    },
    async unban(at) {
      model.isBanned = !(await at.auth.users.unban(id));
    },
    async logout(at, pick) {
      const held = model.tokens[pick % model.tokens.length];
      await at.holding({}, held).caller.auth.logout();
      held.hasEnded = true;
    },
    logoutAll: (at) => at.auth.users.logout(id).then(endAll),
  };

  async function run({ action, pick }) {
    clock.advance(STEP);
    await actions[action](instances[pick % 2], pick);
    const verdicts = await Promise.all(
      model.tokens.map((held) => outcome(instances[1 - (pick % 2)].auth.authenticate(held.token))),
    );
    expect(verdicts, action).toEqual(model.tokens.map(verdictOn));
  }

  return { run, seen };
}

const SEEDS = Array.from({ length: Number(process.env.MODEL_RUNS ?? 3) }, (_, index) => index + 1);

describeEachStore("in any order of sign-ins, enrolments, recoveries, removals, bans and sign-outs", (kind) => {
  test.each(SEEDS)("one factor never yields a working token for a user with TOTP (seed %i)", async (seed) => {
    const { run, seen } = await world(kind);
    for (const action of ["addTotp", "password"]) await run({ action, pick: 1 });
    for (const next of fc.sample(step, { seed, numRuns: 120, unbiased: true })) await run(next);
    expect([...seen]).toEqual(expect.arrayContaining(["ok", "SECOND_FACTOR_REQUIRED", "SIGN_IN_AGAIN"]));
  });
});
