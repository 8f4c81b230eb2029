import { generateKeyPairSync } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";
import jwt from "jsonwebtoken";
import { expect, onTestFinished, test, vi } from "vitest";
import { APP, authenticator, withFactors } from "../../../../test-support/factors.ts";
import { errorOf, MINUTE, outcome, stopClock } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

async function enrolled(options) {
  const clock = stopClock();
  const context = await withFactors(options);
  return { ...context, clock, ana: await context.addPasskey(await context.newUser(), { name: "Phone" }) };
}

describeEachStore("a passkey", (kind) => {
  test("signs in alone as two factors, and each challenge works once on any instance", async () => {
    const one = await enrolled({ kind });
    const instances = [one, await one.instance()];
    const ana = await one.addTotp(one.ana);
    const response = ana.passkey.get((await one.anonymous.auth.passkey.start()).options);
    expect(tally(await times(6, (n) => outcome(instances[n % 2].anonymous.auth.passkey.finish({ response }))))).toEqual(
      { ok: 1, PASSKEY_FAILED: 5 },
    );
    const { token } = await one.withPasskey(ana);
    expect(jwt.decode(token).amr).toEqual(["pop", "mfa"]);
    const now = new Date().toISOString();
    expect((await one.holding(ana, { token }).caller.user.security()).passkeys).toEqual([
      { id: ana.passkey.id, name: "Phone", createdAt: now, lastUsedAt: now },
    ]);
    await one.auth.users.ban(ana.id);
    expect(await outcome(one.withPasskey(ana))).toBe("USER_BANNED");
  });

  test("an enrolment's challenge works once, and a user has 20 at most, however many come at once", async () => {
    const one = await enrolled({ kind });
    const instances = [one, await one.instance()];
    const sessions = await times(24, async (n) => (await instances[n % 2].signIn(one.ana.email)).caller.user.passkeys);
    const { options } = await sessions[0].start();
    const add = (session, given) => outcome(session.add({ response: authenticator().create(given) }));
    expect(tally(await times(2, (n) => add(sessions[n], options)))).toEqual({ ok: 1, PASSKEY_FAILED: 1 });
    const starts = await times(22, (n) => sessions[n + 2].start());
    expect(tally(await times(22, (n) => add(sessions[n + 2], starts[n].options)))).toEqual({
      ok: 18,
      PASSKEY_FAILED: 4,
    });
    expect((await errorOf(one.ana.caller.user.passkeys.start())).message).toMatch(/20 passkeys/);
  });

  test("the last way in stays, though two go at once", async () => {
    const one = await withFactors({ kind });
    const other = await one.instance();
    const first = await one.addPasskey(one.holding({}, await one.withCode("eva@example.com")));
    const second = await one.addPasskey(first);
    const remove = (at, { passkey }) => outcome(at.holding({}, second).caller.user.passkeys.remove({ id: passkey.id }));
    const outcomes = await Promise.all([remove(one, first), remove(other, second)]);
    expect(tally(outcomes)).toEqual({ ok: 1, LAST_WAY_IN: 1 });

    const password = "a first password of hers";
    const { user } = one.holding({}, await second.caller.user.setFirstPassword({ password })).caller;
    expect(await outcome(user.setFirstPassword({ password }))).toBe("VALIDATION");
    await user.passkeys.remove({ id: [first, second][outcomes.indexOf("LAST_WAY_IN")].passkey.id });
    expect(await user.security()).toEqual({
      hasPassword: true,
      totp: false,
      recoveryCodesLeft: 0,
      passkeys: [],
      identities: [],
    });
  });
});

