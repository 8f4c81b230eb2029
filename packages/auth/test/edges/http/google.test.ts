import { expect, test } from "vitest";
import { googleStandIn, googleVisitor, LUIS } from "../../../../../test-support/google.ts";
import { codeIn, library, MINUTE, PASSWORD, stopClock } from "../../../../../test-support/library.ts";
import { times } from "../../../../../test-support/scratch.ts";
import { describeEachStore } from "../../../../../test-support/stores.ts";

const FRONT = "https://app.example";

async function withGoogle({ tokenInQuery, trustEmail, ...options } = {}) {
  const google = await googleStandIn();
  const context = await library({
    backUrl: "http://auth.example",
    google: { ...google.options, tokenInQuery, trustEmail },
    ...options,
  });
  const api = await context.serve();
  return { ...context, google, api, visitor: googleVisitor(api) };
}

test("the start asks for profile and email with state and PKCE, and its cookie is no token", async () => {
  const { api, visitor } = await withGoogle();
  expect(Object.fromEntries((await visitor.begin()).searchParams)).toEqual({
    response_type: "code",
    client_id: "client",
    scope: "profile email",
    redirect_uri: "http://auth.example/api/auth/google/callback",
    code_challenge_method: "S256",
    code_challenge: expect.stringMatching(/^[\w-]{43}$/),
    state: expect.stringMatching(/^[\w-]{22}$/),
  });
  expect((await api.profile([...visitor.jar.values()][0])).code).toBe("TOKEN_INVALID");
});

describeEachStore("Google sign-in", (kind) => {
  test("creates one account, on any instance, and then knows it by its sub", async () => {
    const { api, google, store, visitor } = await withGoogle({ kind });
    const other = await (await library({ store, backUrl: "http://auth.example", google: google.options })).serve();
    const returns = await times(3, async () => visitor.consent(await visitor.begin()));
    const replies = await Promise.all(returns.map((query) => visitor.finish(query, other)));
    const { usuario, token } = replies[0].body;
    expect(replies.map(({ body }) => body.usuario.id)).toEqual(Array(3).fill(usuario.id));
    expect(usuario).toMatchObject({ email: LUIS.email, nombre: "Luis", authProvider: "google", perfilCompleto: false });
    expect((await api.profile(token)).status).toBe(200);

    google.person = { sub: LUIS.sub, email: "changed@example.com" };
    expect((await visitor.signIn()).body.usuario.id).toBe(usuario.id);
    await store.users.update(usuario.id, { status: "banned" });
    expect((await visitor.signIn()).body).toMatchObject({ banned: true });
  });

  test("links an account only by a verified address that no other sub holds", async () => {
    const { api, google, visitor, newUser } = await withGoogle({ kind });
    const { id } = await newUser({ email: LUIS.email });
    for (const email_verified of [false, "false", undefined]) {
      google.person = { ...LUIS, email_verified };
      expect((await visitor.signIn()).code).toBe("GOOGLE_FAILED");
    }
    google.person = { ...LUIS, email: "Luis@Example.com", hd: "example.com" };
    expect((await visitor.signIn()).body.usuario.id).toBe(id);
    google.person = { ...LUIS, sub: "999", hd: "example.com" };
    expect((await visitor.signIn()).code).toBe("GOOGLE_FAILED");
    expect((await api.login(LUIS.email, PASSWORD)).status).toBe(200);
  });

  test.each([
    ["luis@example.com", false, "LINK_REQUIRED"],
    ["luis@gmail.com.example", false, "LINK_REQUIRED"],
    ["made.up.luis@gmail.com", false, null],
    ["made.up.luis@googlemail.com", false, null],
    ["luis@example.com", true, null],
  ])("the account of %s, with trustEmail %s, answers %s, and a link is audited", async (email, trustEmail, code) => {
    const { google, visitor, newUser, store } = await withGoogle({ kind, trustEmail });
    const { id } = await newUser({ email, rol: "superadmin" });
    google.person = { ...LUIS, email, hd: "" };
    expect((await visitor.signIn()).code).toBe(code);
    expect((await store.audit.list({ type: "link" }, { limit: 9 })).items).toMatchObject(
      code ? [] : [{ targetId: id }],
    );
  });

  test("recovery takes an account back from whoever once held its mailbox", async () => {
    const { google, visitor, anonymous, mails } = await withGoogle({ kind });
    await visitor.signIn();
    await anonymous.auth.recovery.start(LUIS);
    await expect.poll(() => mails.length).toBe(1);
    await anonymous.auth.recovery.reset({ ...LUIS, codigo: codeIn(mails[0]), password: PASSWORD });
    expect((await visitor.signIn()).code).toBe("LINK_REQUIRED");
    google.person = { ...LUIS, hd: "example.com" };
    expect((await visitor.signIn()).status).toBe(200);
  });
});

test.each([
  [{ given_name: undefined }, "Luis Peña"],
  [{ given_name: "", name: undefined }, "luis"],
])("with %j the name is %s", async (claims, nombre) => {
  const { google, visitor } = await withGoogle();
  google.person = { ...LUIS, ...claims };
  expect((await visitor.signIn()).body.usuario.nombre).toBe(nombre);
});

test.each([null, "text", {}, { ...LUIS, sub: { $ne: null } }])("user info of %j fails cleanly", async (person) => {
  const { google, visitor } = await withGoogle();
  google.person = person;
  expect((await visitor.signIn()).code).toBe("GOOGLE_FAILED");
});

