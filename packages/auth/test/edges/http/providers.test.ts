import { generateKeyPairSync } from "node:crypto";
import express from "express";
import { expect, onTestFinished, test, vi } from "vitest";
import { APP, withFactors } from "../../../../../test-support/factors.ts";
import { googleStandIn, googleVisitor, LUIS } from "../../../../../test-support/google.ts";
import { DAY, isFetchShell, MINUTE, NEW_PASSWORD, outcome, stopClock } from "../../../../../test-support/library.ts";
import {
  appleStandIn,
  CREDENTIALS,
  EVA,
  githubStandIn,
  issuerStandIn,
  MICROSOFT,
  microsoftStandIn,
  s256,
} from "../../../../../test-support/providers.ts";
import { freePort, tally, times } from "../../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";

const VERIFIER = "a verifier that only this browser knows";
const BACK = "http://app.example.com";

/** `through(name)` signs in, and gives the error's code or else the user. */
async function served(options, base) {
  const context = await (base?.instance ?? withFactors)({ backUrl: BACK, ...options });
  const api = await context.serve();
  const visitor = (name) => googleVisitor(api, `/auth/oauth/${name}`);
  const fragmentOf = ({ location }) => Object.fromEntries(new URLSearchParams(new URL(location).hash.slice(1)));
  async function through(name) {
    const reply = await visitor(name).signIn();
    return reply.code ?? context.holding(await context.auth.authenticate(fragmentOf(reply).token), fragmentOf(reply));
  }
  const proofFrom = async (name) =>
    fragmentOf(await visitor(name).signIn(`?intent=link&challenge=${s256(VERIFIER)}&redirect=${APP}/me`)).link;
  const link = async ({ caller }, name) =>
    outcome(caller.user.identities.add({ proof: await proofFrom(name), verifier: VERIFIER }));
  return { ...context, api, visitor, through, proofFrom, link };
}

async function atWork(options) {
  const [work, school] = [await issuerStandIn(), await issuerStandIn({ path: "/realms/a" })];
  return { work, school, ...(await served({ oidc: { work: work.options, school: school.options }, ...options })) };
}

describeEachStore("an issuer's person", (kind) => {
  test("is known by issuer and sub, under first sign-ins at once on two instances too", async () => {
    const one = await atWork({ kind });
    const { work, school, auth } = one;
    const instances = [one, await served({}, one)];
    const visitors = await times(6, (n) => instances[n % 2].visitor("work"));
    const answers = [];
    for (const [n, visitor] of visitors.entries()) {
      work.person = { ...EVA, email: `eva${n % 3}@example.com` };
      answers.push(await visitor.consent(await visitor.begin()));
    }
    expect(tally(await times(6, async (n) => (await visitors[n].finish(answers[n])).code))).toEqual({ null: 6 });
    const { usuarios } = await auth.users.list();
    expect(usuarios).toMatchObject([{ nombre: "Eva", authProvider: "local" }]);

    school.person = { ...EVA, email: usuarios[0].email };
    expect(await one.through("school")).toBe("LINK_REQUIRED");
    work.person = { ...EVA, sub: "EVA-1" };
    expect((await one.through("work")).id).not.toBe(usuarios[0].id);

    work.person = { sub: EVA.sub };
    const renamed = await served({ oidc: { office: { ...work.options, issuer: `${work.url}/` } } }, one);
    const { id, caller } = await renamed.through("office");
    expect([id, (await caller.user.security()).identities]).toMatchObject([usuarios[0].id, [{ provider: "office" }]]);
    await auth.users.delete(id);
    work.person = { ...EVA, email: "again@example.com" };
    expect((await one.through("work")).email).toBe("again@example.com");
  });

  test("is linked by a proof that works once, to one account, and unlinked for good", async () => {
    const one = await atWork({ kind });
    const trusting = await served({ oidc: { work: { ...one.work.options, trustEmail: true } } }, one);
    const [eva, ana] = [await one.newUser({ email: EVA.email }), await one.newUser()];
    const add = ({ caller }, proof, verifier = VERIFIER) => outcome(caller.user.identities.add({ proof, verifier }));
    const proof = await one.proofFrom("work");
    expect([
      await add(eva, proof, "another"),
      await add(eva, eva.token),
      await outcome(one.auth.authenticate(proof)),
    ]).toEqual(["PROVIDER_FAILED", "PROVIDER_FAILED", "TOKEN_INVALID"]);
    expect(tally(await Promise.all([eva, trusting.holding(eva, eva)].map((holder) => add(holder, proof))))).toEqual({
      ok: 1,
      PROVIDER_FAILED: 1,
    });
    expect([await one.link(ana, "work"), (await one.through("work")).id]).toEqual(["IDENTITY_TAKEN", eva.id]);
    one.work.person = { sub: "second" };
    expect(await one.link(eva, "work")).toBe("IDENTITY_TAKEN");
    const proofs = await times(2, () => one.proofFrom("school"));
    expect(tally(await times(2, (n) => add([eva, ana][n], proofs[n])))).toEqual({ ok: 1, IDENTITY_TAKEN: 1 });

    one.work.person = EVA;
    await eva.caller.user.identities.remove({ provider: "work" });
    expect([
      await trusting.through("work"),
      await outcome(eva.caller.user.identities.remove({ provider: "work" })),
    ]).toEqual(["LINK_REQUIRED", "NOT_FOUND"]);
    expect([await one.link(eva, "work"), (await trusting.through("work")).id]).toEqual(["ok", eva.id]);
    await expect
      .poll(() => one.notices.map(({ text }) => text.split("\n")[0]))
      .toContain("A sign-in provider was unlinked from your account. It is Work.");
  });

  test("keeps the last way in, and a provider that is no longer configured is none", async () => {
    const one = await atWork({ kind });
    const eva = await one.through("work");
    await one.link(eva, "school");
    const { caller } = (await served({ oidc: { work: one.work.options } }, one)).holding(eva, eva);
    expect(await outcome(caller.user.identities.remove({ provider: "work" }))).toBe("LAST_WAY_IN");
    expect(
      tally(
        await Promise.all(
          ["work", "school"].map((provider) => outcome(eva.caller.user.identities.remove({ provider }))),
        ),
      ),
    ).toEqual({ ok: 1, LAST_WAY_IN: 1 });
  });
});