test("a response that is wrong in any part fails, and spends nothing", async () => {
  const { ana, anonymous, newUser, addPasskey, withPasskey, clock } = await enrolled();
  const luis = await addPasskey(await newUser());
  const { options } = await anonymous.auth.passkey.start();
  const finish = (response) => outcome(anonymous.auth.passkey.finish({ response }));
  const faults = [
    { origin: "https://evil.example.com" },
    { origin: `${APP}:8443` },
    { rpId: "example.com" },
    { isVerified: false },
    { clientData: { crossOrigin: true } },
    { clientData: { type: "webauthn.create" } },
    { clientData: { challenge: (await ana.caller.user.passkeys.start()).options.challenge } },
    { key: generateKeyPairSync("ed25519").privateKey },
    { userHandle: Buffer.from(luis.id).toString("base64url") },
    { userHandle: null },
  ];
  for (const how of faults)
    expect(await finish(ana.passkey.get(options, how)), JSON.stringify(how)).toBe("PASSKEY_FAILED");
  for (const response of [{}, { id: 1, response: [] }, { response: { clientDataJSON: "bnVsbA" } }])
    expect(await finish(response)).toBe("PASSKEY_FAILED");
  expect(await finish("text")).toBe("VALIDATION");
  expect(await finish(ana.passkey.get(options))).toBe("ok");

  const late = ana.passkey.get((await anonymous.auth.passkey.start()).options);
  clock.advance(5 * MINUTE);
  expect(await finish(late)).toBe("PASSKEY_FAILED");
  // A counter that does not rise shows a cloned key.
  for (const [counter, code] of [
    [5, "ok"],
    [5, "PASSKEY_FAILED"],
    [0, "PASSKEY_FAILED"],
    [6, "ok"],
  ])
    expect(await outcome(withPasskey(ana, { counter }))).toBe(code);
});

test("enrolment asks for a discoverable, verified key, and takes no other ceremony's or user's challenge", async () => {
  const { ana, anonymous, newUser } = await enrolled({ appName: "Notes" });
  const { passkeys } = ana.caller.user;
  const { options } = await passkeys.start();
  expect(options).toMatchObject({
    rp: { id: "app.example.com", name: "Notes" },
    attestation: "none",
    authenticatorSelection: { residentKey: "required", userVerification: "required" },
    excludeCredentials: [{ id: ana.passkey.id }],
  });
  const responses = [
    authenticator().create((await (await newUser()).caller.user.passkeys.start()).options),
    authenticator().create((await anonymous.auth.passkey.start()).options),
    authenticator().create(options, { isVerified: false }),
    authenticator().create(options, { origin: "https://evil.example.com" }),
    ana.passkey.create(options),
  ];
  for (const response of responses) expect(await outcome(passkeys.add({ response }))).toBe("PASSKEY_FAILED");
  expect(await outcome((await newUser()).caller.user.passkeys.remove({ id: ana.passkey.id }))).toBe("NOT_FOUND");
});

test("an attestation is dropped unread, so nothing that it names is fetched", async () => {
  const { ana, addPasskey, withPasskey } = await enrolled();
  const fetched = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("no request was expected"));
  onTestFinished(() => fetched.mockRestore());
  // No verifier would accept this certificate, so that the key is taken shows that none saw it.
  const attStmt = new Map(Object.entries({ alg: -7, sig: new Uint8Array(8), x5c: [new Uint8Array(8)] }));
  let holder = ana;
  for (const fmt of ["packed", "android-key", "apple", "tpm"]) holder = await addPasskey(holder, { fmt, attStmt });
  expect([await outcome(withPasskey(holder)), fetched.mock.calls]).toEqual(["ok", []]);
});

test("the relying party is the one host. With several, or an IP address, only enrolment stops", async () => {
  const { ana, instance } = await enrolled();
  for (const places of [{ backUrl: "https://auth.example.com" }, { frontUrls: ["http://127.0.0.1:5173"] }]) {
    const { holding, anonymous } = await instance(places);
    expect(await errorOf(holding(ana, ana).caller.user.passkeys.start())).toMatchObject({
      code: "NOT_CONFIGURED",
      message: expect.stringMatching(/PASSKEY_RP_ID/),
    });
    expect((await anonymous.auth.config()).enrolment).toEqual(["totp"]);
  }
  const several = await instance({ backUrl: "https://auth.example.com", features: [] });
  expect(await outcome(several.withPasskey(ana))).toBe("ok");

  const moved = await instance({ passkeyRpId: "Example.com" });
  await expect
    .poll(() => moved.logs)
    .toMatchObject([{ message: expect.stringMatching(/belong to app.example.com.* for example.com/) }]);
  for (const passkeyRpId of ["https://example.com", "example.com:443", "10.0.0.1", ""])
    await expect(instance({ passkeyRpId })).rejects.toThrow(/passkeyRpId: expected a domain/);
});

