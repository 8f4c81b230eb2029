import { initTRPC } from "@trpc/server";
import { expect, test, vi } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { DAY, MINUTE, NEW_PASSWORD, outcome, PASSWORD, stopClock } from "../../../../test-support/library.ts";
import { tally, times } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { scopedProcedure, teamProcedure } from "../../src/index.ts";

const READ = { scope: "notes:read" };
const NEW_KEY = { name: "CI", scopes: [READ.scope] };
const ROLES = { editor: ["entries:read", "entries:write"], viewer: ["entries:read"] };

/** Two instances on one store. Keys are made on `one`, and `use` presents them to the other. */
async function withKeys(options) {
  const one = await withFactors({
    apiKeys: { scopes: ["notes:read", "notes:write"] },
    teams: { roles: ROLES },
    ...options,
  });
  const two = await one.instance();
  return {
    ...one,
    two,
    make: ({ caller }, input) => caller.user.keys.create({ ...NEW_KEY, ...input }),
    use: ({ secret }, need = READ) => outcome(two.auth.authorize(secret, need)),
  };
}

/** Runs `first` just before the next write to a user, as a request on another instance might. */
function beforeNextWrite({ users }, first) {
  const update = users.update.bind(users);
  vi.spyOn(users, "update").mockImplementationOnce(async (...args) => {
    await first();
    return update(...args);
  });
}

