import { readFileSync } from "node:fs";
import * as argon2 from "@node-rs/argon2";
import * as bcrypt from "@node-rs/bcrypt";
import { expect, onTestFinished, test, vi } from "vitest";
import {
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
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import * as time from "../../src/base/time.ts";
import { limitGuesses } from "../../src/parts/limits/guess-limits.ts";
import { commonPasswords } from "../../src/parts/passwords/rules.ts";
import { deriveKeys } from "../../src/parts/tokens/keys.ts";

async function withHash(passwordHash, options) {
  const context = await library(options);
  const { id, email } = await context.newUser();
  await context.store.users.update(id, { passwordHash });
  return {
    ...context,
    login: (password) => outcome(context.anonymous.auth.login({ email, password })),
    storedHash: async () => (await context.store.users.findAccount("id", id)).passwordHash,
  };
}

test("passwords are stored as argon2id with 19 MiB, 2 passes and 1 lane", async () => {
  const { store, newUser } = await library();
  const { passwordHash } = await store.users.findAccount("id", (await newUser()).id);
  expect(passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
});

test("a new password has 8 to 128 characters of any kind, and is not a common one", async () => {
  const { auth } = await library();
  const create = (password, n) => outcome(auth.createUser({ nombre: "Ana", email: `${n}@example.com`, password }));
  const allowed = ["qzv kwrp", "x".repeat(128), "🔑".repeat(128), "90817263545", PASSWORD];
  const refused = [
    "qzvkwrp",
    "x".repeat(129),
    "🔑".repeat(7),
    "password",
    "PassWord",
    "12345678",
    "qwertyuiop",
    12345679,
  ];
  expect(await Promise.all(allowed.map(create))).toEqual(allowed.map(() => "ok"));
  expect(await Promise.all(refused.map(create))).toEqual(refused.map(() => "VALIDATION"));
  expect((await commonPasswords()).size).toBeGreaterThanOrEqual(3000);
});

test("a password is never trimmed, cut short or case-folded, and either Unicode form works", async () => {
  const { anonymous, newUser } = await library();
  const password = ` ${"ñ".repeat(100)} end `;
  const { email } = await newUser({ password: password.normalize("NFD") });
  const login = (typed) => outcome(anonymous.auth.login({ email: ` ${email.toUpperCase()} `, password: typed }));
  const wrong = [password.trim(), password.slice(0, -2), password.toUpperCase()];
  expect(await Promise.all([password, password.normalize("NFD")].map(login))).toEqual(["ok", "ok"]);
  expect(await Promise.all(wrong.map(login))).toEqual(wrong.map(() => "INVALID_CREDENTIALS"));
});

test.each([
  ["bcrypt", () => bcrypt.hash("123", 4), "123"],
  ["bcrypt of a decomposed ñ", () => bcrypt.hash("an\u0303o", 4), "an\u0303o"],
  ["cheaper argon2", () => argon2.hash("123", { memoryCost: 1024, timeCost: 1 }), "123"],
])("a hash in %s verifies, and is replaced at that login", async (_name, hash, password) => {
  const { login, storedHash } = await withHash(await hash());
  expect(await login("wrong")).toBe("INVALID_CREDENTIALS");
  expect(await login(password)).toBe("ok");
  expect(await storedHash()).toContain("$argon2id$v=19$m=19456");
  expect(await login(password)).toBe("ok");
});

test("in bcrypt mode no hash is upgraded, new ones are bcrypt, and 72 bytes is the most", async () => {
  const old = await bcrypt.hash(PASSWORD, 4);
  const { auth, store, login, storedHash, newUser } = await withHash(old, { passwordHash: "bcrypt" });
  expect(await login(PASSWORD)).toBe("ok");
  expect(await storedHash()).toBe(old);
  const { id, caller } = await newUser({ password: "ñ".repeat(36) });
  expect((await store.users.findAccount("id", id)).passwordHash).toMatch(/^\$2[ab]\$10\$/);
  const tooLong = `${"ñ".repeat(36)}x`;
  const error = await errorOf(auth.createUser({ nombre: "Eva", email: "eva@example.com", password: tooLong }));
  expect(error.errores).toEqual([
    { campo: "password", mensaje: expect.stringContaining("72 bytes"), codigo: "TOO_LONG" },
  ]);
  const change = caller.user.changePassword({ passwordActual: "ñ".repeat(36), passwordNueva: tooLong });
  expect((await errorOf(change)).errores[0].campo).toBe("passwordNueva");
});

test.each([null, PASSWORD, "$2b$31$".padEnd(60, "a"), "$argon2id$v=19$m=1,t=1,p=1$aaaaaaaaaaaaa$aaaaaaaaa"])(
  "a stored hash of %s lets nobody in",
  async (hash) => {
    expect(await (await withHash(hash)).login(PASSWORD)).toBe("INVALID_CREDENTIALS");
  },
);

test("a wrong password and an unknown address get the same error, after the same least time", async () => {
  const { anonymous, newUser } = await library();
  const errors = [];
  for (const email of [(await newUser()).email, "nobody@example.com"]) {
    const start = performance.now();
    errors.push(await errorOf(anonymous.auth.login({ email, password: "wrong" })));
    expect(performance.now() - start).toBeGreaterThanOrEqual(250);
  }
  expect(errors[0]).toEqual(errors[1]);
  expect(errors[0].message).toBe("Correo o contraseña incorrectos");
});

/** An unknown address, and known ones whose hashes take no time, little time and much time to check. */
async function addressesOfEachCost() {
  const { anonymous, newUser, store } = await library();
  const emails = ["nobody@example.com", (await newUser()).email];
  for (const cost of [4, 10]) {
    const { id, email } = await newUser();
    await store.users.update(id, { passwordHash: await bcrypt.hash(PASSWORD, cost) });
    emails.push(email);
  }
  const failAtOnce = (email) => times(12, () => outcome(anonymous.auth.login({ email, password: "wrong" })));
  return { emails, failAtOnce };
}

test("failures sent at once take as long for an unknown address as bcrypt would for a known one", async () => {
  const { emails, failAtOnce } = await addressesOfEachCost();
  for (const email of emails) {
    const start = performance.now();
    await failAtOnce(email);
    expect(performance.now() - start, email).toBeGreaterThanOrEqual(400);
  }
});

test("failures sent at once are due at the same moments, whether or not the address is known", async () => {
  const { emails, failAtOnce } = await addressesOfEachCost();
  // The clock stands still, so that the machine's load cannot blur the comparison.
  let now = Math.ceil(performance.now());
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const waitUntil = vi.spyOn(time, "waitUntil").mockResolvedValue();
  onTestFinished(() => vi.restoreAllMocks());
  const delays = [];
  for (const email of emails) {
    now += MINUTE;
    waitUntil.mockClear();
    expect(tally(await failAtOnce(email))).toEqual({ INVALID_CREDENTIALS: 12 });
    delays.push(waitUntil.mock.calls.map(([moment]) => moment - now).sort((a, b) => a - b));
  }
  expect(delays[0].at(-1)).toBeGreaterThanOrEqual(400);
  expect(delays).toEqual(emails.map(() => delays[0]));
});

test("a password typed into the email box is not kept in the store", async () => {
  const place = await storePlace("SQLite");
  const { anonymous, store } = await library({ store: await place.open() });
  await outcome(anonymous.auth.login({ email: NEW_PASSWORD, password: "in the wrong box" }));
  await store.close();
  expect(readFileSync(place.file).includes(NEW_PASSWORD)).toBe(false);
});

test("only the right password learns of a ban", async () => {
  const { anonymous, newUser } = await library();
  const [root, { id, email }] = [await newUser({ rol: "superadmin" }), await newUser()];
  await root.caller.admin.users.ban({ id });
  expect(await outcome(anonymous.auth.login({ email, password: PASSWORD }))).toBe("USER_BANNED");
  expect(await outcome(anonymous.auth.login({ email, password: "wrong" }))).toBe("INVALID_CREDENTIALS");
});

describeEachStore("the limits", (kind) => {
  test("an IP gets 15 requests in 15 minutes, successes included; logout and reads are free", async () => {
    const clock = stopClock();
    const { auth, newUser } = await library({ kind, authRateLimitMax: undefined });
    const ana = await newUser();
    const login = (ip) => auth.createCaller({ ip }).auth.login({ email: ana.email, password: PASSWORD });
    expect(tally(await times(20, () => outcome(login("127.0.0.1"))))).toEqual({ ok: 14, RATE_LIMITED: 6 });
    expect(await outcome(ana.caller.user.profile())).toBe("ok");
    expect(await outcome(ana.caller.auth.logout())).toBe("ok");
    expect(await outcome(login("203.0.113.9"))).toBe("ok");
    clock.advance(14 * MINUTE);
    expect((await errorOf(login("127.0.0.1"))).retryAfterS).toBe(60);
    clock.advance(MINUTE);
    expect(await outcome(login("127.0.0.1"))).toBe("ok");
  });

  test("an address allows 100 wrong passwords an hour, at login or as the current one", async () => {
    const clock = stopClock();
    const { anonymous, newUser } = await library({ kind });
    const { email, caller } = await newUser();
    const login = (password) => outcome(anonymous.auth.login({ email, password }));
    const change = () => outcome(caller.user.changePassword({ passwordActual: "wrong", passwordNueva: NEW_PASSWORD }));
    expect(tally(await times(10, change))).toEqual({ WRONG_PASSWORD: 10 });
    expect(await login(PASSWORD)).toBe("ok");
    expect(tally(await times(100, () => login("wrong")))).toEqual({ INVALID_CREDENTIALS: 90, RATE_LIMITED: 10 });
    expect(await login(PASSWORD)).toBe("RATE_LIMITED");
    clock.advance(HOUR);
    expect(await login(PASSWORD)).toBe("ok");
  });
});

test("a right password among guesses that pass the limit together is refused no sooner than they are", async () => {
  const { anonymous, newUser, store } = await library();
  const { email } = await newUser();
  await times(99, () =>
    limitGuesses({ store, keys: deriveKeys(SECRET), guessesUnderWay: new Map() }, "password", email, async () => null),
  );
  const answered = [];
  await times(13, async (n) => {
    const password = n < 12 ? "wrong" : PASSWORD;
    const code = await outcome(anonymous.auth.login({ email, password }));
    answered.push(`${password} ${code}`);
  });
  expect(answered.indexOf(`${PASSWORD} RATE_LIMITED`)).toBeGreaterThan(9);
});
