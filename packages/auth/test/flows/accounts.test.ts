import { expect, onTestFinished, test, vi } from "vitest";
import {
  codeIn,
  DAY,
  errorOf,
  HOUR,
  library,
  MINUTE,
  NEW_PASSWORD,
  outcome,
  PASSWORD,
  SECRET,
  stopClock,
} from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { createCore } from "../../src/create-auth.ts";
import { sweep } from "../../src/flows/housekeeping.ts";

const email = "ana@example.com";
const ANA = { nombre: "Ana", email, password: PASSWORD };
const otherThan = (code) => (code === "000000" ? "000001" : "000000");

async function flows(options) {
  const context = await library({ codeCooldownS: 0, ...options });
  const { signUp, recovery } = context.anonymous.auth;
  async function nextCode() {
    await expect.poll(() => context.mails.length).toBeGreaterThan(0);
    return codeIn(context.mails.shift());
  }
  return {
    ...context,
    signUp,
    recovery,
    startSignUp: (fields) => signUp.start({ ...ANA, ...fields }).then(nextCode),
    resend: () => signUp.resend({ email }).then(nextCode),
    startRecovery: () => recovery.start({ email }).then(nextCode),
    verify: (codigo, password) => outcome(signUp.verify({ email, codigo, password })),
  };
}

describeEachStore("sign-up", (kind) => {
  test("the account exists only once the code comes back, and a code works once", async () => {
    const { store, startSignUp, verify, signIn } = await flows({ kind });
    const code = await startSignUp({ rol: "admin", apellido: "Núñez", edad: "28", telefono: "300" });
    expect(await store.users.findAccount("email", email)).toBe(null);
    expect(JSON.stringify(await store.codes.find({ purpose: "sign-up", email }))).not.toMatch(
      new RegExp(`"${code}"|${PASSWORD}`),
    );
    expect(tally(await times(12, () => verify(code)))).toEqual({ ok: 1, INVALID_CODE: 11 });
    expect(await signIn(email)).toMatchObject({ rol: "user", edad: 28, perfilCompleto: true });
  });

  test("a code lives 10 minutes, and a new one can be asked for after that", async () => {
    const clock = stopClock();
    const { startSignUp, resend, verify } = await flows({ kind });
    const late = await startSignUp();
    clock.advance(10 * MINUTE);
    expect(await verify(late)).toBe("INVALID_CODE");
    const code = await resend();
    clock.advance(10 * MINUTE - 1);
    expect(await verify(`${code.slice(0, 3)} ${code.slice(3)}`)).toBe("ok");
  });

  test("four wrong tries leave a code usable, and five void it", async () => {
    const { startSignUp, resend, verify } = await flows({ kind });
    const voided = await startSignUp();
    await times(5, () => verify(otherThan(voided)));
    expect(await verify(voided)).toBe("INVALID_CODE");
    const code = await resend();
    await times(4, () => verify(otherThan(code)));
    expect(await verify(code)).toBe("ok");
  });

  test("an address allows 20 wrong codes a day, over both flows", async () => {
    const clock = stopClock();
    const { recovery, startSignUp, verify } = await flows({ kind });
    const guesses = await times(25, (n) =>
      n % 2 ? verify("123456") : outcome(recovery.verify({ email, codigo: "123456" })),
    );
    expect(tally(guesses)).toEqual({ INVALID_CODE: 20, RATE_LIMITED: 5 });
    expect(await verify(await startSignUp())).toBe("RATE_LIMITED");
    clock.advance(DAY);
    expect(await verify(await startSignUp())).toBe("ok");
  });

  test("asking again waits for the cooldown, and then voids the old code", async () => {
    const clock = stopClock();
    const { signUp, startSignUp, resend, verify } = await flows({ kind, codeCooldownS: undefined });
    const old = await startSignUp();
    clock.advance(MINUTE);
    expect(await errorOf(signUp.resend({ email }))).toMatchObject({ code: "RATE_LIMITED", retryAfterS: 120 });
    clock.advance(2 * MINUTE);
    const code = await resend();
    expect([await verify(old), await verify(code)]).toEqual(["INVALID_CODE", "ok"]);
  });
});

test("the password sent with the code replaces a stranger's, and a weak one does not spend the code", async () => {
  const { anonymous, startSignUp, verify } = await flows();
  const code = await startSignUp({ password: "a stranger chose this" });
  expect([await verify(code, "password"), await verify(code, PASSWORD)]).toEqual(["VALIDATION", "ok"]);
  const logins = ["a stranger chose this", PASSWORD].map((password) =>
    outcome(anonymous.auth.login({ email, password })),
  );
  expect(await Promise.all(logins)).toEqual(["INVALID_CREDENTIALS", "ok"]);
});