describeEachStore("an API key", (kind) => {
  test("opens its scopes alone, and ends with a revocation, its expiry, a ban or its user", async () => {
    const clock = stopClock();
    const { auth, newUser, make, use } = await withKeys({ kind });
    const ana = await newUser({ rol: "admin" });
    const [usual, lasting, revoked] = [await make(ana), await make(ana, { expiresInDays: null }), await make(ana)];
    expect(usual.key).toEqual({
      ...{ ...NEW_KEY, id: expect.any(String), userId: ana.id, teamId: null, lastFour: usual.secret.slice(-4) },
      ...{ createdAt: "2040-03-15T12:00:00.000Z", expiresAt: "2040-06-13T12:00:00.000Z", lastUsedAt: null },
    });
    expect((await ana.caller.user.keys.list()).keys).toEqual([revoked.key, lasting.key, usual.key]);
    expect(await auth.authorize(usual.secret, READ)).toMatchObject({
      usuario: { id: ana.id },
      key: { id: usual.key.id, ...NEW_KEY },
    });
    expect((await auth.authorize(ana.token, READ)).key).toBe(null);
    expect(await use(usual, { scope: "notes:write" })).toBe("SCOPE_REQUIRED");
    expect(await outcome(auth.authenticate(usual.secret))).toBe("SCOPE_REQUIRED");
    const ofAnother = usual.secret.replace(ana.id, (await newUser()).id);
    for (const secret of ["eak_", ofAnother, `${usual.secret}0`, `eak_${ana.id}${"0".repeat(48)}`])
      expect(await use({ secret })).toBe("TOKEN_INVALID");

    await ana.caller.user.keys.revoke(revoked.key);
    await auth.users.ban(ana.id);
    const verdicts = () => Promise.all([usual, lasting, revoked].map((key) => use(key)));
    expect(await verdicts()).toEqual(["USER_BANNED", "USER_BANNED", "TOKEN_INVALID"]);
    clock.advance(90 * DAY);
    expect(await verdicts()).toEqual(["TOKEN_EXPIRED", "ok", "TOKEN_INVALID"]);
    await auth.users.delete(ana.id);
    expect(await use(lasting)).toBe("TOKEN_INVALID");
  });

  test("costs one read and waits for no write, and its last use is at most five minutes behind", async () => {
    const clock = stopClock();
    const work = [];
    const { auth, two, newUser, make, use } = await withKeys({ kind, waitUntil: (task) => work.push(task) });
    const ana = await newUser();
    const made = await make(ana);
    await Promise.all(work);
    const { users } = two.store;
    const [standings, byId] = [vi.spyOn(users, "findStanding"), vi.spyOn(users, "findById")];
    let release;
    const held = new Promise((resolve) => {
      release = resolve;
    });
    beforeNextWrite(two.store, () => held);
    expect(tally(await times(20, () => use(made)))).toEqual({ ok: 20 });
    expect([standings.mock.calls.length, byId.mock.calls.length]).toEqual([20, 0]);
    release();

    async function lastUseAfter(ms) {
      clock.advance(ms);
      await use(made);
      await Promise.all(work);
      return (await auth.keys.list(ana.id))[0].lastUsedAt.slice(11, 16);
    }
    expect([await lastUseAfter(MINUTE), await lastUseAfter(4 * MINUTE)]).toEqual(["12:00", "12:05"]);
    expect(users.update).toHaveBeenCalledTimes(2);

    // The record of a use must not bring back a key that was revoked meanwhile.
    clock.advance(5 * MINUTE);
    beforeNextWrite(two.store, () => auth.keys.revoke(ana.id, made.key.id));
    await use(made);
    await Promise.all(work);
    expect([await use(made), await auth.keys.list(ana.id)]).toEqual(["TOKEN_INVALID", []]);
  });

  test("is one of 25 at most and is revoked once, under requests at once, and each new one is mailed", async () => {
    const { two, auth, notices, holding, newUser, make } = await withKeys({ kind });
    const ana = await newUser();
    const holders = [holding(ana, ana), two.holding(ana, ana)];
    for (let n = 0; n < 20; n++) await make(ana);
    expect(tally(await times(8, (n) => outcome(make(holders[n % 2]))))).toEqual({ ok: 5, LIMIT_REACHED: 3 });
    const keys = await auth.keys.list(ana.id);
    const revoked = await times(6, (n) => outcome(holders[n % 2].caller.user.keys.revoke(keys[n >> 1])));
    expect([tally(revoked), await auth.keys.list(ana.id)]).toEqual([{ ok: 3, NOT_FOUND: 3 }, keys.slice(3)]);
    await expect.poll(() => notices.length + two.notices.length).toBe(25);
  });

  test("outlasts a new password, a sign-out and TOTP, and not a recovery soon after or a reset of factors", async () => {
    const clock = stopClock();
    const { auth, newUser, signIn, addTotp, recover, make, use } = await withKeys({ kind });
    const ana = await newUser();
    const old = await make(ana, { name: "Old" });
    clock.advance(8 * DAY);
    const { caller } = await signIn(ana.email);
    const recent = await make({ caller });
    await caller.user.changePassword({ passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD });
    await (await signIn(ana.email, NEW_PASSWORD)).caller.auth.logoutAll();
    await auth.users.logout(ana.id);
    expect([await use(old), await use(recent)]).toEqual(["ok", "ok"]);
    await recover(ana.email);
    expect([await use(old), await use(recent)]).toEqual(["ok", "TOKEN_INVALID"]);

    const behindTotp = await make(await addTotp(await signIn(ana.email, NEW_PASSWORD)));
    expect((await recover(ana.email)).removed).toEqual([{ kind: "key", name: "CI" }]);
    expect([await use(old), await use(behindTotp)]).toEqual(["ok", "TOKEN_INVALID"]);
    await auth.users.resetSecondFactor(ana.id);
    expect(await use(old)).toBe("TOKEN_INVALID");
  });

  test("is not left behind by whoever held the account before, even at the moment of a recovery", async () => {
    const clock = stopClock();
    const { auth, store, two, newUser, signIn, recover, make, use } = await withKeys({ kind });
    const thief = await newUser();
    beforeNextWrite(store, () => two.recover(thief.email));
    expect([await outcome(make(thief)), await auth.keys.list(thief.id)]).toEqual(["TOKEN_INVALID", []]);

    const again = await signIn(thief.email, NEW_PASSWORD);
    beforeNextWrite(two.store, () => make(again));
    expect((await two.recover(thief.email)).removed).toEqual([{ kind: "key", name: "CI" }]);

    const squatter = await newUser();
    await store.users.update(squatter.id, { security: { isAddressProven: false } });
    const planted = await make(squatter);
    clock.advance(30 * DAY);
    await recover(squatter.email);
    expect(await use(planted)).toBe("TOKEN_INVALID");
  });

  test("of a team opens that team alone, while its user holds the permission, and ends when they leave", async () => {
    const { auth, newUser, make, use } = await withKeys({ kind });
    const [owner, ana] = [await newUser(), await newUser()];
    const [{ id: teamId }, other] = await times(2, () => auth.teams.create({ name: "Acme", ownerId: owner.id }));
    const inTeam = (scopes) => make(ana, { teamId, scopes });
    expect(await outcome(inTeam(ROLES.viewer))).toBe("NOT_A_MEMBER");
    await auth.teams.addMember(teamId, ana.id, "viewer");
    await auth.teams.addMember(other.id, ana.id, "editor");
    expect(await outcome(inTeam(ROLES.editor))).toBe("PERMISSION_REQUIRED");
    for (const scopes of [["keys:manage"], NEW_KEY.scopes])
      expect(await outcome(make(owner, { teamId, scopes }))).toBe("VALIDATION");
    await auth.teams.setRole(teamId, ana.id, "editor");
    const [made, spare, personal] = [await inTeam(ROLES.editor), await inTeam(ROLES.viewer), await make(ana)];
    const write = { teamId, permission: "entries:write" };
    expect(await use(made, write)).toBe("ok");
    for (const [key, need] of [
      [made, { ...write, teamId: other.id }],
      [made, { teamId }],
      [made, READ],
      [spare, write],
      [personal, write],
    ])
      expect(await use(key, need)).toBe("SCOPE_REQUIRED");

    const { keys } = owner.caller.teams;
    expect(await outcome(ana.caller.teams.keys.list({ teamId }))).toBe("PERMISSION_REQUIRED");
    expect(await outcome(keys.revoke({ teamId, id: personal.key.id }))).toBe("NOT_FOUND");
    expect(await outcome(keys.revoke({ teamId: other.id, id: spare.key.id }))).toBe("NOT_FOUND");
    await keys.revoke({ teamId, id: spare.key.id });
    expect((await keys.list({ teamId })).keys).toMatchObject([{ id: made.key.id, userId: ana.id, teamId }]);

    await auth.teams.setRole(teamId, ana.id, "viewer");
    expect(await use(made, write)).toBe("PERMISSION_REQUIRED");
    await auth.teams.removeMember(teamId, ana.id);
    await auth.teams.addMember(teamId, ana.id, "editor");
    expect([await use(made, write), (await keys.list({ teamId })).keys]).toEqual(["TOKEN_INVALID", []]);
    expect(await auth.keys.list(ana.id)).toMatchObject([{ id: personal.key.id }]);
  });

  test("loses its subscription when another instance revokes it, or removes its user from the team", async () => {
    const { auth, two, newUser, make } = await withKeys({ kind });
    const [owner, ana] = [await newUser(), await newUser()];
    const { id: teamId } = await auth.teams.create({ name: "Acme", ownerId: owner.id });
    await auth.teams.addMember(teamId, ana.id, "viewer");
    const t = initTRPC.create();
    const silence = () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) });
    const router = t.router({
      notes: t.procedure.concat(scopedProcedure(READ.scope)).subscription(silence),
      entries: t.procedure.concat(teamProcedure("entries:read")).subscription(silence),
    });
    const ends = {};
    async function subscribe(name, path, made) {
      const events = await router.createCaller(two.auth.createContext({ token: made.secret }))[path]({ teamId });
      outcome(events.next()).then((code) => Object.assign(ends, { [name]: code }));
      return made;
    }
    const { key } = await subscribe("revoked", "notes", await make(ana));
    await subscribe("kept", "notes", await make(ana));
    await subscribe("team", "entries", await make(ana, { teamId, scopes: ROLES.viewer }));

    await auth.users.logout(ana.id);
    await auth.keys.revoke(ana.id, key.id);
    await expect.poll(() => ends).toEqual({ revoked: "TOKEN_INVALID" });
    await auth.teams.removeMember(teamId, ana.id);
    await expect.poll(() => ends).toEqual({ revoked: "TOKEN_INVALID", team: "TOKEN_INVALID" });
    await auth.users.ban(ana.id);
    await expect.poll(() => ends.kept).toBe("USER_BANNED");
  });

  test("is seen and revoked by an admin of higher rank, and its secret is kept nowhere", async () => {
    const { auth, store, logs, notices, newUser, make } = await withKeys({ kind });
    const [admin, peer, ana] = await times(3, (n) => newUser({ rol: n < 2 ? "admin" : "user" }));
    const [{ key, secret }, ofPeer] = [await make(ana), await make(peer)];
    const { keys } = admin.caller.admin.users;
    expect(await outcome(keys.list(peer))).toBe("FORBIDDEN_TARGET");
    expect(await outcome(keys.revoke({ id: peer.id, keyId: ofPeer.key.id }))).toBe("FORBIDDEN_TARGET");
    expect(await outcome(keys.revoke({ id: ana.id, keyId: ofPeer.key.id }))).toBe("NOT_FOUND");
    expect(await outcome(ana.caller.user.keys.revoke(ofPeer.key))).toBe("NOT_FOUND");
    expect(await keys.list(ana)).toEqual({ keys: [key] });
    const stored = await store.users.findAccount("id", ana.id);

    beforeNextWrite(store, () => auth.users.setRole(ana.id, "admin"));
    expect(await outcome(keys.revoke({ id: ana.id, keyId: key.id }))).toBe("FORBIDDEN_TARGET");
    await auth.users.setRole(ana.id, "user");
    await keys.revoke({ id: ana.id, keyId: key.id });
    const audit = await admin.caller.admin.audit({ userId: ana.id, type: "key" });
    expect(Object.fromEntries(audit.logs.map((entry) => [entry.event, entry]))).toMatchObject({
      "key.created": { actorId: ana.id, params: { keyId: key.id, scopes: READ.scope } },
      "key.revoked": { actorId: admin.id, params: { keyId: key.id, keyName: "CI" } },
    });
    await expect.poll(() => notices.length).toBe(2);
    expect(JSON.stringify([stored, audit, logs, notices])).not.toContain(secret.slice(-20));
  });
});

