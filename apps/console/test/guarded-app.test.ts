import { createServer, request } from "node:http";
import { describe, expect, inject, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { ROOT } from "../../../test-support/command.ts";
import { listen } from "../../../test-support/scratch.ts";
import { button, startConsole, submitLogin, textOf } from "./console.ts";
import { guardedApp, PROXIES } from "./guarded-app.ts";

const matching = (headers, pattern) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => pattern.test(name)));

/** The status of a request with headers that `fetch` refuses to send. */
function statusOf(url, headers) {
  return new Promise((resolve, reject) => {
    const answer = (reply) => resolve(reply.destroy().statusCode);
    request(url, { headers }, answer).on("upgrade", answer).on("error", reject).end();
  });
}

function guardsAnApp(proxy) {
  test.skipIf(!hasBrowser)(
    "sends a visitor to sign in and back, and stops them once the console has banned them",
    async () => {
      const { origin, server } = await guardedApp(proxy);
      const user = await server.newUser();
      const page = await newPage(origin);
      await page.goto("/notes?rol=admin&q=a%26b+c#part-2");
      await page.getByRole("link", { name: /forgot/i }).click();
      await page.getByRole("link", { name: "Back to sign-in" }).click();
      await submitLogin(page, user);
      await textOf(page.locator("body")).toBe(`${user.id} at /notes?rol=admin&q=a%26b+c`);
      expect(new URL(page.url()).hash).toBe("#part-2");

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
    },
  );

  test("never sees a header that the visitor made up", async () => {
    const { origin, server, seen } = await guardedApp(proxy);
    const { id, email, token } = await server.newUser();
    const forged = { "X-User-Id": "root", X_User_Id: "root", "X-User_Role": "superadmin" };
    // nginx cannot drop headers by a prefix, as the guide says.
    if (proxy === "caddy") forged["X-User-Plan"] = "pro";
    expect((await fetch(origin, { headers: forged, redirect: "manual" })).status).toBe(302);
    await fetch(origin, { headers: { ...forged, Authorization: `Bearer ${token}` } });
    expect(seen.map((headers) => matching(headers, /^x.user/))).toEqual([
      { "x-user-id": id, "x-user-role": "user", "x-user-email": encodeURIComponent(email) },
    ]);
  });

  test("learns the visitor's real address, as the audit log does", async () => {
    const { origin, server, seen } = await guardedApp(proxy);
    const { email, token } = await server.newUser();
    const forged = {
      "X-Forwarded-For": "203.0.113.9",
      "X-Real-IP": "203.0.113.9",
      Forwarded: "for=203.0.113.9",
      "X-Forwarded-Host": "other.example",
      "X-Forwarded-Proto": "https",
    };
    await fetch(origin, { headers: { ...forged, Authorization: `Bearer ${token}` } });
    expect(matching(seen[0], /forwarded|real-ip/)).toEqual({
      "x-forwarded-for": "127.0.0.1",
      "x-forwarded-host": new URL(origin).host,
      "x-forwarded-proto": "http",
    });
    const body = JSON.stringify({ email, password: "wrong" });
    const login = await fetch(`${origin}/auth/api/auth/login`, {
      method: "POST",
      headers: { ...forged, "Content-Type": "application/json" },
      body,
    });
    expect(login.status).toBe(401);
    const log = (await server.asRoot("GET", "/admin/audit")).text;
    expect([log.includes("127.0.0.1"), log.includes("203.0.113.9")]).toEqual([true, false]);
  });

  test("takes an upload of 2 MB, from a signed-in user alone", async () => {
    const { origin, server } = await guardedApp(proxy);
    const { token } = await server.newUser();
    const upload = (headers) =>
      fetch(origin, { method: "POST", headers, body: Buffer.alloc(2_000_000), redirect: "manual" });
    const reply = await upload({ Authorization: `Bearer ${token}` });
    expect([reply.status, reply.headers.get("x-received")]).toEqual([200, "2000000"]);
    expect((await upload({})).status).toBe(302);
  });

  test.skipIf(!hasBrowser)("opens a WebSocket for its own signed-in page, and for no other", async () => {
    const { origin, server } = await guardedApp(proxy);
    const user = await server.newUser();
    const page = await newPage(origin);
    const greeting = () =>
      page.evaluate(
        (url) =>
          new Promise((resolve) =>
            Object.assign(new WebSocket(url), {
              onmessage: ({ data }) => resolve(data),
              onerror: () => resolve("refused"),
            }),
          ),
        `${origin.replace("http", "ws")}/live`,
      );
    await page.goto("/auth/health");
    expect(await greeting()).toBe("refused");
    await page.goto("/");
    await submitLogin(page, user);
    await textOf(page.locator("body")).toBe(`${user.id} at /`);
    expect(await greeting()).toBe(user.id);
    await page.goto(`http://127.0.0.1:${await listen(createServer((_req, res) => res.end("another site")))}`);
    expect(await greeting()).toBe("refused");
  });
}

for (const proxy of Object.keys(PROXIES))
  describe.skipIf(!inject(proxy))(`an app behind ${proxy}`, () => guardsAnApp(proxy));

test.skipIf(!inject("nginx"))("nginx passes on no upgrade to another protocol than WebSocket", async () => {
  const { origin, server, seen } = await guardedApp("nginx");
  const { token } = await server.newUser();
  expect(await statusOf(origin, { Authorization: `Bearer ${token}`, Connection: "Upgrade", Upgrade: "h2c" })).toBe(200);
  expect(seen[0].upgrade).toBe(undefined);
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
