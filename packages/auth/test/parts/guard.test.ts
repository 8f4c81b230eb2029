import jwt from "jsonwebtoken";
import { expect, test, vi } from "vitest";
import { DAY, errorOf, HOUR, library, outcome, PASSWORD, SECRET, stopClock } from "../../../../test-support/library.ts";
import { describeEachStore, storePlace } from "../../../../test-support/stores.ts";
import { MAX_REVOKED_TOKENS } from "../../src/parts/tokens/revoke.ts";
import { newAccount } from "../../src/parts/users/user.ts";

/** A token as the original Eco-It server issues it. */
function originalToken(id, claims = {}, secret = SECRET, options = {}) {
  return jwt.sign({ id, rol: "user", perfilCompleto: true, ...claims }, secret, { expiresIn: "12h", ...options });
}

const profileWith = (auth, token) => outcome(auth.createCaller({ token }).user.profile());

test("a token is HS256, carries the three claims and lasts 12 hours to the second", async () => {
  const clock = stopClock();
  const { auth, newUser } = await library();
  const { id, token } = await newUser();
  const { header, payload } = jwt.decode(token, { complete: true });
  expect(header.alg).toBe("HS256");
  expect(payload).toMatchObject({ id, rol: "user", perfilCompleto: false, exp: payload.iat + 43_200 });
  clock.advance(12 * HOUR - 1);
  expect(await profileWith(auth, token)).toBe("ok");
  clock.advance(1);
  expect(await profileWith(auth, token)).toBe("TOKEN_EXPIRED");
});

test("the clock that is passed in decides", async () => {
  let now = new Date();
  const { auth, newUser } = await library({ clock: () => now });
  const { token } = await newUser();
  now = new Date(now.getTime() + DAY);
  expect(await profileWith(auth, token)).toBe("TOKEN_EXPIRED");
});

test("forged and malformed tokens are invalid", async () => {
  const { auth, newUser } = await library();
  const { id, token } = await newUser();
  const [head, , signature] = token.split(".");
  const forged = {
    "another secret": originalToken(id, {}, "another secret"),
    "another secret, expired": originalToken(id, {}, "another secret", { expiresIn: -1 }),
    "no signature": originalToken(id, {}, "", { algorithm: "none" }),
    HS512: originalToken(id, {}, SECRET, { algorithm: "HS512" }),
    "changed claims": `${head}.${originalToken(id, { rol: "superadmin" }).split(".")[1]}.${signature}`,
    "padded signature": `${token}=`,
    "a key of its own": originalToken(id, {}, "own", { header: { jwk: { kty: "oct", k: "b3du" } } }),
    "no exp": jwt.sign({ id }, SECRET),
    "not valid yet": originalToken(id, {}, SECRET, { notBefore: 60 }),
    "text for claims": jwt.sign("text", SECRET),
    "malformed id": originalToken("42"),
    "query for an id": originalToken({ $ne: null }),
    "text for a version": originalToken(id, { ver: "0" }),
  };
  for (const [name, bad] of Object.entries(forged)) expect(await profileWith(auth, bad), name).toBe("TOKEN_INVALID");
});

test("the previous secret verifies and never signs", async () => {
  const { auth, newUser } = await library({ previousSecret: "old" });
  const { id, token } = await newUser();
  expect(await profileWith(auth, originalToken(id, {}, "old"))).toBe("ok");
  expect(await profileWith(auth, originalToken(id, {}, "old", { expiresIn: -1 }))).toBe("TOKEN_EXPIRED");
  expect(jwt.verify(token, SECRET).id).toBe(id);
});

test("a token that has worked still expires, and a lookalike of it does not pass", async () => {
  const clock = stopClock();
  const { auth, newUser } = await library();
  const { token } = await newUser();
  expect(await profileWith(auth, token)).toBe("ok");
  const [head, claims, signature] = token.split(".");
  expect(await profileWith(auth, `${head}.${claims}x.${signature}`)).toBe("TOKEN_INVALID");
  clock.advance(DAY);
  expect(await profileWith(auth, token)).toBe("TOKEN_EXPIRED");
});

