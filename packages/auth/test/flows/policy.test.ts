import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import { authenticator, withFactors } from "../../../../test-support/factors.ts";
import { googleStandIn, googleVisitor, LUIS } from "../../../../test-support/google.ts";
import { DAY, errorOf, NEW_PASSWORD, outcome, stopClock } from "../../../../test-support/library.ts";
import { tally } from "../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { getUser } from "../../../client/src/server.ts";
import { appRouter } from "../../src/edges/trpc/app-router.ts";
import { protectedProcedure } from "../../src/index.ts";

const SETUP = "SECOND_FACTOR_SETUP_REQUIRED";

/** Our guarded procedures that do not refuse this caller with `code`. */
async function openTo({ caller }, code) {
  const open = [];
  for (const [path, { _def }] of Object.entries(appRouter._def.procedures)) {
    if (!_def.meta?.isGuarded || path === "auth.logoutAll") continue;
    if ((await outcome(path.split(".").reduce((router, name) => router[name], caller)())) !== code) open.push(path);
  }
  return open;
}

test("someone whom the policy stops may only look, sign out and enrol a first factor", async () => {
  const { newUser, addPasskey, signIn } = await withFactors({ secondFactorFor: "all" });
  const root = await newUser({ rol: "superadmin" });
  const enrolment = ["user.totp.start", "user.totp.confirm", "user.passkeys.start", "user.passkeys.add"];
  expect(await openTo(root, SETUP)).toEqual(["user.profile", "user.security", ...enrolment, "user.events"]);
  expect(await outcome((await addPasskey(root)).caller.admin.stats())).toBe("ok");
  const oneFactor = await signIn(root.email);
  expect(await openTo(oneFactor, "PASSKEY_REQUIRED")).toEqual(["user.profile", "user.security", "user.events"]);
  expect(await outcome(oneFactor.caller.auth.logoutAll())).toBe("ok");
  expect(await outcome((await newUser()).caller.admin.stats())).toBe("ADMIN_REQUIRED");
});

test("the policy holds on a host's routes, code and streams from the very next request", async () => {
  const { auth, newUser, serve, addTotp } = await withFactors({ secondFactorFor: "admins" });
  const api = await serve((app) =>
    app.get("/api/own", auth.verificarToken, (_req, res) => res.json({})).use("/api", auth.router),
  );
  const t = initTRPC.create();
  const guarded = t.procedure.concat(protectedProcedure);
  const router = t.router({
    read: guarded.query(() => 1),
    idle: guarded.subscription(async function* () {
      yield await new Promise(() => {});
    }),
  });
  const host = ({ token }) => t.createCallerFactory(router)(auth.createContext({ token }));
  const verdicts = async (holder) => [
    (await api.get("/own", holder)).code ?? "ok",
    await outcome(host(holder).read()),
    await outcome(auth.authenticate(holder.token)),
    await outcome(auth.watch(holder.token).next()),
    (await auth.getUser(holder.token)) ? "ok" : SETUP,
    (await getUser({ url: api.url, headers: { authorization: `Bearer ${holder.token}` } })) ? "ok" : SETUP,
  ];

  const ana = await newUser();
  expect(tally(await verdicts(ana))).toEqual({ ok: 6 });
  const watching = auth.watch(ana.token);
  await watching.next();
  const subscribed = outcome((await host(ana).idle())[Symbol.asyncIterator]().next());
  await auth.users.setRole(ana.id, "admin");
  expect(tally(await verdicts(ana))).toEqual({ [SETUP]: 6 });
  expect([await subscribed, (await watching.next()).value.type, await outcome(watching.next())]).toEqual([
    SETUP,
    "role",
    SETUP,
  ]);
  expect(tally(await verdicts(await addTotp(ana)))).toEqual({ ok: 6 });
});

test("a policy that nobody can meet is named at the start", async () => {
  const { logs } = await withFactors({ secondFactorFor: "admins", features: [] });
  await expect.poll(() => logs).toMatchObject([{ message: expect.stringContaining("SECOND_FACTOR_FOR") }]);
});

