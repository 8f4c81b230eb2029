import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { ROOT } from "../../../test-support/command.ts";
import { appCode, wrongCode } from "../../../test-support/factors.ts";
import { googleStandIn, LUIS } from "../../../test-support/google.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { button, checkView, field, fill, heading, submitLogin, textOf } from "./console.ts";
import { addApp, addPasskey, PHONE, signOut, start, type } from "./on-localhost.ts";

const FIREFOX = "Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0";

describe.skipIf(!hasBrowser)("the console's security", { timeout: 120_000 }, () => {
  test("a user adds an app and a passkey, signs in with each, and comes back with a recovery code", async () => {
    const { server, page, touch } = await start();
    const ana = await server.newUser();
    await page.goto("/");
    await submitLogin(page, ana);
    await page.getByRole("link", { name: "Security settings" }).press("Enter");
    const { secret, codes } = await addApp(page, "security");
    await checkView(page, "security-recovery-codes");
    await button(page, "Copy").click();
    await page.getByText("Copied.").waitFor();
    expect((await page.evaluate(() => navigator.clipboard.readText())).trim().split("\n")).toEqual(codes);
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
    expect(readFileSync(await download.path(), "utf8")).toContain(codes.join("\n"));
    await button(page, "I have saved them").click();
    await addPasskey(page);
    await page.getByText("not used yet").waitFor();
    await checkView(page, "security-page");

    await touch(false);
    await signOut(page);
    await button(page, "Use a passkey").waitFor();
    await checkView(page, "security-sign-in");
    await submitLogin(page, ana);
    await type(page, "6-digit code", wrongCode(secret));
    await page.getByText("That code is wrong").waitFor();
    await checkView(page, "security-second-step");
    await page.reload();
    await type(page, "6-digit code", appCode(secret, 1));
    await heading(page).toBe("Account");

    await signOut(page);
    await submitLogin(page, ana);
    await button(page, "Use a recovery code").click();
    await type(page, "Recovery code", codes[0].toLowerCase());
    await heading(page).toBe("Account");

    const waiting = page.waitForResponse(/passkey.start/);
    await signOut(page);
    await waiting;
    await page.route(/passkey.start/, (route) => touch(true).then(() => route.continue()), { times: 1 });
    await button(page, "Use a passkey").click();
    await heading(page).toBe("Account");

    await page.context().clearCookies();
    await page.goto("/account/security");
    await textOf(page.locator("main")).toMatch(/codes left: 9.*last used.*passkey · 127/s);
    expect(page.problems).toEqual([]);
  });

  test("the QR code holds the key that is shown", async () => {
    const { page } = await start({ APP_NAME: "Notes" }, { colorScheme: "dark" });
    await page.goto("/account/security");
    await submitLogin(page, ROOT);
    await button(page, "Add an app").click();
    const shot = (await page.locator(".eco-qr").screenshot()).toString("base64");
    const { pixels, width, height } = await page.evaluate(async (png) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      return {
        pixels: [...canvas.getImageData(0, 0, image.width, image.height).data],
        width: image.width,
        height: image.height,
      };
    }, shot);
    const { searchParams } = new URL(jsQR(Uint8ClampedArray.from(pixels), width, height).data);
    expect([searchParams.get("secret"), searchParams.get("issuer")]).toEqual([
      (await page.locator(".eco-key").innerText()).replaceAll(" ", ""),
      "Notes",
    ]);
    await checkView(page, "security-wide");
  });

  test("an old sign-in is asked again there and then, with its second step, and the change carries on", async () => {
    const { page, ageSignIn } = await start();
    await page.goto("/account/security");
    await submitLogin(page, ROOT);
    const { secret } = await addApp(page);
    await button(page, "I have saved them").click();
    await ageSignIn();
    await button(page, "Remove the authenticator app").click();
    await button(page, "Remove").click();
    await field(page, "Password").waitFor();
    await checkView(page, "security-sign-in-again");
    await page.keyboard.press("Escape");
    await page.getByText("Nothing was changed").waitFor();
    await button(page, "Remove").click();
    await type(page, "Password", ROOT.password);
    await type(page, "6-digit code", appCode(secret, 1));
    await button(page, "Add an app").waitFor();
    await expect.poll(() => page.locator("dialog").count()).toBe(0);
  });

  test("the policy leads straight to enrolment, and then to the passkey", async () => {
    const { page, touch } = await start({ SECOND_FACTOR_FOR: "admins" });
    await page.goto("/admin/audit");
    await submitLogin(page, ROOT);
    await heading(page).toBe("Add a second factor");
    await button(page, "Add an app").waitFor();
    await checkView(page, "security-policy");
    await addPasskey(page);
    await heading(page).toBe("Audit log");
    await page.getByText("Passkey added").waitFor();

    await touch(false);
    await signOut(page);
    await submitLogin(page, ROOT);
    await heading(page).toBe("Use your passkey");
    await touch(true);
    await button(page, "Use a passkey").click();
    await heading(page).toBe("Users");
    await page.goto("/account/security");
    await page.getByRole("button", { name: /^Remove / }).click();
    await button(page, "Remove").click();
    await page.getByText("Add another first").waitFor();
  });

  test("under the policy the recovery codes stay until they are put away", async () => {
    const { page } = await start({ SECOND_FACTOR_FOR: "all" });
    await page.goto("/");
    await submitLogin(page, ROOT);
    await addApp(page);
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true })));
    await button(page, "I have saved them").click();
    await heading(page).toBe("Users");
  });

  test("a code signs a newcomer in, who sets a password, signs a device out and changes the address", async () => {
    const { server, page, codeFor, smtp } = await start();
    await page.goto("/");
    await page.getByRole("link", { name: "Sign in with a code" }).click();
    await heading(page).toBe("Sign in with a code");
    await type(page, "Email", "eva@example.com");
    await type(page, "6-digit code", await codeFor("eva@example.com"));
    await button(page, "Set a password").waitFor();
    await field(page, "Password").fill(PASSWORD);
    await page.keyboard.press("Enter");
    await button(page, "Change password").waitFor();

    const { token } = (await server.login("eva@example.com", PASSWORD, { headers: { "user-agent": FIREFOX } })).body;
    await page.goto("/account/security");
    await button(page, "Sign out Firefox on Android").click();
    await button(page.locator("dialog"), "Sign out").click();
    await expect.poll(() => page.locator(".eco-items li").count()).toBe(1);
    expect((await server.profile(token)).code).toBe("TOKEN_INVALID");

    await fill(page, { "New email": "nueva@example.com" });
    await page.keyboard.press("Enter");
    await field(page, "Code sent to nueva@example.com").waitFor();
    await checkView(page, "security-email");
    for (let left = 2; left > 0; ) {
      const { code, recipients } = await smtp.next();
      if (code && left--) await field(page, `Code sent to ${recipients[0]}`).fill(code);
    }
    await page.keyboard.press("Enter");
    await page.getByText("It is nueva@example.com").waitFor();
    await field(page, "Language").selectOption("es");
    await heading(page).toBe("Seguridad");
    await checkView(page, "security-spanish");
  });

  test("Google and recovery lead to the second step too, and an admin sees the factor and resets it", async () => {
    const google = Object.assign(await googleStandIn(), { person: { ...LUIS, hd: "example.com" } });
    const { server, page, codeFor, origin } = await start(google.settings);
    const luis = await server.newUser({ email: LUIS.email, nombre: "Luis" });
    const { secret } = (await server.post("/user/totp", {}, luis)).body;
    const { recoveryCodes } = (await server.post("/user/totp/confirm", { codigo: appCode(secret) }, luis)).body;
    await page.goto("/account/security");
    await button(page, "Continue with Google").click();
    await heading(page).toBe("Second step");
    expect(page.url()).not.toMatch(/ticket|error/);
    await type(page, "6-digit code", appCode(secret, 1));
    await heading(page).toBe("Security");

    await signOut(page);
    await page.goto("/recover");
    await type(page, "Email", LUIS.email);
    await fill(page, { "6-digit code": await codeFor(LUIS.email), "New password": NEW_PASSWORD });
    await page.keyboard.press("Enter");
    await button(page, "Use a recovery code").click();

    const admin = await newPage(origin, PHONE);
    await admin.goto("/");
    await submitLogin(admin, ROOT);
    await textOf(admin.locator("tr", { hasText: "Two factors" })).toContain(LUIS.email);
    await checkView(admin, "security-users");
    await admin.getByRole("link", { name: "Luis" }).click();
    await button(admin, "Reset the second factor").click();
    await checkView(admin, "security-reset");
    await button(admin.locator("dialog"), "Reset the second factor").click();
    await admin.getByText("All factors removed").waitFor();

    await type(page, "Recovery code", recoveryCodes[0]);
    await page.getByText("too many codes were wrong").waitFor();
    await submitLogin(page, { email: LUIS.email, password: NEW_PASSWORD });
    await heading(page).toBe("Account");
  });
});
