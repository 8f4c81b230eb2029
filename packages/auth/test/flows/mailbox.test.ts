import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { codeIn, NEW_PASSWORD, outcome } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const NEW = "nueva@example.com";
const other = (code) => (code === "000000" ? "000001" : "000000");

async function askForChange({ mailedCode, mails }, user, email = NEW) {
  const codigoActual = await mailedCode(user.email, () => user.caller.user.email.start({ email }));
  return { email, codigoActual, codigo: codeIn(mails.find(({ to }) => to === email)) };
}

describeEachStore("signing in by code", (kind) => {
  test("signs in or up, once on any instance, with a code that serves nothing else", async () => {
    const one = await withFactors({ kind });
    const instances = [one, await one.instance()];
    for (const email of [(await one.newUser()).email, NEW]) {
      const codigo = await one.mailedCode(email, () => one.anonymous.auth.code.start({ email }));
      expect(await outcome(one.anonymous.auth.recovery.verify({ email, codigo }))).toBe("INVALID_CODE");
      expect(
        tally(await times(4, (n) => outcome(instances[n % 2].anonymous.auth.code.verify({ email, codigo })))),
      ).toEqual({ ok: 1, INVALID_CODE: 3 });
    }
    expect(await one.auth.users.findByEmail(NEW)).toMatchObject({
      nombre: "nueva",
      rol: "user",
      authProvider: "local",
    });
  });
});

test("every address gets the same answer, and one that may not sign up gets no mail and no account", async () => {
  let isOpen = false;
  const { auth, anonymous, newUser, mails, mailedCode } = await withFactors({ signUp: () => isOpen });
  const ana = await newUser();
  expect(await anonymous.auth.code.start({ email: NEW })).toEqual(
    await anonymous.auth.code.start({ email: ana.email }),
  );
  await expect.poll(() => mails).toMatchObject([{ to: ana.email, kind: "sign-in" }]);
  isOpen = true;
  const codigo = await mailedCode(NEW, () => anonymous.auth.code.start({ email: NEW }));
  isOpen = false;
  expect([
    await outcome(anonymous.auth.code.verify({ email: NEW, codigo })),
    await auth.users.findByEmail(NEW),
  ]).toEqual(["SIGN_UP_CLOSED", null]);
});

describeEachStore("a new address", (kind) => {
  test("takes a code from each mailbox. A wrong one spends neither, and they work once on any instance", async () => {
    const events = [];
    const one = await withFactors({ kind, onEvent: ({ type }) => events.push(type) });
    const [ana, luis] = [await one.newUser(), await one.newUser()];
    const recovery = await one.mailedCode(ana.email, () => one.anonymous.auth.recovery.start({ email: ana.email }));
    const codes = await askForChange(one, ana);
    const holders = [ana, (await one.instance({ onEvent: ({ type }) => events.push(type) })).holding(ana, ana)];
    const confirm = (given, { caller } = ana) => outcome(caller.user.email.confirm({ ...codes, ...given }));
    for (const given of [
      { codigo: other(codes.codigo) },
      { codigoActual: other(codes.codigoActual) },
      { email: "otra@example.com" },
    ])
      expect(await confirm(given)).toBe("INVALID_CODE");
    expect(await confirm({}, luis)).toBe("INVALID_CODE");
    expect(tally(await times(2, (n) => confirm({}, holders[n])))).toEqual({ ok: 1, INVALID_CODE: 1 });

    expect([await outcome(one.signIn(ana.email)), (await one.signIn(NEW)).id]).toEqual(["INVALID_CREDENTIALS", ana.id]);
    expect((await one.auth.users.list({ q: "nueva" })).total).toBe(1);
    expect(events.at(-1)).toBe("user.updated");
    expect((await one.store.audit.list({ type: "email" }, { limit: 9 })).items).toMatchObject([
      { details: `${NEW}: ${ana.email}` },
    ]);
    await one.newUser({ email: ana.email });
    expect(
      await outcome(one.anonymous.auth.recovery.reset({ email: ana.email, codigo: recovery, password: NEW_PASSWORD })),
    ).toBe("INVALID_CODE");
  });

  test("that is taken gets the same reply and no code, and of two who want it one gets it", async () => {
    const one = await withFactors({ kind });
    const [ana, luis] = [await one.newUser(), await one.newUser()];
    const { start } = ana.caller.user.email;
    expect(await start({ email: luis.email })).toEqual(await start({ email: NEW }));
    expect(one.mails.find(({ to }) => to === luis.email)).toSatisfy((mail) => !mail.code && !codeIn(mail));
    const codes = [await askForChange(one, ana), await askForChange(one, luis)];
    expect(tally(await times(2, (n) => outcome([ana, luis][n].caller.user.email.confirm(codes[n]))))).toEqual({
      ok: 1,
      EMAIL_TAKEN: 1,
    });
  });

  test("is set by the host with no code, and the old address is told", async () => {
    const { auth, newUser, notices } = await withFactors({ kind });
    const [ana, admin] = [await newUser(), await newUser({ rol: "admin" })];
    const refused = [
      auth.users.setEmail(ana.id, admin.email.toUpperCase()),
      auth.users.setEmail(ana.id, "x"),
      auth.users.setEmail(admin.id, NEW, { by: ana.id }),
      auth.users.setEmail("0".repeat(24), NEW),
    ];
    expect(await Promise.all(refused.map(outcome))).toEqual([
      "EMAIL_TAKEN",
      "VALIDATION",
      "FORBIDDEN_TARGET",
      "NOT_FOUND",
    ]);
    expect((await auth.users.setEmail(ana.id, " Ana@xn--pea-8ma.example")).email).toBe("ana@peña.example");
    await expect
      .poll(() => notices)
      .toMatchObject([{ to: ana.email, text: expect.stringContaining("ana@peña.example") }]);
  });
});

test("a change of address ends when all tokens do, and keeps to the domains and the cooldown, but not to a closed sign-up", async () => {
  const one = await withFactors({ signUp: "closed", signUpDomains: ["example.com"], codeCooldownS: 60 });
  const ana = await one.newUser();
  const { start } = ana.caller.user.email;
  expect([await outcome(start({ email: "ana@example.org" })), await outcome(start({ email: ana.email }))]).toEqual([
    "SIGN_UP_CLOSED",
    "VALIDATION",
  ]);
  const codes = await askForChange(one, ana);
  expect(await outcome(start({ email: "otra@example.com" }))).toBe("RATE_LIMITED");
  await ana.caller.auth.logoutAll();
  expect(await outcome((await one.signIn(ana.email)).caller.user.email.confirm(codes))).toBe("INVALID_CODE");
});
