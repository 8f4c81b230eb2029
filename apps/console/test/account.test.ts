import { describe, expect, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { googleStandIn } from "../../../test-support/google.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { smtpServer } from "../../../test-support/smtp.ts";
import { button, COMPLETE, field, fill, heading, startConsole, submitLogin, textOf } from "./console.ts";

describe.skipIf(!hasBrowser)("the console, for everyone", () => {
  test("sign-up leads to a complete profile, with each error beside its field", async () => {
    const smtp = await smtpServer();
    const { open } = await startConsole(smtp.settings);
    const page = await open("/");
    await page.clock.install();
    await page.getByRole("link", { name: "Create an account" }).click();
    await fill(page, { "First name": "Eva", Email: "eva@example.com", Password: "password" });
    await page.keyboard.press("Enter");
    await textOf(page.locator(".eco-field:has([aria-invalid=true]:focus)")).toMatch(/^Password.*very common/s);
    await fill(page, { Password: PASSWORD });
    await page.keyboard.press("Enter");

    await textOf(page.locator("button:disabled")).toMatch(/Send a new code in [23]:\d\d/);
    await page.clock.fastForward("03:00");
    await button(page, "Send a new code").waitFor();
    await fill(page, { "6-digit code": (await smtp.next()).code });
    await button(page, "Create the account").click();

    await heading(page).toBe("Complete your profile");
    await fill(page, { "Last name": "Ruiz", Age: "30", Phone: "300" });
    await button(page, "Save").click();
    await heading(page).toBe("Account");
    expect(await field(page, "Last name (optional)").inputValue()).toBe("Ruiz");
    expect(page.problems).toEqual([]);
  });

  test("recovery survives a reload, and signs in with the new password", async () => {
    const smtp = await smtpServer();
    const { server, open } = await startConsole(smtp.settings);
    const { email } = await server.newUser(COMPLETE);
    const page = await open("/recover");
    await fill(page, { Email: email });
    await button(page, "Send me a code").click();
    await heading(page).toBe("Check your email");
    await page.reload();
    await fill(page, { "6-digit code": (await smtp.next()).code, "New password": NEW_PASSWORD });
    await page.keyboard.press("Enter");
    await heading(page).toBe("Account");
    expect((await server.login(email, NEW_PASSWORD)).status).toBe(200);
  });

  test("Google is offered only when it is set up, and returns to the page that was asked for", async () => {
    const without = await (await startConsole()).open("/login");
    await without.waitForLoadState("networkidle");
    expect(await button(without, "Continue with Google").count()).toBe(0);

    const google = await googleStandIn();
    const { server, open } = await startConsole(google.settings);
    const page = await open("/account?from=link");
    google.service.once("beforeAuthorizeRedirect", ({ url }) => url.searchParams.set("error", "access_denied"));
    await button(page, "Continue with Google").click();
    await textOf(page.getByRole("alert")).toBe("You cancelled the Google sign-in.");
    await button(page, "Continue with Google").click();
    await button(page, "Not now").click();
    await heading(page).toBe("Account");
    expect(page.url()).toBe(`${server.origin}/account?from=link`);
  });

  test("a password is masked until shown, takes a paste, and is marked for password managers", async () => {
    const page = await (await startConsole()).open("/login");
    const password = field(page, "Password");
    const attributes = () => password.evaluate((input) => [input.type, input.autocomplete]);
    expect(await attributes()).toEqual(["password", "current-password"]);
    await fill(page, { Email: "pasted" });
    for (const key of ["ControlOrMeta+A", "ControlOrMeta+C", "Tab", "ControlOrMeta+V"]) await page.keyboard.press(key);
    expect(await password.inputValue()).toBe("pasted");
    await page.goto("/signup");
    await button(page, "Show").click();
    expect(await attributes()).toEqual(["text", "new-password"]);
  });

  test("scripts cannot read the token", async () => {
    const { server, open } = await startConsole();
    const page = await open("/");
    const reply = page.waitForResponse(/auth\.login/);
    await submitLogin(page, await server.newUser(COMPLETE));
    await heading(page).toBe("Account");
    const readable = await page.evaluate(() =>
      JSON.stringify([document.cookie, localStorage, sessionStorage, location.href]),
    );
    expect(readable + (await (await reply).text())).not.toContain("eyJ");
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, value: expect.stringMatching(/^eyJ/) }]);
  });

  test("the account page edits, changes the password, signs out and deletes", async () => {
    const { server, openAs } = await startConsole();
    const ana = await server.newUser(COMPLETE);
    const page = await openAs(ana);
    await fill(page, { "First name": "Inés" });
    await button(page, "Save").click();
    await page.getByText("Your profile was saved.").waitFor();
    expect((await server.profile(ana.token)).body.data.nombre).toBe("Inés");

    await fill(page, { "Current password": "not this one", "New password": NEW_PASSWORD });
    await button(page, "Change password").click();
    await textOf(page.getByRole("alert")).toBe("That is not your current password.");
    await fill(page, { "Current password": PASSWORD });
    await button(page, "Change password").click();
    await page.getByText("Your password was changed.").waitFor();

    const elsewhere = await server.signIn(ana.email, NEW_PASSWORD);
    for (const [action, code] of [
      ["Sign out here", null],
      ["Sign out everywhere", "TOKEN_INVALID"],
      ["Delete account", "TOKEN_USER_NOT_FOUND"],
    ]) {
      await button(page, action).click();
      if (code) await button(page.getByRole("dialog"), action).click();
      await heading(page).toBe("Sign in");
      expect((await server.profile(elsewhere.token)).code).toBe(code);
      await submitLogin(page, { email: ana.email, password: NEW_PASSWORD });
    }
    await textOf(page.getByRole("alert")).toBe("The email or the password is wrong.");
  });

  test("a session that ends leads to sign-in and back to the same page, and never off the site", async () => {
    const { server, openAs } = await startConsole();
    const admin = await server.newUser({ ...COMPLETE, rol: "admin" });
    const page = await openAs(admin, "/admin/users?rol=admin");
    await server.asRoot("POST", `/admin/users/${admin.id}/logout`);
    await textOf(page.getByRole("status")).toBe("Your session ended. Sign in to carry on.");
    await submitLogin(page, admin);
    await page.waitForURL(`${server.origin}/admin/users?rol=admin`);
    await page.goto("/login?next=//evil.example");
    await page.waitForURL(`${server.origin}/admin/users`);
  });

  test("it speaks the browser's language until told otherwise, and a 429 says how long to wait", async () => {
    const { open } = await startConsole({ AUTH_RATE_LIMIT_MAX: "1" });
    const page = await open("/", { locale: "es-CO" });
    await button(page, "Iniciar sesión").click();
    await textOf(page.getByRole("alert")).toBe("Demasiados intentos. Inténtalo de nuevo en 15 minutos.");
    await field(page, "Idioma").selectOption("en");
    await page.reload();
    await heading(page).toBe("Sign in");
    expect(await page.locator("html").getAttribute("lang")).toBe("en");
  });
});