test("an address counts only as verified by the ID token, or else by userinfo", async () => {
  const { work, through } = await atWork();
  const { email } = EVA;
  const unverified = [
    {},
    { email },
    { email, email_verified: "false" },
    { email_verified: false, userinfo: { email, email_verified: true } },
    { email_verified: true },
    { email_verified: true, userinfo: { email, email_verified: false } },
    { email: "\u212Aate@example.com", email_verified: true },
    { email: `${email}\u200b`, email_verified: true },
  ];
  for (const claims of unverified) {
    work.person = { sub: "1", ...claims };
    expect(await through("work"), JSON.stringify(claims)).toBe("EMAIL_NOT_VERIFIED");
  }
  work.person = { sub: "1", email: "boss@example.com", userinfo: { email, email_verified: true, name: "E\u0000va" } };
  expect(await through("work")).toMatchObject({ email, nombre: "eva" });
  work.person = { sub: "2", userinfo: { sub: "1", email: "x@example.com", email_verified: true } };
  expect(await through("work")).toBe("PROVIDER_FAILED");
});

test("a provider under a new name brings back no link that was removed, and no second person", async () => {
  const one = await atWork();
  const trusted = { ...one.work.options, trustEmail: true };
  const renamed = await served({ oidc: { office: trusted } }, one);
  const eva = await one.newUser({ email: EVA.email });
  await one.link(eva, "work");
  one.work.person = { ...EVA, sub: "another" };
  expect(await renamed.through("office")).toBe("PROVIDER_FAILED");
  await eva.caller.user.identities.remove({ provider: "work" });
  expect(await renamed.through("office")).toBe("LINK_REQUIRED");
});

test("under domains, only a trusted provider makes an account", async () => {
  const one = await atWork({ signUpDomains: ["example.com"] });
  expect(await one.through("work")).toBe("SIGN_UP_CLOSED");
  const trusting = await served({ oidc: { work: { ...one.work.options, trustEmail: true } } }, one);
  expect((await trusting.through("work")).email).toBe(EVA.email);
});

