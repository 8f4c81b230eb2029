import { createServer, request } from "node:http";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { installation } from "../../../test-support/command.ts";
import { listen } from "../../../test-support/scratch.ts";
import { button, checkView, fill, heading, startConsole, submitLogin, textOf } from "./console.ts";

test.skipIf(!hasBrowser)(
  "behind a proxy that delays replies at random, ten windows work, and one ban reaches them all",
  async () => {
    const delays = fc.sample(fc.nat(400), { seed: 1, numRuns: 101, unbiased: true });
    const streams = new Set();
    let count = 0;
    const proxy = createServer((req, res) => {
      const { method, headers, url } = req;
      const delay = url.startsWith("/api") ? delays[count++ % delays.length] : 0;
      const forward = (reply) => setTimeout(() => reply.pipe(res.writeHead(reply.statusCode, reply.headers)), delay);
      const onward = request(server.origin + url, { method, headers }, forward).on("error", () => res.destroy());
      if (url.includes("/eventos")) streams.add(res);
      res.on("close", () => streams.delete(res) && onward.destroy());
      req.pipe(onward);
    });
    const origin = `http://127.0.0.1:${await listen(proxy)}`;
    const server = await (await installation()).serve({ BACK_URL: origin, ASK_FOR_PROFILE: "false" });
    const ana = await server.newUser();

    const windows = [await newPage(origin)];
    await windows[0].goto("/");
    await submitLogin(windows[0], ana);
    await heading(windows[0]).toBe("Account");
    while (windows.length < 10) {
      const next = await windows[0].context().newPage();
      await next.goto("/");
      windows.push(next);
    }
    for (const window of windows) await heading(window).toBe("Account");
    await expect.poll(() => streams.size).toBe(1);

    await fill(windows[9], { "First name": "Inés" });
    await windows[9].keyboard.press("Enter");
    await expect.poll(async () => (await server.profile(ana.token)).body.data.nombre).toBe("Inés");

    await server.asRoot("PATCH", `/admin/users/${ana.id}/ban`, { motivo: "spam" });
    for (const window of windows) await textOf(window.locator(".eco-ban-terms")).toContain("spam");
  },
  120_000,
);

test.skipIf(!hasBrowser)("a page says when the server does not answer, and stops saying so by itself", async () => {
  const page = await (await startConsole()).openAsRoot("/account", { viewport: { width: 360, height: 640 } });
  await page.route(/user\.profile/, (route) => route.abort());
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await textOf(page.locator(".eco-banner")).toContain("does not answer");
  await button(page, "Sign out").waitFor();
  await checkView(page, "out-of-touch");
  await page.unrouteAll();
  await textOf(page.locator(".eco-banner")).toBe("");
});
