import { createHash } from "node:crypto";
import jwt from "jsonwebtoken";
import { expect, test } from "vitest";
import { appCode, STEP, withFactors, wrongCode } from "../../../../test-support/factors.ts";
import { googleStandIn, googleVisitor, LUIS } from "../../../../test-support/google.ts";
import {
  DAY,
  ENCRYPTION_KEY,
  errorOf,
  MINUTE,
  NEW_PASSWORD,
  outcome,
  PASSWORD,
  SECRET,
  stopClock,
} from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

async function enrolled(options) {
  const clock = stopClock();
  const context = await withFactors(options);
  const before = await context.newUser();
  return { ...context, clock, before, ana: await context.addTotp(before) };
}

describeEachStore("an authenticator app", (kind) => {
  test("once confirmed, ends every other token, and no token from one factor counts", async () => {
    const { auth, ana, before, ticketFor, second, clock, store } = await enrolled({ kind });
    clock.advance(STEP);
    const ticket = await ticketFor(ana);
    const fromEcoIt = jwt.sign({ id: ana.id }, SECRET, { expiresIn: 60 });
    for (const token of [before.token, fromEcoIt, ticket])
      expect(await outcome(auth.authenticate(token))).toBe("TOKEN_INVALID");
    expect(() => jwt.verify(ticket, SECRET)).toThrow("invalid signature");

    const { token } = await second(ticket, appCode(ana.secret));
    expect((await auth.authenticate(token)).id).toBe(ana.id);
    expect(jwt.decode(token)).toMatchObject({ amr: ["pwd", "otp", "mfa"], auth_time: Date.now() / 1000 });
    expect(jwt.decode(ana.token).auth_time).toBe(jwt.decode(before.token).auth_time);
    expect(JSON.stringify(await store.users.findById(ana.id))).not.toMatch(/secret|recovery|security/i);
    const stored = JSON.stringify(await store.users.findAccount("id", ana.id));
    for (const plain of [ana.secret, ana.recoveryCodes[0]]) expect(stored).not.toContain(plain);
    expect(stored).toContain(createHash("sha256").update(ana.recoveryCodes[0].replaceAll("-", "")).digest("hex"));
  });

  test("a step works once on any instance, and no earlier step works after it", async () => {
    const one = await enrolled({ kind });
    const { ana, ticketFor, second, clock } = one;
    const instances = [one, await one.instance()];
    expect(await outcome(second(await ticketFor(ana), appCode(ana.secret)))).toBe("INVALID_CODE");
    clock.advance(5 * STEP);
    const tickets = await times(8, () => ticketFor(ana));
    const outcomes = await times(8, (n) => outcome(instances[n % 2].second(tickets[n], appCode(ana.secret, 1))));
    expect(tally(outcomes)).toEqual({ ok: 1, INVALID_CODE: 7 });
    const loser = tickets[outcomes.indexOf("INVALID_CODE")];
    expect(await outcome(second(loser, appCode(ana.secret)))).toBe("INVALID_CODE");
    clock.advance(STEP);
    expect(await outcome(second(loser, appCode(ana.secret, 1)))).toBe("ok");
  });

  test("a recovery code works once on any instance, however it is typed", async () => {
    const one = await enrolled({ kind });
    const { ana, ticketFor, second, notices } = one;
    const instances = [one, await one.instance()];
    const [first, next] = ana.recoveryCodes;
    expect(new Set(ana.recoveryCodes.filter((code) => /^([A-Z2-7]{4}-?){6}$/.test(code))).size).toBe(10);
    const tickets = await times(6, () => ticketFor(ana));
    expect(tally(await times(6, (n) => outcome(instances[n % 2].second(tickets[n], first))))).toEqual({
      ok: 1,
      INVALID_CODE: 5,
    });
    const typed = ` ${next.toLowerCase().replaceAll("-", " ").replaceAll("o", "0")}\n`;
    expect(await outcome(second(await ticketFor(ana), typed))).toBe("ok");
    expect((await ana.caller.user.security()).recoveryCodesLeft).toBe(8);
    await expect.poll(() => notices.at(-1).subject).toMatch(/recovery code was used/);

    const { recoveryCodes } = await ana.caller.user.totp.newRecoveryCodes();
    const ticket = await ticketFor(ana);
    expect([
      await outcome(second(ticket, ana.recoveryCodes[2])),
      await outcome(second(ticket, recoveryCodes[0])),
    ]).toEqual(["INVALID_CODE", "ok"]);
  });

  test("a ticket works once on any instance, and costs only the code that got in", async () => {
    const one = await enrolled({ kind });
    const instances = [one, await one.instance()];
    const ticket = await one.ticketFor(one.ana);
    const outcomes = await times(4, (n) => outcome(instances[n % 2].second(ticket, one.ana.recoveryCodes[n])));
    expect(tally(outcomes)).toEqual({ ok: 1, SIGN_IN_AGAIN: 3 });
    expect((await one.ana.caller.user.security()).recoveryCodesLeft).toBe(9);
  });

  test("a ticket allows 5 tries, lives 5 minutes and ends when all tokens do", async () => {
    const { auth, ana, ticketFor, second, clock } = await enrolled({ kind });
    const [tried, old] = [await ticketFor(ana), await ticketFor(ana)];
    expect(tally(await times(9, () => outcome(second(tried, wrongCode(ana.secret)))))).toEqual({
      INVALID_CODE: 5,
      SIGN_IN_AGAIN: 4,
    });
    expect(await outcome(second(tried, ana.recoveryCodes[0]))).toBe("SIGN_IN_AGAIN");
    clock.advance(5 * MINUTE);
    const [ended, banned] = [await ticketFor(ana), await ticketFor(ana)];
    await auth.users.ban(ana.id);
    expect(await outcome(second(banned, ana.recoveryCodes[0]))).toBe("USER_BANNED");
    expect(await outcome(auth.createCaller().auth.login({ email: ana.email, password: PASSWORD }))).toBe("USER_BANNED");
    await auth.users.unban(ana.id);
    expect(await outcome(second(old, ana.recoveryCodes[0]))).toBe("SIGN_IN_AGAIN");
    await auth.users.logout(ana.id);
    for (const ticket of [ended, ana.token, ""])
      expect(await outcome(second(ticket, ana.recoveryCodes[0]))).toBe("SIGN_IN_AGAIN");
    expect(await outcome(second(await ticketFor(ana), ana.recoveryCodes[0]))).toBe("ok");
  });

  test("a user allows 20 wrong codes a day, whatever happens to the password, and is told", async () => {
    const { ana, ticketFor, second, recover, notices, clock } = await enrolled({ kind });
    clock.advance(STEP);
    for (let round = 0; round < 4; round++) {
      const ticket = await ticketFor(ana);
      await times(5, () => outcome(second(ticket, wrongCode(ana.secret))));
    }
    await recover(ana.email);
    const attempt = async (code) => outcome(second(await ticketFor(ana, NEW_PASSWORD), code));
    const ticket = await ticketFor(ana, NEW_PASSWORD);
    expect(tally(await times(6, () => outcome(second(ticket, appCode(ana.secret)))))).toEqual({ RATE_LIMITED: 6 });
    expect(await outcome(second(ticket, ana.recoveryCodes[0]))).toBe("ok");
    expect(notices.filter(({ subject }) => subject.includes("failed the second"))).toMatchObject([{ to: ana.email }]);
    clock.advance(DAY);
    expect(await attempt(appCode(ana.secret))).toBe("ok");
  });

  test("a pending secret lasts 10 minutes and ends with the tokens, and the old one works meanwhile", async () => {
    const { ana, ticketFor, second, holding, clock } = await enrolled({ kind });
    const signIn = async (code, password) => holding(ana, await second(await ticketFor(ana, password), code));
    const confirm = ({ caller }, { secret }) => outcome(caller.user.totp.confirm({ codigo: appCode(secret) }));
    const stale = await ana.caller.user.totp.start();
    clock.advance(10 * MINUTE);
    const again = await signIn(appCode(ana.secret));
    expect(await confirm(again, stale)).toBe("INVALID_CODE");
    const overtaken = await again.caller.user.totp.start();
    const changed = holding(
      ana,
      await again.caller.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD }),
    );
    expect(await confirm(changed, overtaken)).toBe("INVALID_CODE");
    const fresh = await changed.caller.user.totp.start();
    expect(await confirm(changed, fresh)).toBe("ok");
    clock.advance(STEP);
    for (const code of [appCode(ana.secret), ana.recoveryCodes[0]])
      expect(await outcome(signIn(code, NEW_PASSWORD))).toBe("INVALID_CODE");
    expect(await outcome(signIn(appCode(fresh.secret), NEW_PASSWORD))).toBe("ok");
  });
});