test("an ID token of another client, attempt, issuer, time or key is refused, and so is another provider's attempt", async () => {
  const { work, school, through, visitor, auth } = await atWork();
  const signedWith = generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey;
  for (const claim of [
    { aud: "other" },
    { nonce: "other" },
    { nonce: undefined },
    { iss: school.options.issuer },
    { exp: 1e9 },
    { signedWith },
  ]) {
    work.person = { ...EVA, ...claim };
    expect(await through("work"), Object.keys(claim)[0]).toBe("PROVIDER_FAILED");
  }
  work.person = EVA;
  const browser = visitor("work");
  const answer = await browser.consent(await browser.begin());
  expect((await browser.get(`/auth/oauth/school/callback${answer}`)).code).toBe("PROVIDER_FAILED");
  expect((await browser.finish(`${answer}&iss=${school.options.issuer}`)).code).toBe("PROVIDER_FAILED");
  expect([school.calls, (await auth.users.list()).total, (await browser.finish(answer)).code]).toEqual([[], 0, null]);
});

test("discovery and keys are fetched once, and a new key is followed at once", async () => {
  const { work, through } = await atWork();
  const fetched = () => tally(work.calls.filter((path) => /keys|well-known/.test(path)));
  for (let n = 0; n < 3; n++) await through("work");
  expect(fetched()).toEqual({ "/.well-known/openid-configuration": 1, "/keys": 1 });
  work.rotate();
  expect([(await through("work")).email, fetched()["/keys"]]).toEqual([EVA.email, 2]);
});

test("a provider that is down, wrong, endless or silent fails alone, and only its error's code is logged", async () => {
  const [work, plain] = [
    await issuerStandIn(),
    await issuerStandIn({ metadata: { token_endpoint: "http://example.com/token" } }),
  ];
  const others = {
    down: { issuer: `http://127.0.0.1:${await freePort()}` },
    other: (await issuerStandIn({ issuer: work.url })).options,
    wrong: { ...work.options, clientSecret: "no" },
    plain: plain.options,
  };
  const oidc = Object.fromEntries(
    Object.entries({ ...others, work: work.options }).map(([name, options]) => [name, { ...CREDENTIALS, ...options }]),
  );
  const { api, through, logs, visitor } = await served({ oidc });
  for (const name of ["down", "other"])
    expect((await api.get(`/auth/oauth/${name}`)).headers.get("location")).toBe(`${APP}/login?error=PROVIDER_FAILED`);
  for (const name of ["wrong", "plain"]) expect(await through(name)).toBe("PROVIDER_FAILED");
  for (const answer of [
    (res) => res.write("s3cret".repeat(1e6)),
    (res) => res.type("json").send("s3cret"),
    (res) => res.redirect("/keys") ?? true,
  ]) {
    work.fault = (req, res) => req.path === "/token" && (answer(res) || true);
    expect(await through("work")).toBe("PROVIDER_FAILED");
  }
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  work.fault = (req) => req.path === "/token" && vi.advanceTimersByTime(10_000);
  expect(await through("work")).toBe("PROVIDER_FAILED");
  vi.useRealTimers();
  await visitor("work").finish("?error=login_required&error_description=s3cret");

  const logged = JSON.stringify(logs);
  for (const cause of [
    "401 invalid_client",
    "not https",
    "over 1048576 bytes",
    "took over",
    "login_required",
    "issuer does not match",
  ])
    expect(logged).toContain(cause);
  expect(logged).not.toContain("s3cret");
  work.fault = undefined;
  expect((await through("work")).email).toBe(EVA.email);
});

test("the attempt comes back beside the token, the ticket, the proof or the error", async () => {
  const clock = stopClock();
  const { visitor, through, addTotp, proofFrom, newUser, api } = await atWork();
  const back = async (query = "") =>
    (await visitor("work").signIn(`?attempt=abc${query}`)).location.replace(/=ey[\w.-]+/, "=…").slice(APP.length);
  expect([await back(), await back("&mode=cookie")]).toEqual([
    "/auth/success#token=…&attempt=abc",
    "/auth/success#attempt=abc",
  ]);
  await addTotp(await through("work"));
  expect(await back()).toBe("/login?error=SECOND_FACTOR_REQUIRED&attempt=abc#ticket=…&attempt=abc");
  expect(await back(`&intent=link&challenge=${s256(VERIFIER)}&redirect=${APP}/me`)).toBe("/me#link=…&attempt=abc");
  const browser = visitor("work");
  const state = (await browser.begin("?attempt=abc")).searchParams.get("state");
  expect((await browser.finish(`?error=access_denied&state=${state}`)).location).toBe(
    `${APP}/login?error=PROVIDER_DENIED&attempt=abc`,
  );
  for (const query of ["attempt=<b>", "intent=link", `intent=link&challenge=${s256("")}`, "intent=other"])
    expect((await api.get(`/auth/oauth/work?${query}`)).code).toBe("VALIDATION");

  const [proof, { caller }] = [await proofFrom("school"), await newUser()];
  clock.advance(5 * MINUTE);
  expect(await outcome(caller.user.identities.add({ proof, verifier: VERIFIER }))).toBe("PROVIDER_FAILED");
});