test("removing a passkey signs out the other devices that came in by one", async () => {
  const { auth, ana, withPasskey, signIn } = await enrolled();
  const [stolen, byPassword] = [await withPasskey(ana), await signIn(ana.email)];
  await ana.caller.user.passkeys.remove({ id: ana.passkey.id });
  expect(await Promise.all([stolen, byPassword, ana].map(({ token }) => outcome(auth.authenticate(token))))).toEqual([
    "TOKEN_INVALID",
    "ok",
    "ok",
  ]);
});

test("the start warns of a relying party that covers no host, or that was set and is no longer", async () => {
  const { instance } = await enrolled({ passkeyRpId: "example.com", backUrl: "https://auth.example.com" });
  for (const [passkeyRpId, warning] of [
    [undefined, /belong to example.com/],
    ["ample.com", /covers none/],
  ]) {
    const { logs } = await instance({ passkeyRpId });
    await expect.poll(() => logs.map(({ message }) => message)).toContainEqual(expect.stringMatching(warning));
  }
});

test("a value that would make the verifier allocate is refused, inside the CBOR too", async () => {
  const { ana, logs, store, withPasskey } = await enrolled();
  const { passkeys } = ana.caller.user;
  const cbor = (entries) => Buffer.from(isoCBOR.encode(new Map(entries))).toString("base64url");
  async function reasonFor(call) {
    expect(await errorOf(call)).toMatchObject({ code: "PASSKEY_FAILED" });
    return (await errorOf(call)).cause.message;
  }
  const good = authenticator().create((await passkeys.start()).options);
  const add = (attestationObject) =>
    passkeys.add({ response: { ...good, response: { ...good.response, attestationObject } } });
  expect(await reasonFor(add({ length: 2e8 }))).toBe("the response has a bad response.attestationObject");
  expect(await reasonFor(add(cbor([["authData", 2e8]])))).toBe("the response has a bad authData");

  const { security } = await store.users.findAccount("id", ana.id);
  security.passkeys[0].publicKey = cbor([
    [1, 1],
    [3, -8],
    [-1, 6],
    [-2, 2e8],
  ]);
  await store.users.update(ana.id, { security });
  expect([await reasonFor(withPasskey(ana)), logs]).toEqual(["the response has a bad shape", []]);
});

test("a native app's origin counts once the operator has named it", async () => {
  const android = `android:apk-key-hash:${"A".repeat(43)}`;
  const { ana, instance, withPasskey } = await enrolled();
  expect(await outcome(withPasskey(ana, { origin: android }))).toBe("PASSKEY_FAILED");
  const native = await instance({ passkeyOrigins: [android, "https://example.com/"] });
  for (const origin of [android, "https://example.com"]) {
    const added = await native.addPasskey(await native.signIn(ana.email), { origin });
    expect(await outcome(native.withPasskey(added, { origin }))).toBe("ok");
  }
  for (const origin of ["http://example.com", "example.com", "android:apk-key-hash:AB:CD"])
    await expect(instance({ passkeyOrigins: [origin] })).rejects.toThrow("passkeyOrigins.0: expected origins");
});

test("the start warns of a relying party that leaves a host out, and of a key that opens no secret", async () => {
  const { ana, addTotp, instance } = await enrolled();
  await addTotp(ana);
  for (const [options, warning] of [
    [{ passkeyRpId: "app.example.com", backUrl: "https://auth.example.com" }, /does not cover auth.example.com/],
    [{ encryptionKey: "k".repeat(32) }, /the encryption key does not open/],
  ]) {
    const { logs } = await instance(options);
    await expect.poll(() => logs.map(({ message }) => message)).toContainEqual(expect.stringMatching(warning));
  }
});
