import jwt from "jsonwebtoken";
import { expect } from "vitest";
import { newPage } from "../../../test-support/browser.ts";
import { installation } from "../../../test-support/command.ts";
import { appCode } from "../../../test-support/factors.ts";
import { SECRET } from "../../../test-support/library.ts";
import { freePort } from "../../../test-support/scratch.ts";
import { smtpServer } from "../../../test-support/smtp.ts";
import { button, checkView, field } from "./console.ts";

export const PHONE = { viewport: { width: 360, height: 760 } };

/** On localhost, since an IP address is no relying party. The page has Chromium's virtual authenticator. */
export async function start(settings = {}, options = PHONE) {
  const [PORT, smtp] = [String(await freePort()), await smtpServer()];
  const origin = `http://localhost:${PORT}`;
  const place = await installation({
    FEATURES: "all",
    ASK_FOR_PROFILE: "false",
    CODE_COOLDOWN_S: "0",
    ...smtp.settings,
    ...settings,
  });
  const server = await place.serve({ PORT, BACK_URL: origin });
  const page = await newPage(origin, { permissions: ["clipboard-read", "clipboard-write"], ...options });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("WebAuthn.enable");
  const { authenticatorId } = await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  /** While a finger is on it, it answers an autofill request by itself. */
  const touch = (enabled) => devtools.send("WebAuthn.setAutomaticPresenceSimulation", { authenticatorId, enabled });

  async function codeFor(address) {
    const mail = await smtp.next();
    return mail.code && mail.recipients[0] === address ? mail.code : codeFor(address);
  }

  /** Swaps the cookie for one like it whose sign-in was an hour ago. */
  async function ageSignIn() {
    const cookie = (await page.context().cookies()).find(({ name }) => name.startsWith("eco_token"));
    const claims = jwt.decode(cookie.value);
    await page
      .context()
      .addCookies([{ ...cookie, value: jwt.sign({ ...claims, auth_time: claims.auth_time - 3600 }, SECRET) }]);
  }

  return { server, page, touch, smtp, codeFor, ageSignIn, origin };
}

export async function type(page, label, text) {
  await field(page, label).waitFor();
  await expect.poll(() => field(page, label).evaluate((input) => input === document.activeElement)).toBe(true);
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function addApp(page, view) {
  await button(page, "Add an app").press("Enter");
  const secret = (await page.locator(".eco-key").innerText()).replaceAll(" ", "");
  if (view) await checkView(page, `${view}-qr`);
  await type(page, "6-digit code", appCode(secret));
  await page.locator(".eco-codes").waitFor();
  return { secret, codes: await page.locator(".eco-codes li").allInnerTexts() };
}

export async function addPasskey(page) {
  await button(page, "Add a passkey").press("Enter");
  await field(page, "Name").press("Enter");
}

export async function signOut(page) {
  await page.locator("header").getByRole("button", { name: "Sign out" }).click();
}