test("bad settings are refused by name, and a provider that is not configured leaves its path to the host", async () => {
  const refusal = (options) => expect(withFactors({ backUrl: BACK, ...options })).rejects;
  for (const issuer of ["http://example.com", "https://example.com/.well-known/openid-configuration", "example.com"])
    await refusal({ oidc: { a: { ...CREDENTIALS, issuer } } }).toThrow(/oidc.a.issuer: expected/);
  for (const name of ["google", "passkey", "Work", "a/b"])
    await refusal({ oidc: { [name]: { ...CREDENTIALS, issuer: APP } } }).toThrow(/expected a name/);
  await refusal({ microsoft: CREDENTIALS }).toThrow(/microsoft.tenant/);
  await refusal({ apple: { clientId: "a", teamId: "b", keyId: "c", privateKey: "AuthKey.p8" } }).toThrow(
    /apple.privateKey/,
  );
  await refusal({ github: CREDENTIALS, backUrl: undefined }).toThrow(/backUrl/);
  expect((await (await served({})).api.get("/auth/oauth/github")).text).toContain(
    isFetchShell ? "NOT_CONFIGURED" : "Cannot GET",
  );
  expect((await (await served({ ownsPrefix: true })).api.get("/auth/oauth/github")).code).toBe("NOT_CONFIGURED");
  const { api } = await served({ github: CREDENTIALS, features: [] });
  expect((await api.get(`/auth/oauth/github?intent=link&challenge=${s256("")}&redirect=${APP}`)).code).toBe(
    "NOT_CONFIGURED",
  );
  expect((await api.get("/auth/oauth/github")).headers.get("location")).toMatch(
    /^https:\/\/github.com\/login\/oauth\/authorize\?/,
  );
});

test("Google answers beside the others with its own callback, and links on purpose", async () => {
  const google = await googleStandIn();
  const { anonymous, visitor, through, link, newUser, store } = await atWork({ google: google.options });
  expect((await anonymous.auth.config()).providers.map(({ label }) => label)).toEqual(["Google", "Work", "School"]);
  expect((await visitor("google").begin()).searchParams.get("redirect_uri")).toBe(`${BACK}/api/auth/google/callback`);
  const luis = await newUser({ email: LUIS.email });
  expect([await through("google"), await link(luis, "google"), (await through("google")).id]).toEqual([
    "LINK_REQUIRED",
    "ok",
    luis.id,
  ]);
  expect((await store.users.findAccount("id", luis.id)).googleId).toBe(LUIS.sub);
  await luis.caller.user.identities.remove({ provider: "google" });
  google.person = { ...LUIS, hd: "example.com" };
  expect(await through("google")).toBe("LINK_REQUIRED");
});

test("GitHub's user is its numeric id, with its primary address if that is verified", async () => {
  const github = await githubStandIn();
  const one = await served({ github: github.options });
  const eva = await one.through("github");
  expect(eva).toMatchObject({ email: "eva@example.com", nombre: "eva" });
  github.person = { id: 42, login: "renamed", emails: [] };
  expect((await one.through("github")).id).toBe(eva.id);
  github.person = {
    id: 43,
    login: "eva",
    emails: [
      { email: "a@example.com", primary: true, verified: false },
      { email: "b@example.com", primary: false, verified: true },
    ],
  };
  expect(await one.through("github")).toBe("EMAIL_NOT_VERIFIED");
  const wrong = await served({ github: { ...github.options, clientSecret: "no" } });
  expect([await wrong.through("github"), wrong.logs.map(({ cause }) => cause)]).toEqual([
    "PROVIDER_FAILED",
    expect.arrayContaining([expect.stringMatching(/200 incorrect_client_credentials$/)]),
  ]);
});