describeEachStore("the guard", (kind) => {
  test("the record decides, on the very next call", async () => {
    const { auth, newUser } = await library({ kind });
    const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
    const { users } = root.caller.admin;
    const claimsAdmin = auth.createCaller({ token: originalToken(ana.id, { rol: "superadmin" }) });
    expect(await outcome(claimsAdmin.admin.stats())).toBe("ADMIN_REQUIRED");
    await users.setRole({ id: ana.id, rol: "admin" });
    expect(await outcome(ana.caller.admin.stats())).toBe("ok");
    await users.setRole({ id: ana.id, rol: "user" });
    expect(await outcome(ana.caller.admin.stats())).toBe("ADMIN_REQUIRED");
    await users.delete({ id: ana.id });
    expect(await outcome(ana.caller.user.profile())).toBe("TOKEN_USER_NOT_FOUND");
  });

  test("a ban says why, and is lifted in the store once it has run out", async () => {
    const clock = stopClock();
    const { store, newUser } = await library({ kind });
    const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
    await root.caller.admin.users.ban({ id: ana.id, motivo: "spam", hasta: "2040-03-15T08:00:00-05:00" });
    clock.advance(HOUR - 1);
    expect((await errorOf(ana.caller.user.profile())).ban).toEqual({
      banReason: "spam",
      banHasta: "2040-03-15T13:00:00.000Z",
    });
    clock.advance(1);
    const lifted = { status: "active", banHasta: null, banReason: null };
    expect(await ana.caller.user.profile()).toMatchObject(lifted);
    expect(await store.users.findById(ana.id)).toMatchObject(lifted);
  });

  test("a ban written between the guard's read and its lifting of the old one holds", async () => {
    const { store, newUser } = await library({ kind });
    const ana = await newUser();
    await store.users.update(ana.id, { status: "banned", banHasta: new Date(0) });
    const { findById } = store.users;
    vi.spyOn(store.users, "findById").mockImplementationOnce(async (id) => {
      const withLapsedBan = await findById(id);
      await store.users.update(id, { banHasta: new Date("2099-01-01"), banReason: "again" });
      return withLapsedBan;
    });
    expect((await errorOf(ana.caller.user.profile())).ban.banReason).toBe("again");
    expect((await findById(ana.id)).status).toBe("banned");
  });

  test("a ban with no end is permanent, and inactive blocks nothing", async () => {
    const { store, newUser } = await library({ kind });
    const ana = await newUser();
    await store.users.update(ana.id, { status: "banned" });
    expect((await errorOf(ana.caller.user.profile())).ban.banHasta).toBe("9999-12-31T23:59:59.999Z");
    await store.users.update(ana.id, { status: "inactive" });
    expect((await ana.caller.user.profile()).status).toBe("inactive");
  });

  test("logout ends one token and logout-all the rest, within one second", async () => {
    stopClock();
    const { auth, newUser, signIn } = await library({ kind });
    const phone = await newUser();
    const laptop = await signIn(phone.email);
    const [original, otherOriginal] = [originalToken(phone.id), originalToken(phone.id, { rol: "admin" })];
    const outcomes = () =>
      Promise.all([phone.token, original, laptop.token, otherOriginal].map((token) => profileWith(auth, token)));

    await phone.caller.auth.logout();
    await auth.createCaller({ token: original }).auth.logout();
    expect(await outcomes()).toEqual(["TOKEN_INVALID", "TOKEN_INVALID", "ok", "ok"]);
    await laptop.caller.auth.logoutAll();
    expect(await outcomes()).toEqual(Array(4).fill("TOKEN_INVALID"));
    expect(await profileWith(auth, (await signIn(phone.email)).token)).toBe("ok");
  });

  test("a token that Eco-It issues after a sign-out everywhere works, and can be ended in turn", async () => {
    const clock = stopClock();
    const { auth, newUser } = await library({ kind });
    const ana = await newUser();
    await ana.caller.auth.logoutAll();
    const sameSecond = originalToken(ana.id);
    clock.advance(1000);
    const [first, second] = [originalToken(ana.id), originalToken(ana.id, { n: 2 })];
    const outcomes = () => Promise.all([sameSecond, first, second].map((token) => profileWith(auth, token)));
    expect(await outcomes()).toEqual(["TOKEN_INVALID", "ok", "ok"]);
    await auth.createCaller({ token: first }).auth.logout();
    expect(await outcomes()).toEqual(["TOKEN_INVALID", "TOKEN_INVALID", "ok"]);
    await auth
      .createCaller({ token: second })
      .user.changePassword({ passwordActual: PASSWORD, passwordNueva: PASSWORD });
    expect(await outcomes()).toEqual(Array(3).fill("TOKEN_INVALID"));
  });

  test("a sign-out that was stored with no time counts from the next start", async () => {
    const clock = stopClock();
    const store = await (await storePlace(kind)).open();
    const ana = newAccount({ email: "ana@example.com", createdAt: new Date(), tokenVersion: 2 });
    await store.users.insert([ana]);
    const earlier = originalToken(ana.id);
    const { auth } = await library({ store });
    await auth.close();
    clock.advance(1000);
    expect([await profileWith(auth, earlier), await profileWith(auth, originalToken(ana.id))]).toEqual([
      "TOKEN_INVALID",
      "ok",
    ]);
  });

  test("a ban that has run out keeps nobody out while the store takes no writes", async () => {
    const { store, newUser } = await library({ kind });
    const ana = await newUser();
    await store.users.update(ana.id, { status: "banned", banHasta: new Date(0) });
    vi.spyOn(store.users, "update").mockRejectedValue(new Error("the disk is full"));
    expect((await ana.caller.user.profile()).status).toBe("active");
  });

  test("signing in again ends the user's own token that came with it, and no other", async () => {
    const { auth, newUser } = await library({ kind });
    const [ana, eva] = [await newUser(), await newUser()];
    const { token } = await ana.caller.auth.login({ email: ana.email, password: PASSWORD });
    await eva.caller.auth.login({ email: ana.email, password: PASSWORD });
    const outcomes = [ana.token, token, eva.token].map((held) => profileWith(auth, held));
    expect(await Promise.all(outcomes)).toEqual(["TOKEN_INVALID", "ok", "ok"]);
  });

  test("a banned user's logout holds after the ban", async () => {
    const { newUser } = await library({ kind });
    const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
    await root.caller.admin.users.ban({ id: ana.id });
    await ana.caller.auth.logout();
    await root.caller.admin.users.unban({ id: ana.id });
    expect(await outcome(ana.caller.user.profile())).toBe("TOKEN_INVALID");
  });

  test("a full list of revoked tokens ends them all, and old tokens cannot fill it again", async () => {
    stopClock();
    const { auth, newUser, signIn } = await library({ kind });
    const ana = await newUser();
    const logOut = (n) => auth.createCaller({ token: originalToken(ana.id, { n }) }).auth.logout();
    for (let n = 0; n < MAX_REVOKED_TOKENS; n++) await logOut(n);
    await logOut(0);
    expect(await profileWith(auth, ana.token)).toBe("ok");
    await logOut(-1);
    expect(await profileWith(auth, ana.token)).toBe("TOKEN_INVALID");

    const { token } = await signIn(ana.email);
    for (let n = 0; n <= MAX_REVOKED_TOKENS; n++) await logOut(100 + n);
    expect(await profileWith(auth, token)).toBe("ok");
  });
});
