import { createServer } from "node:http";
import jwt from "jsonwebtoken";
import Provider from "oidc-provider";
import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { installation } from "../../../test-support/command.ts";
import { appCode } from "../../../test-support/factors.ts";
import { SECRET } from "../../../test-support/library.ts";
import { appleStandIn, githubStandIn } from "../../../test-support/providers.ts";
import { freePort, listen } from "../../../test-support/scratch.ts";
import { button, checkView, field, heading, submitLogin, textOf } from "./console.ts";

/** Whatever is typed as the login is the person's `sub`, and their address at example.com. */
async function realIssuer(backUrl) {
  const server = createServer();
  const issuer = `http://127.0.0.1:${await listen(server)}`;
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: "client",
        client_secret: "a secret: 100%",
        redirect_uris: [`${backUrl}/api/auth/oauth/acme/callback`],
      },
    ],
    claims: { email: ["email", "email_verified"], profile: ["given_name"] },
    pkce: { required: () => true },
    findAccount: (_ctx, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.com`, email_verified: true, given_name: "Eva" }),
    }),
  });
  server.on("request", provider.callback());
  return {
    OIDC_ACME_ISSUER: issuer,
    OIDC_ACME_CLIENT_ID: "client",
    OIDC_ACME_CLIENT_SECRET: "a secret: 100%",
    OIDC_ACME_LABEL: "Acme SSO",
  };
}

/** The console is on localhost and the providers on 127.0.0.1, which to a browser are two sites. */
async function start() {
  const PORT = String(await freePort());
  const origin = `http://localhost:${PORT}`;
  const [github, apple] = [await githubStandIn(), await appleStandIn()];
  const place = await installation({
    ...(await realIssuer(origin)),
    ...{ GITHUB_URL: github.url, GITHUB_CLIENT_ID: "client", GITHUB_CLIENT_SECRET: "client-secret" },
    ...{ APPLE_URL: apple.url, APPLE_CLIENT_ID: "client", APPLE_TEAM_ID: "TEAM", APPLE_KEY_ID: "KEY" },
    APPLE_PRIVATE_KEY: apple.options.privateKey.replaceAll("\n", "\\n"),
    ASK_FOR_PROFILE: "false",
  });
  const server = await place.serve({ PORT, BACK_URL: origin });
  const page = await newPage(origin, { viewport: { width: 360, height: 760 } });
  await page.route(/fonts\.googleapis/, (route) => route.abort());
  return { server, page };
}

const signOut = (page) => page.locator("header").getByRole("button", { name: "Sign out" }).click();

describe.skipIf(!hasBrowser)("providers in the console", { timeout: 120_000 }, () => {
  test("someone signs up through oidc-provider, links GitHub, and meets the second factor on the way in", async () => {
    const { page } = await start();
    await page.goto("/account/security");
    await button(page, "Continue with Acme SSO").waitFor();
    await checkView(page, "providers-sign-in");
    await button(page, "Continue with Acme SSO").press("Enter");
    await page.getByRole("link", { name: "Cancel" }).click();
    await textOf(page.getByRole("alert")).toContain("You cancelled");
    await button(page, "Continue with Acme SSO").click();
    await page.locator("[name=login]").fill("eva");
    await page.locator("[name=password]").fill("anything");
    await page.keyboard.press("Enter");
    await button(page, "Continue").click();
    await heading(page).toBe("Security");

    await button(page, "Unlink Acme SSO").click();
    await button(page, "Unlink").click();
    await page.getByText("Add another first").waitFor();
    await page.keyboard.press("Escape");
    await button(page, "Link GitHub").press("Enter");
    await page.getByText("It is linked.").waitFor();
    await button(page, "Unlink GitHub").scrollIntoViewIfNeeded();
    await checkView(page, "providers-linked");
    expect(page.url()).toMatch(/\/account\/security$/);

    await button(page, "Add an app").click();
    const secret = (await page.locator(".eco-key").innerText()).replaceAll(" ", "");
    await field(page, "6-digit code").fill(appCode(secret));
    await page.keyboard.press("Enter");
    await button(page, "I have saved them").click();
    await signOut(page);
    await button(page, "Continue with GitHub").click();
    await heading(page).toBe("Second step");
    await field(page, "6-digit code").fill(appCode(secret, 1));
    await page.keyboard.press("Enter");
    await heading(page).toBe("Account");
    expect(page.problems).toEqual([]);
  });

  test("LINK_REQUIRED says what to do, and doing it works, with an old sign-in too", async () => {
    const { server, page } = await start();
    const eva = await server.newUser({ email: "eva@example.com" });
    await page.goto("/");
    await button(page, "Continue with GitHub").click();
    await textOf(page.locator("main")).toMatch(/already has an account.*Security settings, and press Link/s);
    await checkView(page, "providers-link-required");
    await submitLogin(page, eva);
    await page.getByRole("link", { name: "Security settings" }).click();
    const cookie = (await page.context().cookies()).find(({ name }) => name.startsWith("eco_token"));
    await page
      .context()
      .addCookies([{ ...cookie, value: jwt.sign({ ...jwt.decode(cookie.value), auth_time: 1 }, SECRET) }]);
    await button(page, "Link GitHub").click();
    await field(page, "Password").fill("miContraseña123");
    await page.keyboard.press("Enter");
    await button(page, "Unlink GitHub").waitFor();
    await signOut(page);
    await button(page, "Continue with GitHub").click();
    await heading(page).toBe("Account");
  });

  test("Apple returns by a POST from another site, and its first name is kept", async () => {
    const { page } = await start();
    await page.goto("/");
    for (let visit = 0; visit < 2; visit++) {
      const posted = page.waitForRequest(
        (request) => request.method() === "POST" && request.url().includes("/callback"),
      );
      await button(page, "Continue with Apple").click();
      expect((await (await posted).allHeaders()).cookie).toBe(undefined);
      await textOf(page.locator("main")).toContain("eva@privaterelay.appleid.com");
      expect(await field(page, "Last name (optional)").inputValue()).toBe("Núñez");
      await signOut(page);
    }
  });
});
