import { expect, test } from "vitest";
import { errorOf, library, PASSWORD } from "../../../../../test-support/library.ts";
import { messagesFor } from "../../../src/base/messages/catalogue.ts";

const ANA = { nombre: "Ana", email: "ana@example.com", password: PASSWORD };

test.each([
  [undefined, "es"],
  ["en", "en"],
  ["fr-CH, EN-gb;q=0.8, es;q=0.5", "en"],
  ["en;q=0.4, es-419", "es"],
  ["de, en;q=0", "es"],
  ["eng, *", "es"],
])("Accept-Language: %s is %s", (header, locale) => {
  expect(messagesFor("auto", header).locale).toBe(locale);
});

test("every kind of reply follows the request's language, with the same keys, codes and statuses", async () => {
  const { auth, newUser, serve } = await library({ locale: "auto", codeCooldownS: 0 });
  const api = await serve((app) => app.use("/api", auth.router).get("/api/own", auth.soloAdmin));
  const [root, ana, banned] = [await newUser({ rol: "superadmin" }), await newUser(), await newUser()];
  await auth.users.ban(banned.id);
  const outline = ({ status, code, text }) => [
    status,
    code,
    text.replace(/"(message|mensaje|error|action)":"[^"]*"/g, "$1"),
  ];
  for (const [method, path, options, english] of [
    ["GET", "/user/perfil", {}, "Token required"],
    ["GET", "/own", ana, "Access denied"],
    ["GET", "/user/perfil", banned, "User banned"],
    ["GET", "/admin/audit", root, "Account created"],
    ["POST", "/auth/logout", {}, "Signed out"],
    ["POST", "/auth/login", { raw: "{" }, "not a valid JSON"],
    ["POST", "/auth/enviar-codigo-registro", { body: { ...ANA, edad: 0 } }, "Give the age"],
    ["POST", "/trpc/auth.login", { body: {} }, "Enter the email"],
    ["POST", "/trpc/auth.login", { raw: "{" }, "not a valid JSON"],
    ["GET", "/trpc/user.profile", banned, "User banned"],
    ["GET", "/trpc/auth.logout", {}, "no such route"],
    ["GET", "/trpc/auth.config?connectionParams=x", {}, "Send valid JSON"],
  ]) {
    const [es, en] = await Promise.all(
      ["es", "en"].map((tag) => api.call(method, path, { ...options, headers: { "accept-language": tag } })),
    );
    expect([en.text.includes(english), es.text.includes(english)], `${path} ${en.text}`).toEqual([true, false]);
    expect(outline(en)).toEqual(outline(es));
  }
});

test("calls in this process speak the installation's language, and each refused value has a code", async () => {
  const { anonymous, auth } = await library({ locale: "en" });
  await expect(anonymous.auth.login({})).rejects.toThrow("Enter the email");
  await expect(auth.users.unban("x")).rejects.toThrow("no such route or user");
  await expect(auth.authenticate("x")).rejects.toThrow("Invalid token");
  for (const [change, codigo] of [
    [{ password: "corta" }, "TOO_SHORT"],
    [{ password: "x".repeat(129) }, "TOO_LONG"],
    [{ password: "password" }, "TOO_COMMON"],
    [{ nombre: " " }, "REQUIRED"],
    [{ nombre: 7 }, "WRONG_TYPE"],
    [{ email: "ana" }, "BAD_FORMAT"],
    [{ edad: 0 }, "OUT_OF_RANGE"],
    [{ rol: "owner" }, "NOT_A_CHOICE"],
  ]) {
    const { errores } = await errorOf(auth.createUser({ ...ANA, ...change }));
    expect(errores).toEqual([{ campo: Object.keys(change)[0], codigo, mensaje: expect.stringMatching(/^[ -~]+$/) }]);
  }
});

test("a mail has the app's name as text, and what a mailer with its own templates needs", async () => {
  const { anonymous, mails } = await library({ locale: "en", appName: "<b>Notes" });
  await anonymous.auth.signUp.start(ANA);
  const [{ text, html, ...mail }] = mails;
  expect(mail).toMatchObject({
    kind: "sign-up",
    locale: "en",
    subject: "<b>Notes: Your code to create the account",
    code: text.match(/\d{6}/)[0],
  });
  expect([text.includes("<b>Notes"), html.includes("<b>"), html.includes('lang="en"')]).toEqual([true, false, true]);
});
