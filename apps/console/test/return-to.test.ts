import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { appCode } from "../../../test-support/factors.ts";
import { googleStandIn } from "../../../test-support/google.ts";
import { NEW_PASSWORD } from "../../../test-support/library.ts";
import { smtpServer } from "../../../test-support/smtp.ts";
import { button, fill, heading, startConsole, submitLogin } from "./console.ts";

/** It is longer than the `redirect` that the server takes for a provider. */
const FRAGMENT = `#/notes?key=private%20${"x".repeat(1000)}&b=1`;

describe.skipIf(!hasBrowser).each([
  ["next", "/account?from=link", "/account?from=link"],
  ["redirect", "/login?redirect=%2Fhealth%3Fa%3D1", "/health?a=1"],
])("the page in %s keeps its fragment", (_key, entrance, target) => {
  async function start(settings) {
    const { server } = await startConsole({ ASK_FOR_PROFILE: "false", FEATURES: "all", ...settings });
    const page = await newPage(server.origin);
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    await page.goto(entrance + FRAGMENT);
    await heading(page).toBe("Sign in");

    async function arrives(fragment = FRAGMENT) {
      await expect.poll(() => page.url()).toBe(server.origin + target + fragment);
      expect(requested.filter((url) => url.includes("private"))).toEqual([]);
    }
    return { server, page, arrives };
  }

  test("through a reload and a second step, and not for a later visit without one", async () => {
    const { server, page, arrives } = await start();
    const ana = await server.newUser();
    const { secret } = (await server.post("/user/totp", {}, ana)).body;
    expect((await server.post("/user/totp/confirm", { codigo: appCode(secret) }, ana)).status).toBe(200);
    await submitLogin(page, ana);
    await button(page, "Back to sign-in").click();
    await submitLogin(page, ana);
    await heading(page).toBe("Second step");
    await page.reload();
    await fill(page, { "6-digit code": appCode(secret, 1) });
    await page.keyboard.press("Enter");
    await arrives();

    await page.goto("/health");
    await page.context().clearCookies();
    await page.goto(entrance);
    await submitLogin(page, await server.newUser());
    await arrives("");
  });

  test("through a recovery whose own sign-in fails", async () => {
    const smtp = await smtpServer();
    const { server, page, arrives } = await start(smtp.settings);
    const { email } = await server.newUser();
    await page.getByRole("link", { name: /forgot/i }).click();
    await fill(page, { Email: email });
    await button(page, "Send me a code").click();
    await page.route(/auth\.login/, (route) => route.abort(), { times: 1 });
    await fill(page, { "6-digit code": (await smtp.next()).code, "New password": NEW_PASSWORD });
    await page.keyboard.press("Enter");
    await heading(page).toBe("Sign in");
    await submitLogin(page, { email, password: NEW_PASSWORD });
    await arrives();
  });

  test("through a provider, after a cancelled attempt", async () => {
    const google = await googleStandIn();
    const { page, arrives } = await start(google.settings);
    google.service.once("beforeAuthorizeRedirect", ({ url }) => url.searchParams.set("error", "access_denied"));
    await button(page, "Continue with Google").click();
    await page.getByRole("alert").waitFor();
    await button(page, "Continue with Google").click();
    await arrives();
  });
});