test("known and unknown addresses get the same answers, and a known one gets a notice with no code", async () => {
  const { auth, mails, signUp, recovery, newUser } = await flows({ codeCooldownS: 180 });
  await newUser(ANA);
  for (const ask of [
    (address) => signUp.start({ ...ANA, email: address }),
    (address) => recovery.start({ email: address }),
  ]) {
    expect(await ask(email)).toEqual(await ask("new@example.com"));
    expect([await outcome(ask(email)), await outcome(ask("new@example.com"))]).toEqual([
      "RATE_LIMITED",
      "RATE_LIMITED",
    ]);
  }
  await auth.close();
  expect(mails.map((mail) => [mail.to, Boolean(codeIn(mail))])).toEqual([
    [email, false],
    ["new@example.com", true],
    [email, true],
  ]);
});

test("when the mail fails, sign-up is a 503 that spends no cooldown and recovery logs it", async () => {
  const mailer = { send: () => Promise.reject(new Error("refused")) };
  const { auth, logs, signUp, recovery, newUser } = await flows({ mailer, codeCooldownS: 180 });
  expect([await outcome(signUp.start(ANA)), await outcome(signUp.start(ANA))]).toEqual(["UNAVAILABLE", "UNAVAILABLE"]);
  await newUser(ANA);
  expect(await outcome(recovery.start({ email }))).toBe("ok");
  await auth.close();
  expect(logs).toEqual([{ message: "Could not send a recovery mail", cause: "refused" }]);
});

test("a code works only for its own address and purpose", async () => {
  const { signUp, recovery, startSignUp, newUser } = await flows();
  const codigo = await startSignUp();
  await newUser(ANA);
  expect(await outcome(recovery.reset({ email, codigo, password: NEW_PASSWORD }))).toBe("INVALID_CODE");
  expect(await outcome(signUp.verify({ email: "eva@example.com", codigo }))).toBe("INVALID_CODE");
  expect(await outcome(signUp.verify({ email, codigo }))).toBe("EMAIL_TAKEN");
});

describeEachStore("passwords", (kind) => {
  test("recovery sets one once, ends older tokens and clears the failed logins", async () => {
    const { recovery, startRecovery, newUser, signIn } = await flows({ kind });
    const { caller } = await newUser(ANA);
    await times(100, () => outcome(signIn(email, "wrong")));
    expect(await outcome(signIn(email))).toBe("RATE_LIMITED");
    const codigo = await startRecovery();
    expect(tally(await times(8, () => outcome(recovery.verify({ email, codigo }))))).toEqual({ ok: 8 });
    const resets = await times(6, () => outcome(recovery.reset({ email, codigo, password: NEW_PASSWORD })));
    expect(tally(resets)).toEqual({ ok: 1, INVALID_CODE: 5 });
    expect(await outcome(caller.user.profile())).toBe("TOKEN_INVALID");
    expect([await outcome(signIn(email)), await outcome(signIn(email, NEW_PASSWORD))]).toEqual([
      "INVALID_CREDENTIALS",
      "ok",
    ]);
  });

  test("a change needs the current one, and ends every token but the one it returns", async () => {
    const { auth, newUser, signIn } = await library({ kind });
    const { caller } = await newUser(ANA);
    const change = (passwordActual) => caller.user.changePassword({ passwordActual, passwordNueva: NEW_PASSWORD });
    expect(await outcome(change("wrong"))).toBe("WRONG_PASSWORD");
    const { token } = await change(PASSWORD);
    expect(await outcome(caller.user.profile())).toBe("TOKEN_INVALID");
    expect(await outcome(auth.createCaller({ token }).user.profile())).toBe("ok");
    expect(await outcome(signIn(email, NEW_PASSWORD))).toBe("ok");
  });
});