test("the second-factor policy judges the sign-in that made a key, and trusts the host's own", async () => {
  const { auth, newUser, addTotp, make, use } = await withKeys({ secondFactorFor: "admins" });
  const ana = await newUser();
  const made = [await make(ana), await make(await addTotp(ana)), await auth.keys.create(ana.id, NEW_KEY)];
  const verdicts = () => Promise.all(made.map((key) => use(key)));
  expect(await verdicts()).toEqual(["ok", "ok", "ok"]);
  await auth.users.setRole(ana.id, "admin");
  expect(await verdicts()).toEqual(["SECOND_FACTOR_SETUP_REQUIRED", "ok", "ok"]);
});

test("a new key needs good input, a recent sign-in and the feature", async () => {
  const clock = stopClock();
  const { auth, instance, newUser, make } = await withKeys();
  const ana = await newUser();
  for (const input of [{ name: " " }, { name: "a\0" }, { scopes: [] }, { scopes: ["other"] }, { expiresInDays: 0 }])
    expect(await outcome(make(ana, input))).toBe("VALIDATION");
  for (const id of ["ana", "a".repeat(24)]) {
    for (const call of [auth.keys.create(id, NEW_KEY), auth.keys.list(id), auth.keys.revoke(id, id)].map(outcome))
      expect(await call).toBe("NOT_FOUND");
  }
  const { secret } = await make(ana);
  clock.advance(11 * MINUTE);
  expect(await outcome(make(ana))).toBe("SIGN_IN_AGAIN");
  const off = await instance({ features: [] });
  expect(await outcome(off.auth.authorize(secret, READ))).toBe("TOKEN_INVALID");
  expect(await outcome(off.auth.keys.create(ana.id, NEW_KEY))).toBe("NOT_CONFIGURED");
});
