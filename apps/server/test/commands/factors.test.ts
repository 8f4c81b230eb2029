import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installation, ROOT } from "../../../../test-support/command.ts";
import { appCode } from "../../../../test-support/factors.ts";
import { ENCRYPTION_KEY, PASSWORD } from "../../../../test-support/library.ts";
import { smtpServer } from "../../../../test-support/smtp.ts";
import { describeEachStore } from "../../../../test-support/stores.ts";

const NEW_KEY = `another ${ENCRYPTION_KEY}`;

async function withApp(server) {
  const user = await server.newUser();
  const { secret } = (await server.post("/user/totp", {}, user)).body;
  expect((await server.post("/user/totp/confirm", { codigo: appCode(secret) }, user)).status).toBe(200);
  return { ...user, secret };
}

async function bothSteps(server, { email, secret }) {
  const { ticket } = (await server.login(email, PASSWORD)).body;
  return (await server.post("/auth/second-factor", { ticket, codigo: appCode(secret, 1) })).status;
}

test("on SQLite the server makes a key, backup names it, and a lost one is never replaced", async () => {
  const place = await installation();
  const file = join(place.env.DATA_DIR, "encryption-key");
  const first = await place.serve();
  expect((await first.get("/auth-config")).body.features).toEqual([
    "invitations",
    "user-editing",
    "totp",
    "passkeys",
    "devices",
    "linking",
    "check",
  ]);
  const ana = await withApp(first);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect((await place.cli(["backup", "copy.sqlite"])).stdout).toContain(file);

  const key = readFileSync(file, "utf8");
  rmSync(file);
  const second = await place.serve();
  expect([await bothSteps(second, ana), existsSync(file)]).toEqual([503, false]);
  expect(second.run.stdout).toContain(`Restore ${file}`);
  expect(await bothSteps(await place.serve({ ENCRYPTION_KEY: key }), ana)).toBe(200);
  for (const secret of [key, ana.secret]) expect(first.run.stdout + second.run.stdout).not.toContain(secret);
});

describeEachStore("the command", (kind) => {
  test("rotates the key beside a running server, and names what it cannot read", async () => {
    const place = await installation({ kind, ENCRYPTION_KEY });
    const ana = await withApp(await place.serve());
    const rotate = (settings) => place.cli(["keys", "rotate"], { ENCRYPTION_KEY: NEW_KEY, ...settings });
    expect(await rotate({ ENCRYPTION_KEY: undefined })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("ENCRYPTION_KEY: expected"),
    });
    expect(await rotate()).toMatchObject({ code: 1, stderr: expect.stringContaining(ana.email) });
    expect(await rotate({ ENCRYPTION_KEY_PREVIOUS: ENCRYPTION_KEY })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("anew: 1."),
    });
    expect(await rotate()).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("anew: 0. Already under ENCRYPTION_KEY: 1"),
    });
    expect(await bothSteps(await place.serve({ ENCRYPTION_KEY: NEW_KEY }), ana)).toBe(200);
  });

  test("resets a second factor and sets an address, and tells the owner in the app's language", async () => {
    const smtp = await smtpServer();
    const place = await installation({ kind, ENCRYPTION_KEY, ...smtp.settings });
    const server = await place.serve();
    const ana = await withApp(server);
    await smtp.next();
    expect((await place.cli(["users", "reset-second-factor", ana.email])).code).toBe(0);
    expect(await smtp.next()).toMatchObject({
      recipients: [ana.email],
      subject: expect.stringContaining("segundos factores"),
    });
    expect(await place.cli(["users", "set-email", ana.email, ROOT.email])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("already exists"),
    });
    expect((await place.cli(["users", "set-email", ana.email, "x"])).stderr).toContain("Enter a valid email");
    expect((await place.cli(["users", "set-email", ana.email, "nueva@example.com"])).code).toBe(0);
    expect((await server.signIn("nueva@example.com")).id).toBe(ana.id);
  });

  test("imports no one while a secret cannot be read, and takes the key as the previous one too", async () => {
    const from = await installation({ ENCRYPTION_KEY });
    const ana = await withApp(await from.serve());
    const to = await installation({ kind, ENCRYPTION_KEY: NEW_KEY });
    writeFileSync(join(to.folder, "users.jsonl"), (await from.cli(["users", "export"])).stdout);
    expect(await to.cli(["users", "import", "users.jsonl"])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/line 2: .*ENCRYPTION_KEY/),
    });
    expect((await to.cli(["users", "export"])).stdout).toBe("");
    const previous = { ENCRYPTION_KEY_PREVIOUS: ENCRYPTION_KEY };
    expect((await to.cli(["users", "import", "users.jsonl"], previous)).code).toBe(0);
    expect(await bothSteps(await to.serve(previous), ana)).toBe(200);
  });
});
