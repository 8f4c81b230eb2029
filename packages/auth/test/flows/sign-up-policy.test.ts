import { expect, test, vi } from "vitest";
import { googleStandIn, googleVisitor, LUIS } from "../../../../test-support/google.ts";
import { codeIn, library, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { newAccount } from "../../src/parts/users/user.ts";

const person = (email) => ({ nombre: "Eva", email, password: PASSWORD });

test.each([
  [{ signUp: "closed" }, "eva@acme.example", "SIGN_UP_CLOSED"],
  [{ signUpDomains: ["Acme.example"] }, "eva@ACME.example", "ok"],
  [{ signUpDomains: ["acme.example"] }, "eva@sub.acme.example", "SIGN_UP_CLOSED"],
  [{ signUpDomains: ["xn--pea-8ma.example"] }, "eva@peña.example", "ok"],
  [{ signUpDomains: ["acme.example"], signUp: () => false }, "eva@acme.example", "SIGN_UP_CLOSED"],
  [{ signUp: async () => true }, "eva@acme.example", "ok"],
  [{ signUp: () => "closed" }, "eva@acme.example", "SIGN_UP_CLOSED"],
  [{ signUp: () => JSON.parse("{") }, "eva@acme.example", "UNAVAILABLE"],
])("under policy %#, a sign-up and a resend answer alike for known addresses too", async (options, email, expected) => {
  const { anonymous, auth, mails } = await library({ codeCooldownS: 0, ...options });
  const { start, resend } = anonymous.auth.signUp;
  const answers = [await outcome(start(person(email))), await outcome(resend({ email }))];
  await auth.createUser(person(email));
  expect([...answers, await outcome(start(person(email))), mails.length]).toEqual([
    expected,
    expected,
    expected,
    expected === "ok" ? 3 : 0,
  ]);
  expect((await anonymous.auth.config()).signUp).toBe(options.signUp !== "closed");
});

test("the policy is asked again before the account is made, and of a provider only where it vouches", async () => {
  const signUp = vi.fn(() => true);
  const google = await googleStandIn();
  const { anonymous, mails, serve } = await library({ signUp, backUrl: "http://auth.example", google: google.options });
  const eva = person("eva@example.com");
  await anonymous.auth.signUp.start(eva);
  const verify = () => outcome(anonymous.auth.signUp.verify({ ...eva, codigo: codeIn(mails[0]) }));
  signUp.mockReturnValueOnce(false);
  expect([await verify(), await verify()]).toEqual(["SIGN_UP_CLOSED", "ok"]);

  const visitor = googleVisitor(await serve());
  expect((await visitor.signIn()).code).toBe("SIGN_UP_CLOSED");
  google.person = { ...LUIS, hd: "example.com" };
  expect((await visitor.signIn()).status).toBe(200);
  expect(signUp.mock.calls.slice(2)).toEqual([
    [{ email: eva.email, method: "code" }],
    [{ email: LUIS.email, method: "google" }],
  ]);
});

describeEachStore("an invitation", (kind) => {
  test("can be repeated until its owner has chosen a password, where sign-up is closed", async () => {
    const { anonymous, mails, newUser, signIn, store } = await library({
      kind,
      signUp: "closed",
      frontUrls: ["https://app.example"],
    });
    const { invite } = (await newUser({ rol: "admin" })).caller.admin.users;
    const eva = { ...person("eva@example.com"), nombre: "<a>evil</a>" };
    const [first, second] = await Promise.all([invite(eva), invite(eva)]);
    expect([second.id, (await invite(eva)).id]).toEqual([first.id, first.id]);
    expect(mails).toMatchObject(
      Array(3).fill({ kind: "invitation", to: eva.email, text: expect.stringContaining("https://app.example") }),
    );
    expect(JSON.stringify(mails)).not.toContain("evil");
    expect(await outcome(signIn(eva.email))).toBe("INVALID_CREDENTIALS");

    await anonymous.auth.recovery.start(eva);
    await expect.poll(() => mails.length).toBe(4);
    await anonymous.auth.recovery.reset({ ...eva, codigo: mails[3].code });
    expect((await signIn(eva.email)).id).toBe(first.id);
    await store.users.insert([newAccount({ email: "imported@example.com", createdAt: new Date() })]);
    for (const email of [eva.email, "imported@example.com"])
      expect(await outcome(invite(person(email)))).toBe("EMAIL_TAKEN");
  });
});

test("an invitation needs the rank to create its role, and leaves no account when its mail fails", async () => {
  const send = vi.fn(async () => {});
  const { auth, newUser } = await library({ mailer: { send } });
  const [root, admin] = await Promise.all(
    ["superadmin", "admin"].map(async (rol) => (await newUser({ rol })).caller.admin.users),
  );
  const eva = person("eva@example.com");
  expect(await outcome(admin.invite({ ...eva, rol: "admin" }))).toBe("SUPERADMIN_REQUIRED");
  send.mockRejectedValueOnce(new Error("refused"));
  expect([await outcome(root.invite(eva)), await auth.users.findByEmail(eva.email)]).toEqual(["UNAVAILABLE", null]);
  await root.invite({ ...eva, rol: "admin" });
  expect(await outcome(admin.invite(eva))).toBe("SUPERADMIN_REQUIRED");
});

test("a feature that is off leaves its paths to the host, and its procedures say so", async () => {
  const { anonymous, serve } = await library({ features: ["user-editing"] });
  const api = await serve();
  expect((await api.post("/admin/invitations", {})).text).toContain("Cannot POST");
  expect((await api.get("/openapi.json")).body.paths).not.toHaveProperty("/admin/invitations");
  expect(await api.post("/trpc/admin.users.invite", {})).toMatchObject({ status: 404, code: "NOT_CONFIGURED" });
  expect((await anonymous.auth.config()).features).toEqual(["user-editing"]);
  expect((await api.get("/check")).text).toContain("Cannot GET");
});

test("an invitation links to invitationUrl", async () => {
  const invitationUrl = "https://app.example/recover?a=1&b=$&";
  const { mails, newUser } = await library({ invitationUrl, frontUrls: ["https://other.example"] });
  await (await newUser({ rol: "admin" })).caller.admin.users.invite(person("eva@example.com"));
  expect(mails[0].text).toContain(` ${invitationUrl} `);
  expect(mails[0].html).toContain('<a href="https://app.example/recover?a=1&#38;b=$&#38;">');
});

test("inviting again corrects the role, even when the mail fails, and keeps it when none is named", async () => {
  const mailer = { send: async () => {} };
  const { auth, newUser } = await library({ mailer });
  const { invite } = (await newUser({ rol: "superadmin" })).caller.admin.users;
  const eva = { email: "eva@example.com", nombre: "Eva" };
  const { id } = await invite({ ...eva, rol: "admin" });
  expect(await invite({ ...eva, nombre: "Eva María" })).toMatchObject({ id, rol: "admin", nombre: "Eva María" });
  mailer.send = () => Promise.reject(new Error("down"));
  expect(await outcome(invite({ ...eva, rol: "user" }))).toBe("UNAVAILABLE");
  expect((await auth.users.get(id)).rol).toBe("user");
});