test("a callback counts only in the browser that started it, with its own code, for ten minutes", async () => {
  const clock = stopClock();
  const { api, visitor } = await withGoogle();
  const stranger = googleVisitor(api);
  const [own, strangers] = [
    await visitor.consent(await visitor.begin()),
    await stranger.consent(await stranger.begin()),
  ];
  expect((await visitor.finish(strangers)).code).toBe("GOOGLE_FAILED");
  const injected = `?code=${new URLSearchParams(strangers).get("code")}&state=${new URLSearchParams(own).get("state")}`;
  expect((await visitor.finish(injected)).code).toBe("GOOGLE_FAILED");
  expect((await visitor.finish("")).code).toBe("GOOGLE_FAILED");
  clock.advance(10 * MINUTE);
  expect((await visitor.finish(own)).code).toBe("GOOGLE_FAILED");
});

test("two tabs each return to their own page, and abandoned attempts do not pile up", async () => {
  const { visitor } = await withGoogle({ frontUrls: [FRONT] });
  const [first, second] = [await visitor.begin(`?redirect=${FRONT}/a`), await visitor.begin(`?redirect=${FRONT}/b`)];
  expect((await visitor.finish(await visitor.consent(second))).location).toMatch(`${FRONT}/b#token=ey`);
  expect((await visitor.finish(await visitor.consent(first))).location).toMatch(`${FRONT}/a#token=ey`);
  for (let attempt = 0; attempt < 9; attempt++) await visitor.begin();
  expect(visitor.jar.size).toBe(4);
});

test("Cancel then Back works, and a reload after success returns to the app with no second token", async () => {
  const { visitor } = await withGoogle({ frontUrls: [FRONT] });
  const asked = await visitor.begin(`?redirect=${encodeURIComponent(`${FRONT}/map?x=1`)}`);
  const cancelled = await visitor.finish(`?error=access_denied&state=${asked.searchParams.get("state")}`);
  expect(cancelled.location).toBe(`${FRONT}/map?x=1&error=GOOGLE_DENIED`);
  const query = await visitor.consent(asked);
  expect((await visitor.finish(query)).location).toMatch(`${FRONT}/map?x=1#token=ey`);
  expect((await visitor.finish(query)).location).toBe(`${FRONT}/map?x=1&error=GOOGLE_FAILED`);
});

test("the token goes in the fragment, the query or the cookie, as asked", async () => {
  const { visitor } = await withGoogle({ frontUrls: [`${FRONT}/`] });
  expect((await visitor.signIn()).location).toMatch(`${FRONT}/auth/google/success#token=ey`);
  expect((await visitor.finish("?error=server_error")).location).toBe(`${FRONT}/login?error=GOOGLE_FAILED`);
  expect((await visitor.signIn("?mode=cookie&redirect=http://auth.example/x")).location).toBe("http://auth.example/x");
  expect((await visitor.get("/user/perfil")).status).toBe(200);
  const inQuery = await withGoogle({ frontUrls: [FRONT], tokenInQuery: true });
  expect((await inQuery.visitor.signIn()).location).toMatch(`${FRONT}/auth/google/success?token=ey`);
});

test("a redirect to any other origin is refused", async () => {
  const { visitor } = await withGoogle({ frontUrls: [FRONT] });
  const foreign = [
    `${FRONT}.evil.example`,
    `${FRONT}@evil.example`,
    "//evil.example",
    "/path",
    `blob:${FRONT}/x`,
    "javascript:1",
    `${FRONT}/${"x".repeat(1000)}`,
  ];
  for (const redirect of foreign)
    expect((await visitor.get(`/auth/google?${new URLSearchParams({ redirect })}`)).code).toBe("VALIDATION");
});

test("both legs spend the strict limit, and without credentials Google is off", async () => {
  const { visitor } = await withGoogle({ authRateLimitMax: 2, frontUrls: [FRONT] });
  await visitor.signIn();
  expect((await visitor.get("/auth/google")).location).toBe(`${FRONT}/login?error=RATE_LIMITED`);
  expect((await visitor.get(`/auth/google?redirect=${FRONT}/in`)).location).toBe(`${FRONT}/in?error=RATE_LIMITED`);
  const off = await (await library({ frontUrls: [FRONT] })).serve();
  for (const path of ["/auth/google", "/auth/google/callback"])
    expect((await off.get(path)).body.code).toBe("GOOGLE_NOT_CONFIGURED");
});

test("the general limit and a store that is down return the browser to its app, on either leg", async () => {
  const { visitor, store } = await withGoogle({ frontUrls: [FRONT], apiRateLimitMax: 3 });
  const query = await visitor.consent(await visitor.begin(`?redirect=${FRONT}/in`));
  await store.close();
  for (const code of ["UNAVAILABLE", "RATE_LIMITED"]) {
    expect((await visitor.get("/auth/google")).location).toBe(`${FRONT}/login?error=${code}`);
    expect((await visitor.finish(query)).location).toBe(`${FRONT}/in?error=${code}`);
  }
});

test("Google's own error code reaches the log, and its text does not", async () => {
  const { google, visitor, logs } = await withGoogle();
  google.service.once("beforeResponse", (reply) => {
    Object.assign(reply, { statusCode: 401, body: { error: "invalid_client", error_description: "s3cret" } });
  });
  await visitor.signIn();
  for (const error of ["admin_policy_enforced", "s3cret text"]) await visitor.finish(`?error=${error}`);
  expect(logs.map(({ cause }) => cause)).toEqual([
    "/token answered 401 invalid_client",
    "Google answered admin_policy_enforced",
    "Google answered with no error code",
  ]);
});
