import { createTransport } from "nodemailer";
import { expect, test } from "vitest";
import { withFactors } from "../../../../test-support/factors.ts";
import { library, outcome, PASSWORD } from "../../../../test-support/library.ts";
import { smtpServer } from "../../../../test-support/smtp.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

describeEachStore("an emailed code", (kind) => {
  test("ends its own cooldown once it is used, and a wrong guess does not", async () => {
    const work = [];
    const waitUntil = (task) => work.push(task);
    const { anonymous, newUser, mailedCode, withCode, recover } = await withFactors({
      kind,
      codeCooldownS: 180,
      waitUntil,
    });
    // On a slow store, the cooldown may end after the reply.
    const settled = (call) => call.then(() => Promise.all(work));
    const { code, recovery } = anonymous.auth;
    const { email } = await newUser();
    await settled(recover(email));
    const right = await mailedCode(email, () => recovery.start({ email }));
    const codigo = right === "111111" ? "222222" : "111111";
    expect(await outcome(recovery.reset({ email, codigo, password: PASSWORD }))).toBe("INVALID_CODE");
    expect(await outcome(recovery.start({ email }))).toBe("RATE_LIMITED");

    await settled(withCode("new@example.com"));
    await code.start({ email: "new@example.com" });
    expect(await outcome(code.start({ email: "new@example.com" }))).toBe("RATE_LIMITED");
  });

  test("answers with what it took from whoever held the account before", async () => {
    const scopes = ["notes:read"];
    const { auth, store, newUser, addPasskey, withCode, recover } = await withFactors({ kind, apiKeys: { scopes } });
    const ana = await addPasskey(await newUser(), { name: "Phone" });
    await auth.keys.create(ana.id, { name: "CI", scopes });
    expect(await withCode(ana.email)).not.toHaveProperty("removed");
    const planted = [
      { kind: "passkey", name: "Phone" },
      { kind: "key", name: "CI" },
    ];
    expect((await recover(ana.email)).removed).toEqual(planted);
    expect(await recover(ana.email)).not.toHaveProperty("removed");

    const eva = await newUser();
    await store.users.update(eva.id, { security: { isAddressProven: false } });
    await addPasskey(eva, { name: "Phone" });
    await auth.keys.create(eva.id, { name: "CI", scopes });
    expect((await withCode(eva.email)).removed).toEqual([{ kind: "password", name: "" }, ...planted]);
  });
});

test.each([
  [550, "5.1.1 No such user", ["email"]],
  [550, "No such user", ["email"]],
  [450, "4.2.0 Try later", []],
  [530, "Authentication required", []],
  [554, "5.7.1 Relay access denied", []],
])("a mail server's %i %s marks the fields %j", async (responseCode, text, fields) => {
  const refuse = (_address, _session, done) => done(Object.assign(new Error(text), { responseCode }));
  const transport = createTransport((await smtpServer({ onRcptTo: refuse })).settings.SMTP_URL);
  const { serve } = await library({
    mailer: { send: (mail) => transport.sendMail({ ...mail, from: "a@example.com" }) },
  });
  const input = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };
  const { code, body } = await (await serve()).post("/auth/enviar-codigo-registro", input);
  expect([code, body.errores?.map(({ campo }) => campo) ?? []]).toEqual(["UNAVAILABLE", fields]);
});