test("Microsoft's address counts by xms_edov alone, and its issuer must be its tenant", async () => {
  const [common, own] = [await microsoftStandIn("common"), await microsoftStandIn("t1")];
  const [anyTenant, oneTenant] = [
    await served({ microsoft: common.options }),
    await served({ microsoft: own.options }),
  ];
  let count = 0;
  async function as(standIn, { through }, tid, claims) {
    standIn.person = {
      sub: "same",
      email: `e${++count}@example.com`,
      tid,
      iss: `${MICROSOFT}/${tid}/v2.0`,
      xms_edov: true,
      ...claims,
    };
    const result = await through("microsoft");
    return result.email ?? result;
  }
  for (const xms_edov of [true, "true", "1"])
    expect(await as(common, anyTenant, `t${count}`, { xms_edov })).toBe(`e${count}@example.com`);
  for (const xms_edov of [false, "0", undefined])
    expect(await as(common, anyTenant, "new", { xms_edov, email_verified: true })).toBe("EMAIL_NOT_VERIFIED");
  expect(await as(common, anyTenant, "evil", { iss: `${MICROSOFT}/t1/v2.0` })).toBe("PROVIDER_FAILED");
  expect([await as(own, oneTenant, "t2"), await as(own, oneTenant, "t1", { tid: "t2" })]).toEqual([
    "PROVIDER_FAILED",
    "PROVIDER_FAILED",
  ]);
  expect(await as(own, oneTenant, "t1")).toBe(`e${count}@example.com`);
});

test.each([
  ["none", (_req, _res, next) => next()],
  ["a form parser", express.urlencoded()],
])("a callback's form is relayed to its GET behind the host's parser (%s)", async (_name, parser) => {
  const { auth, serve } = await served({ apple: (await appleStandIn()).options });
  const api = await serve((app) => app.use(parser).use("/api", auth.router));
  const raw = "error=user_cancelled_authorize&state=a%0D%0Ab&id_token=secret";
  const reply = await api.call("POST", "/auth/oauth/apple/callback", {
    raw,
    headers: { "content-type": "application/x-www-form-urlencoded" },
  });
  expect([reply.status, reply.headers.get("location")]).toEqual([
    303,
    "?state=a%0D%0Ab&error=user_cancelled_authorize",
  ]);
  expect((await api.get(`/auth/oauth/apple/callback${reply.headers.get("location")}`)).code).toBe("PROVIDER_DENIED");
});

describeEachStore("a reclaim that a factor has put off", (kind) => {
  async function squatted() {
    const one = await atWork({ kind });
    const squatter = await one.addTotp(await one.through("work"));
    await one.recover(EVA.email);
    const again = async () => {
      const ticket = (await one.visitor("work").signIn()).location.match(/ticket=([^&]+)/)[1];
      return one.holding(squatter, await one.second(ticket, squatter.recoveryCodes[0]));
    };
    return { ...one, squatter, again };
  }

  test("is carried out when an admin resets the factor, though the squatter has signed in since", async () => {
    const { auth, squatter, again, through, signIn, notices } = await squatted();
    await again();
    await auth.users.resetSecondFactor(squatter.id);
    expect([await through("work"), await outcome(signIn(EVA.email, NEW_PASSWORD))]).toEqual(["LINK_REQUIRED", "ok"]);
    await expect.poll(() => notices.at(-1).text).toContain("the link to Work");
  });

  test("is carried out when the squatter removes the factor", async () => {
    const { again, through } = await squatted();
    const { caller } = await again();
    await caller.user.totp.remove();
    expect([await outcome(caller.user.profile()), await through("work")]).toEqual(["TOKEN_INVALID", "LINK_REQUIRED"]);
  });

  test("is dropped once one person has shown both the mailbox and the factor", async () => {
    const { auth, squatter: owner, second, ticketFor, through } = await squatted();
    await second(await ticketFor(owner, NEW_PASSWORD), owner.recoveryCodes[0]);
    await auth.users.resetSecondFactor(owner.id);
    expect((await through("work")).id).toBe(owner.id);
  });

  test("removes a link that a thief planted, however late the reset comes", async () => {
    const clock = stopClock();
    const { auth, newUser, link, addTotp, recover, through } = await atWork({ kind });
    const thief = await newUser({ email: EVA.email });
    await link(thief, "work");
    await addTotp(thief);
    await recover(EVA.email);
    clock.advance(30 * DAY);
    await auth.users.resetSecondFactor(thief.id);
    expect(await through("work")).toBe("LINK_REQUIRED");
  });
});