test("no way in skips the factor, with its feature off too", async () => {
  const google = await googleStandIn();
  const { ana, instance, withCode, recover, serve } = await enrolled({
    google: google.options,
    backUrl: "http://localhost",
  });
  google.person = { ...LUIS, email: ana.email, hd: "example.com" };
  const api = await serve();
  for (const query of ["", "?mode=cookie"]) {
    const visitor = googleVisitor(api);
    const { searchParams, hash } = new URL((await visitor.signIn(query)).location);
    expect([searchParams.get("error"), hash.split("=")[0]]).toEqual(["SECOND_FACTOR_REQUIRED", "#ticket"]);
    expect([...visitor.jar.keys()].filter((name) => name.startsWith("eco_token"))).toEqual([]);
  }
  expect(await outcome(withCode(ana.email))).toBe("SECOND_FACTOR_REQUIRED");
  await recover(ana.email);
  expect((await api.login(ana.email, NEW_PASSWORD)).body).toEqual({
    success: false,
    code: "SECOND_FACTOR_REQUIRED",
    message: expect.any(String),
    ticket: expect.any(String),
  });

  const bare = await instance({ features: [] });
  const { token } = await bare.second(await bare.ticketFor(ana, NEW_PASSWORD), appCode(ana.secret, 1));
  expect(await outcome(bare.holding(ana, { token }).caller.user.totp.start())).toBe("NOT_CONFIGURED");
});