describeEachStore("the profile", (kind) => {
  test("it is complete while all three fields are set, and no edit reaches another field", async () => {
    const { newUser } = await library({ kind });
    const { user } = (await newUser(ANA)).caller;
    const edited = await user.update({
      nombre: " Inés ",
      edad: "40",
      rol: "admin",
      email: "x@example.com",
      perfilCompleto: true,
    });
    expect(edited).toMatchObject({ nombre: "Inés", edad: 40, rol: "user", email, perfilCompleto: false });
    await Promise.all([user.update({ apellido: "$set" }), user.update({ telefono: "300" })]);
    expect(await user.update({})).toMatchObject({ nombre: "Inés", apellido: "$set", perfilCompleto: true });
    expect(await user.update({ telefono: "" })).toMatchObject({ telefono: null, perfilCompleto: false });
    expect((await user.completeProfile({ apellido: "Ruiz", edad: 41, telefono: "301" })).perfilCompleto).toBe(true);
  });

  test("an edit that completes it and one that clears a field, at once, leave it incomplete", async () => {
    const { newUser } = await library({ kind });
    const { user } = (await newUser({ apellido: "Ruiz", edad: 30 })).caller;
    await Promise.all([user.update({ telefono: "300" }), user.update({ apellido: null })]);
    expect(await user.profile()).toMatchObject({ apellido: null, telefono: "300", perfilCompleto: false });
  });

  test("expired codes, counters and audit entries are swept, and live ones stay", async () => {
    const clock = stopClock();
    const { store, startSignUp, newUser } = await flows({ kind });
    const core = createCore({ secret: SECRET, store, auditRetentionDays: 1 });
    await startSignUp();
    await newUser();
    async function remaining() {
      await sweep(core);
      const code = await store.codes.find({ purpose: "sign-up", email });
      return [Boolean(code), (await store.audit.list({}, { limit: 9 })).items.length];
    }
    expect(await remaining()).toEqual([true, 2]);
    expect((await store.counters.read("auth:127.0.0.1")).hits).toBe(2);
    clock.advance(2 * HOUR);
    expect(await remaining()).toEqual([false, 2]);
    // Back in its window, a counter that was only hidden would show again.
    clock.advance(-2 * HOUR);
    expect(await store.counters.read("auth:127.0.0.1")).toBe(null);
    clock.advance(DAY + 1);
    expect(await remaining()).toEqual([false, 0]);
  });
});

test.each([
  ["  Ana.Ruiz+eco@Example.COM\u00a0", "ana.ruiz+eco@example.com"],
  ["\u200e\u200bana@example.com\u202c\n", "ana@example.com"],
  ["o'brien@example.co.uk", "o'brien@example.co.uk"],
  ["José@Peña.example", "josé@peña.example"],
  ["用户@例子.中国", "用户@例子.中国"],
])("the address %j is kept as %j", async (pasted, stored) => {
  const { newUser } = await library();
  expect((await newUser({ email: pasted })).email).toBe(stored);
});

test.each(["李明", "محمد", "Nguyễn Thị Ánh", "D’Arcy-O'Neil", "می\u200cخواهم", "<b>Ana</b>"])(
  "the name %s is kept",
  async (nombre) => {
    const { newUser } = await library();
    expect((await newUser({ nombre })).nombre).toBe(nombre);
  },
);

test.each([
  ["nombre", "x".repeat(101), "el nombre con 100 caracteres"],
  ["nombre", "  ", "Falta el nombre"],
  ["nombre", "Ana\r\nBcc: x@example.com", "caracteres de control"],
  ["nombre", "\ud83d", "caracteres de control"],
  ["apellido", "x".repeat(101), "el apellido con 100 caracteres"],
  ["telefono", "1".repeat(31), "el teléfono con 30 caracteres"],
  ["telefono", 300, "como texto"],
  ...[0, 121, 1.5, "1e1", "abc", true].map((edad) => ["edad", edad, "entre 1 y 120"]),
  ["email", `${"x".repeat(243)}@example.com`, "el correo con 254 caracteres"],
  ...[
    "ana",
    "a@b",
    "a b@example.com",
    "a@example.com,b@example.com",
    "Ana <a@example.com>",
    "a@example.com\nBcc:b",
  ].map((address) => ["email", address, "un correo válido"]),
])("%s %j is refused with its rule", async (campo, value, rule) => {
  const { signUp } = await flows();
  const { errores } = await errorOf(signUp.start({ ...ANA, [campo]: value }));
  expect(errores).toEqual([{ campo, mensaje: expect.stringContaining(rule), codigo: expect.any(String) }]);
});

test("a mail is given up on after 20 seconds, and its code works if it goes out even so", async () => {
  const sending = [];
  const { signUp, verify, auth } = await flows({
    mailer: { send: (mail) => new Promise((accept) => sending.push({ mail, accept })) },
  });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const started = outcome(signUp.start(ANA));
  while (sending.length === 0) await new Promise(setImmediate);
  const [{ mail, accept }] = sending;
  await vi.advanceTimersByTimeAsync(19_999);
  expect(mail.signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect([await started, mail.signal.aborted, await verify(codeIn(mail))]).toEqual([
    "UNAVAILABLE",
    true,
    "INVALID_CODE",
  ]);
  accept();
  await new Promise(setImmediate);
  await auth.close();
  expect(await verify(codeIn(mail))).toBe("ok");
});
