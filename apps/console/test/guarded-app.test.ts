import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { installation, launch, ROOT, ROOT_FOLDER, untilAnswering } from "../../../test-support/command.ts";
import { freePort, listen, scratchFolder } from "../../../test-support/scratch.ts";
import { button, startConsole, submitLogin, textOf } from "./console.ts";

/** An app that knows nothing of us, behind Caddy with the guide's own configuration. */
async function guardedApp() {
  const seen = [];
  const app = createServer(({ url, headers }, res) => {
    seen.push(Object.fromEntries(Object.entries(headers).filter(([name]) => /^x.user/.test(name))));
    res
      .writeHead(200, { "Content-Type": "text/plain", "Cache-Control": "no-store" })
      .end(`${headers["x-user-id"]} at ${url}`);
  });
  const origin = `http://127.0.0.1:${await freePort()}`;
  const server = await (await installation()).serve({ BACK_URL: `${origin}/auth`, TRUST_PROXY: "1" });
  const site = /```caddyfile\n(.*?)```/s
    .exec(readFileSync(join(ROOT_FOLDER, "docs/guides/proxy.md"), "utf8"))[1]
    .replace("app.example.com", origin)
    .replaceAll("127.0.0.1:3000", new URL(server.origin).host)
    .replace("127.0.0.1:8080", `127.0.0.1:${await listen(app)}`);
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "Caddyfile"), `{\n\tadmin off\n\tdefault_bind 127.0.0.1\n}\n${site}`);
  await untilAnswering(launch([inject("caddy"), "run"], { cwd, env: { HOME: cwd } }), origin);
  return { origin, server, seen };
}

describe.skipIf(!hasBrowser || !inject("caddy"))("an app behind Caddy", () => {
  test("sends a visitor to sign in and back, and stops them once the console has banned them", async () => {
    const { origin, server } = await guardedApp();
    const user = await server.newUser();
    const page = await newPage(origin);
    await page.goto("/notes?rol=admin&q=a%26b+c");
    await page.getByRole("link", { name: /forgot/i }).click();
    await page.getByRole("link", { name: "Back to sign-in" }).click();
    await submitLogin(page, user);
    await textOf(page.locator("body")).toBe(`${user.id} at /notes?rol=admin&q=a%26b+c`);

    const admin = await newPage(origin);
    await admin.goto(`/auth/admin/users/${user.id}`);
    await submitLogin(admin, ROOT);
    await button(admin, `Ban ${user.email}`).click();
    await admin
      .getByRole("dialog")
      .getByLabel(/Reason/)
      .fill("Spam in notes");
    await button(admin.getByRole("dialog"), "Ban").click();
    await button(admin, "Lift the ban").waitFor();
    await page.reload();
    await textOf(page.locator("main")).toContain("Spam in notes");
  });

  test("never sees a header that the visitor made up", async () => {
    const { origin, server, seen } = await guardedApp();
    const { id, email, token } = await server.newUser();
    const forged = { "X-User-Id": "root", X_User_Id: "root", "X-User_Role": "superadmin", "X-User-Plan": "pro" };
    expect((await fetch(origin, { headers: forged, redirect: "manual" })).status).toBe(302);
    await fetch(origin, { headers: { ...forged, Authorization: `Bearer ${token}` } });
    expect(seen).toEqual([{ "x-user-id": id, "x-user-role": "user", "x-user-email": encodeURIComponent(email) }]);
  });
});

test.skipIf(!hasBrowser)("redirect leads to an origin of ours, and to no other", async () => {
  const front = `http://127.0.0.1:${await listen(createServer((_req, res) => res.end("the app")))}`;
  const other = `127.0.0.1:${await listen(createServer((_req, res) => res.end("another site")))}`;
  const { server, openAsRoot } = await startConsole({ FRONT_URL: front });
  const page = await openAsRoot();
  for (const redirect of [
    `http://${other}/`,
    `//${other}`,
    `/\\${other}`,
    `${front}@${other}`,
    "javascript:alert(1)",
    `blob:${front}/1`,
  ]) {
    await page.goto(`/login?${new URLSearchParams({ redirect })}`);
    await page.waitForURL(`${server.origin}/admin/users`);
  }
  await page.goto(`/login?${new URLSearchParams({ redirect: `${front}/notes` })}`);
  await expect.poll(() => page.url()).toBe(`${front}/notes`);
});
