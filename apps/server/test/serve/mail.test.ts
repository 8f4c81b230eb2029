import { expect, test } from "vitest";
import { startServer } from "../../../../test-support/command.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../../test-support/library.ts";
import { smtpServer } from "../../../../test-support/smtp.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";
import { createMailer } from "../../src/mailer.ts";

describeEachStore("mail over SMTP", (kind) => {
  test("carries a sign-up and a recovery, in text and HTML, with nothing that the user typed", async () => {
    const smtp = await smtpServer();
    const server = await startServer({ kind, ...smtp.settings, MAIL_FROM: "Eco-It <hola@example.com>" });
    const email = "o'neil+eco@example.com";
    const nombre = '<a href="https://evil.example">654321</a>';
    await server.post("/auth/enviar-codigo-registro", { nombre, email, password: PASSWORD });
    const mail = await smtp.next();
    expect(mail).toMatchObject({
      recipients: [email],
      from: { value: [{ address: "hola@example.com" }] },
      subject: "Tu código para crear la cuenta",
    });
    expect(mail.html).toContain(mail.code);
    expect(JSON.stringify([mail.text, mail.html, mail.headerLines])).not.toContain("evil");
    expect((await server.post("/auth/verificar-registro", { email, codigo: mail.code })).body.usuario.nombre).toBe(
      nombre,
    );

    await server.post("/user/recuperar-password", { email });
    const { code } = await smtp.next();
    expect(
      (await server.post("/user/restablecer-password", { email, codigo: code, password: NEW_PASSWORD })).status,
    ).toBe(200);
    expect((await server.login(email, NEW_PASSWORD)).status).toBe(200);
    expect(server.run.stdout).not.toMatch(new RegExp(`\\b(${mail.code}|${code})\\b`));
  });
});

test("a mail server that refuses our login is warned of at the start, without the password", async () => {
  const onAuth = (_login, _session, done) => done(new Error("Bad login"));
  const { port } = await smtpServer({ authOptional: false, allowInsecureAuth: true, onAuth });
  const server = await startServer({ SMTP_URL: `smtp://user:s3cret@127.0.0.1:${port}` });
  await expect.poll(() => server.run.stdout).toMatch(/Bad login.*check SMTP_URL/);
  const signUp = await server.post("/auth/enviar-codigo-registro", {
    nombre: "Ana",
    email: "ana@example.com",
    password: PASSWORD,
  });
  expect([signUp.status, signUp.body.message]).toEqual([503, expect.stringContaining("correo")]);
  expect(server.run.stdout).not.toContain("s3cret");
});

test.each([
  ["before it has the mail, is cut off", "onRcptTo", "rejected"],
  ["once it has the whole mail, counts as sent", "onData", "sent"],
])("a mail server that goes silent %s", async (_name, step, outcome) => {
  const giveUp = new AbortController();
  let isClosed = false;
  const silent = {
    onRcptTo: () => giveUp.abort(),
    onData: (stream) => stream.resume().on("end", () => giveUp.abort()),
  };
  const onClose = () => {
    isClosed = true;
  };
  const { settings } = await smtpServer({ [step]: silent[step], onClose });
  const mailer = createMailer({ ...settings, MAIL_FROM: "a@example.com" }, console);
  const sending = mailer.send({ to: "b@example.com", subject: "s", text: "t", html: "h", signal: giveUp.signal });
  expect(
    await sending.then(
      () => "sent",
      () => "rejected",
    ),
  ).toBe(outcome);
  await expect.poll(() => isClosed).toBe(true);
});

test("notices hold two connections at most, and keep no code waiting", async () => {
  const held = [];
  const onRcptTo = ({ address }, _session, accept) => (address.startsWith("notice") ? held.push(accept) : accept());
  const smtp = await smtpServer({ onRcptTo });
  const mailer = createMailer({ ...smtp.settings, BACK_URL: "http://localhost" }, console);
  const send = (kind) => mailer.send({ kind, to: `${kind}@example.com`, subject: "Hi", text: "Hi", html: "Hi" });
  const notices = Promise.all(Array.from({ length: 6 }, () => send("notice")));
  await expect.poll(() => held.length).toBeGreaterThan(1);
  await send("recovery");
  expect(held).toHaveLength(2);
  await expect.poll(() => held.pop()?.() ?? smtp.inbox.length).toBe(7);
  await notices;
});