describeEachStore("under the policy", (kind) => {
  test("of two first factors that come at once, one is refused", async () => {
    const one = await withFactors({ kind, secondFactorFor: "all" });
    const ana = await one.newUser();
    const sessions = [ana, await (await one.instance()).signIn(ana.email)].map(({ caller }) => caller.user.passkeys);
    const responses = await Promise.all(
      sessions.map(async (session) => authenticator().create((await session.start()).options)),
    );
    expect(
      tally(await Promise.all(sessions.map((session, n) => outcome(session.add({ response: responses[n] }))))),
    ).toEqual({ ok: 1, PASSKEY_REQUIRED: 1 });
  });

  test("the last factor stays, though both go at once", async () => {
    const one = await withFactors({ kind, secondFactorFor: "all" });
    const ana = await one.addTotp(await one.addPasskey(await one.newUser()));
    const elsewhere = (await one.instance()).holding(ana, ana);
    const removals = [ana.caller.user.totp.remove(), elsewhere.caller.user.passkeys.remove({ id: ana.passkey.id })];
    expect(tally(await Promise.all(removals.map(outcome)))).toEqual({ ok: 1, LAST_WAY_IN: 1 });
  });

  test("an admin resets the factors of those whom they outrank, which ends their tokens", async () => {
    const { auth, newUser, addPasskey, addTotp, withPasskey, signIn, notices } = await withFactors({
      kind,
      secondFactorFor: "admins",
    });
    const [admin, peer] = [await addPasskey(await newUser({ rol: "admin" })), await newUser({ rol: "admin" })];
    const ana = await addTotp(await addPasskey(await newUser()));
    const { users } = admin.caller.admin;
    for (const { id } of [admin, peer]) expect(await outcome(users.resetSecondFactor({ id }))).toBe("FORBIDDEN_TARGET");
    expect(await outcome(auth.users.resetSecondFactor(admin.id, { by: ana.id }))).toBe("FORBIDDEN_TARGET");
    expect(await users.security({ id: ana.id })).toMatchObject({ totp: true, recoveryCodesLeft: 10, passkeys: [{}] });
    await users.resetSecondFactor({ id: ana.id });
    expect(await users.security({ id: ana.id })).toMatchObject({ totp: false, passkeys: [] });
    expect(await Promise.all([auth.authenticate(ana.token), withPasskey(ana), signIn(ana.email)].map(outcome))).toEqual(
      ["TOKEN_INVALID", "PASSKEY_FAILED", "ok"],
    );
    await expect
      .poll(() => notices.at(-1))
      .toMatchObject({ to: ana.email, subject: expect.stringMatching(/administrator removed/) });
  });
});

describeEachStore("the holder of the mailbox", (kind) => {
  async function withGoogle(person) {
    const google = Object.assign(await googleStandIn(), { person });
    const context = await withFactors({ kind, google: google.options, backUrl: "http://app.example.com" });
    const api = await context.serve();
    const throughGoogle = async () =>
      context.holding(
        {},
        { token: new URL((await googleVisitor(api).signIn()).location).hash.slice("#token=".length) },
      );
    return { ...context, throughGoogle };
  }

  test("loses by recovery the passkeys and links of the last 7 days, and is told which", async () => {
    const clock = stopClock();
    const { newUser, addPasskey, signIn, recover, withPasskey, notices, throughGoogle } = await withGoogle({
      ...LUIS,
      hd: "example.com",
    });
    const old = await addPasskey(await newUser({ email: LUIS.email }), { name: "Old" });
    clock.advance(7 * DAY);
    const planted = await addPasskey(await signIn(old.email), { name: "<b>New</b>" });
    await throughGoogle();
    await recover(old.email);
    expect([await outcome(withPasskey(old)), await outcome(withPasskey(planted))]).toEqual(["ok", "PASSKEY_FAILED"]);
    expect((await (await signIn(old.email, NEW_PASSWORD)).caller.user.security()).identities).toEqual([]);
    await expect.poll(() => notices.at(-1).text).toContain("we removed: the passkey “<b>New</b>”, the link to Google.");
    expect(notices.at(-1).html).not.toContain("<b>");
  });

  test("strips no factor that guards the account", async () => {
    const { newUser, addPasskey, addTotp, recover, withPasskey } = await withFactors({
      kind,
      secondFactorFor: "admins",
    });
    for (const user of [
      await addTotp(await addPasskey(await newUser())),
      await addPasskey(await newUser({ rol: "admin" })),
    ]) {
      await recover(user.email);
      expect(await outcome(withPasskey(user))).toBe("ok");
    }
  });

  test("takes by a code, once, all that the creator of an unvouched account had", async () => {
    const clock = stopClock();
    const { auth, addPasskey, withCode, withPasskey, holding, signIn, throughGoogle, notices } = await withGoogle(LUIS);
    const creator = await addPasskey(await throughGoogle());
    await creator.caller.user.setFirstPassword({ password: NEW_PASSWORD });
    clock.advance(30 * DAY);
    const held = await signIn(LUIS.email, NEW_PASSWORD);
    const owner = holding({}, await withCode(LUIS.email));
    expect(await owner.caller.user.security()).toMatchObject({ hasPassword: false, passkeys: [], identities: [] });
    expect(await outcome(auth.authenticate(held.token))).toBe("TOKEN_INVALID");
    await expect.poll(() => notices.at(-1).text).toContain("the password, the passkey “Passkey”, the link to Google");

    const own = await addPasskey(owner);
    await withCode(LUIS.email);
    expect([await outcome(withPasskey(own)), await outcome(auth.authenticate(own.token))]).toEqual(["ok", "ok"]);
  });

  test("is the owner from the moment that they pass the second step too", async () => {
    const { auth, addTotp, withCode, second, throughGoogle } = await withGoogle(LUIS);
    const { recoveryCodes } = await addTotp(await throughGoogle());
    const { token } = await second((await errorOf(withCode(LUIS.email))).ticket, recoveryCodes[0]);
    expect([await outcome(withCode(LUIS.email)), await outcome(auth.authenticate(token))]).toEqual([
      "SECOND_FACTOR_REQUIRED",
      "ok",
    ]);
  });

  test("takes nothing by a code from an account that Google vouched for", async () => {
    const { addPasskey, withCode, throughGoogle } = await withGoogle({ ...LUIS, hd: "example.com" });
    const { caller } = await addPasskey(await throughGoogle());
    await withCode(LUIS.email);
    expect(await caller.user.security()).toMatchObject({ passkeys: [{}], identities: [{ provider: "google" }] });
  });
});