async function trusting(standIn, options, base) {
  const work = await issuerStandIn(standIn);
  return { work, ...(await served({ oidc: { work: { ...work.options, trustEmail: true } }, ...options }, base)) };
}

describeEachStore("a trusted issuer", (kind) => {
  const linksOf = async ({ store }, { id }) => (await store.users.findAccount("id", id)).security?.links ?? [];

  test("is linked only once the second step has passed, and only at the same address", async () => {
    const one = await trusting({}, { kind });
    const eva = await one.addTotp(await one.newUser({ email: EVA.email }));
    const ticket = async () => (await one.visitor("work").signIn()).location.match(/ticket=([^&]+)/)[1];
    const [early, late] = [await ticket(), await ticket()];
    await one.auth.users.setEmail(eva.id, "moved@example.com");
    expect([await outcome(one.second(early, eva.recoveryCodes[0])), await linksOf(one, eva)]).toEqual([
      "SIGN_IN_AGAIN",
      [],
    ]);
    await one.auth.users.setEmail(eva.id, EVA.email);
    await one.second(late, eva.recoveryCodes[0]);
    expect(await linksOf(one, eva)).toMatchObject([{ subject: EVA.sub }]);
  });

  test("is not linked past a ban, or past a passkey that the policy asks for", async () => {
    const one = await trusting({}, { kind, secondFactorFor: "all" });
    const eva = await one.newUser({ email: EVA.email });
    await one.auth.users.ban(eva.id);
    expect([await one.through("work"), await linksOf(one, eva)]).toEqual(["USER_BANNED", []]);
    await one.auth.users.unban(eva.id);
    await one.addPasskey(eva);
    expect([await outcome(one.through("work")), await linksOf(one, eva)]).toEqual(["PASSKEY_REQUIRED", []]);
  });

  test("that has moved replaces its old links, and an untrusted one can be linked again", async () => {
    const before = await trusting({}, { kind });
    const eva = await before.through("work");
    const after = await trusting({}, {}, before);
    expect((await after.through("work")).id).toBe(eva.id);
    expect(await linksOf(after, eva)).toMatchObject([{ issuer: after.work.url }]);
    after.work.person = { ...EVA, sub: "another" };
    expect(await after.through("work")).toBe("PROVIDER_FAILED");

    const untrusted = await served({ oidc: { work: (await issuerStandIn()).options } }, before);
    expect([await untrusted.through("work"), await untrusted.link(untrusted.holding(eva, eva), "work")]).toEqual([
      "LINK_REQUIRED",
      "ok",
    ]);
  });
});

test("trust covers a missing email_verified, and never a false one", async () => {
  const { work, through } = await trusting();
  for (const claims of [
    { email_verified: false },
    { email_verified: "false" },
    { userinfo: { email_verified: false } },
  ]) {
    work.person = { sub: "1", email: EVA.email, ...claims };
    expect(await through("work")).toBe("EMAIL_NOT_VERIFIED");
  }
  work.person = { sub: "1", email: EVA.email };
  expect((await through("work")).email).toBe(EVA.email);
});

test("an issuer that lists both ways of sending the secret and takes one is told which, and the log says how", async () => {
  const metadata = { token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"] };
  const one = await trusting({ metadata, isClient: ({ headers }) => Boolean(headers.authorization) });
  expect(await one.through("work")).toBe("PROVIDER_FAILED");
  expect(one.logs.map(({ cause }) => cause)).toContainEqual(
    expect.stringMatching(/client_secret_post.*OIDC_WORK_AUTH_METHOD.*invalid_client/),
  );
  const told = await served({ oidc: { work: { ...one.work.options, authMethod: "client_secret_basic" } } });
  expect((await told.through("work")).email).toBe(EVA.email);
});