test("a secret outlives the JWT secret. One that cannot be read is 503, spends no try, and the log says why", async () => {
  const { ana, instance, clock } = await enrolled();
  clock.advance(STEP);
  const secret = `another ${SECRET}`;
  const lost = await instance({ secret, encryptionKey: `another ${ENCRYPTION_KEY}` });
  const [api, ticket] = [await lost.serve(), await lost.ticketFor(ana)];
  for (let n = 0; n < 6; n++)
    expect((await api.post("/auth/second-factor", { ticket, codigo: appCode(ana.secret) })).status).toBe(503);
  expect(JSON.stringify(lost.logs)).toMatch(/cannot be read: ENCRYPTION_KEY/);
  expect(JSON.stringify(lost.logs)).not.toContain(ticket);
  const rotated = await instance({
    secret,
    encryptionKey: `another ${ENCRYPTION_KEY}`,
    previousEncryptionKey: ENCRYPTION_KEY,
  });
  expect(await outcome(rotated.second(ticket, appCode(ana.secret)))).toBe("ok");

  const keyless = await instance({ encryptionKey: undefined });
  expect(await errorOf(keyless.holding(ana, ana).caller.user.totp.start())).toMatchObject({
    code: "NOT_CONFIGURED",
    message: expect.stringMatching(/ENCRYPTION_KEY/),
  });
  expect(await outcome(keyless.second(await keyless.ticketFor(ana), ana.recoveryCodes[0]))).toBe("ok");
});

test("a change to the ways in needs a sign-in within 10 minutes, which a new password does not renew", async () => {
  const { ana, holding, clock, newUser, auth } = await enrolled();
  const root = await newUser({ rol: "superadmin" });
  clock.advance(10 * MINUTE + 1000);
  const { caller } = holding(
    ana,
    await ana.caller.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD }),
  );
  const { totp, passkeys, email, setFirstPassword } = caller.user;
  const calls = [
    totp.start,
    totp.confirm,
    totp.remove,
    totp.newRecoveryCodes,
    passkeys.start,
    passkeys.add,
    passkeys.remove,
    email.start,
    setFirstPassword,
  ];
  for (const call of [...calls, root.caller.admin.users.resetSecondFactor])
    expect(await outcome(call())).toBe("SIGN_IN_AGAIN");

  const fromEcoIt = auth.createCaller({ token: jwt.sign({ id: root.id }, SECRET, { expiresIn: 60 }) });
  const renewed = holding(
    root,
    await fromEcoIt.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD }),
  );
  expect(await outcome(renewed.caller.user.totp.start())).toBe("SIGN_IN_AGAIN");
});

test("each change is audited and mailed to the owner, and a mail that fails undoes nothing", async () => {
  const { ana, store, notices, instance, addPasskey } = await enrolled();
  const { caller, passkey } = await addPasskey(ana);
  await caller.user.passkeys.remove({ id: passkey.id });
  await caller.user.totp.newRecoveryCodes();
  await expect
    .poll(() => notices.map(({ to, subject }) => to === ana.email && subject.split(" was ")[0]))
    .toEqual(["An authenticator app", "A passkey", "A passkey", "Your account has new recovery codes"]);

  const broken = await instance({ mailer: { send: () => Promise.reject(new Error("down")) } });
  const { token } = await broken.second(await broken.ticketFor(ana), appCode(ana.secret, 1));
  await broken.holding(ana, { token }).caller.user.totp.remove();
  await expect.poll(() => broken.logs).toMatchObject([{ message: "Could not send a notice" }]);
  expect(await outcome(broken.signIn(ana.email))).toBe("ok");
  expect((await store.audit.list({ type: "factor" }, { limit: 9 })).items).toHaveLength(5);
});
