import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { ROOT } from "../../../test-support/command.ts";
import { googleStandIn, LUIS } from "../../../test-support/google.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { scratchFolder } from "../../../test-support/scratch.ts";
import { smtpServer } from "../../../test-support/smtp.ts";
import { button, checkView, field, fill, heading, startConsole, submitLogin, textOf } from "./console.ts";
import { addApp, addPasskey, PHONE, signOut, start, type } from "./on-localhost.ts";

const main = (page) => textOf(page.locator("main"));
const alert = (page) => textOf(page.getByRole("alert"));
const link = (page, name) => page.getByRole("link", { name, exact: true });

/** The paths of the tRPC calls that a page makes from now on. */
function callsOf(page) {
  const calls = [];
  page.on("request", (request) =>
    calls.push(
      ...(request
        .url()
        .match(/trpc\/([^?]+)/)?.[1]
        .split(",") ?? []),
    ),
  );
  return calls;
}

/** Holds back the calls to one procedure, until the result is called. */
async function hold(page, procedure) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(new RegExp(`trpc/${procedure}`), (route) => released.then(() => route.continue()));
  return release;
}

describe.skipIf(!hasBrowser)("confirming that it is you", { timeout: 120_000 }, () => {
  test("an admin whose factor is a passkey is offered only that, and adding it twice is explained", async () => {
    const { page, ageSignIn } = await start({ SECOND_FACTOR_FOR: "admins" });
    await page.goto("/account/security");
    await submitLogin(page, ROOT);
    await addPasskey(page);
    await heading(page).toBe("Security");
    await addPasskey(page);
    await alert(page).toBe("This device already has a passkey for your account.");
    await page.keyboard.press("Escape");

    await ageSignIn();
    await button(page, "Add an app").click();
    await button(page, "Use a passkey").waitFor();
    expect(await field(page, "Password").count()).toBe(0);
    await button(page, "Use a passkey").click();
    await page.locator(".eco-qr").waitFor();
  });

  test("another account at the provider changes nothing, and the right one brings the change back", async () => {
    const google = Object.assign(await googleStandIn(), { person: { ...LUIS, hd: "example.com" } });
    const { server, page, ageSignIn } = await start({ ...google.settings, API_KEY_SCOPES: "notes:read,notes:write" });
    await page.goto("/account");
    await button(page, "Continue with Google").click();
    await heading(page).toBe("Account");
    await ageSignIn();

    async function askForKey() {
      await button(page, "Create a key").click();
      await field(page, "notes:write").check();
      await fill(page.getByRole("dialog"), { Name: "Nightly" });
      await button(page, "Create").click();
      await button(page, "Continue with Google").click();
    }
    google.person = { ...google.person, sub: "2", email: "other@example.com" };
    await askForKey();
    await alert(page).toBe("That is another account than this one. Nothing was changed.");
    await main(page).toContain(LUIS.email);
    expect((await server.asRoot("GET", "/admin/usuarios?q=other")).body.total).toBe(0);

    google.person = { ...LUIS, hd: "example.com" };
    await askForKey();
    await page.getByText("Finish the change now.").waitFor();
    await button(page, "Create").click();
    await main(page).toMatch(/eak_[\da-f]{72}.*Nightly.*notes:write/s);
    await checkView(page, "keys-secret");
    await button(page, "I have saved it").click();
    await button(page, "Sign out everywhere").click();
    await textOf(page.getByRole("dialog")).toContain("go on working until they are revoked: Nightly");
  });
});

describe.skipIf(!hasBrowser)("codes", { timeout: 120_000 }, () => {
  test("a code can be entered after starting again, in a new tab and after a reload, and an abandoned one stays away", async () => {
    const { server, page, codeFor } = await start({ CODE_COOLDOWN_S: "180" });
    const person = { "First name": "Eva", Email: "eva@example.com", Password: PASSWORD };
    await page.goto("/signup");
    const calls = callsOf(page);
    for (const Password of ["short", "eva@example.com", "Eva12345678"]) {
      await fill(page, { ...person, Password });
      await button(page, "Send me a code").click();
      await textOf(page.locator(".eco-field:has([aria-invalid=true])")).toMatch(/^Password/);
    }
    expect(calls).not.toContain("auth.signUp.start");
    await fill(page, person);
    await button(page, "Send me a code").click();
    await button(page, "Start again").click();
    expect([await field(page, "First name").inputValue(), await field(page, "Email").inputValue()]).toEqual([
      "Eva",
      person.Email,
    ]);
    await button(page, "I already have a code").click();
    await heading(page).toBe("Check your email");

    const tab = await page.context().newPage();
    await tab.goto("/login");
    await link(tab, "Create an account").click();
    await fill(tab, person);
    await button(tab, "Send me a code").click();
    await main(tab).toContain("No new one was sent just now.");
    await tab.goBack();
    await link(tab, "Create an account").click();
    await heading(tab).toBe("Create an account");

    await page.reload();
    await main(page).toContain("never stores your password");
    await fill(page, {
      "6-digit code": await codeFor(person.Email),
      Password: `${PASSWORD}x`,
      "The same password again": PASSWORD,
    });
    await button(page, "Create the account").click();
    await alert(page).toBe("The two passwords are not the same.");
    await checkView(page, "sign-up-after-reload");
    await fill(page, { Password: PASSWORD });
    await button(page, "Create the account").click();
    await heading(page).toBe("Account");
    expect((await server.login(person.Email, PASSWORD)).status).toBe(200);
  });

  test("a code with no tries left, an old QR code and a wrong code for the old address each get their own words", async () => {
    const { server, page, codeFor, smtp } = await start();
    const ana = await server.newUser();
    await page.clock.install();
    await page.goto("/code");
    await type(page, "Email", ana.email);
    const code = await codeFor(ana.email);
    const wrong = code === "000000" ? "111111" : "000000";
    for (const codigo of [...Array(5).fill(wrong), code]) {
      await fill(page, { "6-digit code": codigo });
      await Promise.all([page.waitForResponse(/code.verify/), button(page, "Sign in").click()]);
      await page.getByRole("alert").waitFor();
    }
    await alert(page).toContain("even the right code no longer works");

    await page.goto("/account/security");
    await submitLogin(page, ana);
    await fill(page, { "New email": "new@example.com" });
    await button(page, "Send the codes").click();
    const mails = [await smtp.next(), await smtp.next()];
    const forNew = mails.find(({ recipients }) => recipients[0] === "new@example.com").code;
    await fill(page, { "Code sent to new@example.com": forNew, [`Code sent to ${ana.email}`]: forNew });
    await button(page, "Change the address").click();
    await alert(page).toContain("At least one of the two codes");
    expect(await page.locator("[aria-invalid=true]").count()).toBe(0);

    await button(page, "Add an app").click();
    await page.locator(".eco-qr").waitFor();
    await page.clock.fastForward("10:01");
    await alert(page).toContain("That QR code has expired.");
  });

  test("unsaved recovery codes outlast a passkey and a reload, and go with the sign-out", async () => {
    const { page } = await start({ SECOND_FACTOR_FOR: "all" });
    await page.goto("/");
    await submitLogin(page, ROOT);
    const { codes } = await addApp(page);
    await addPasskey(page);
    await page.getByText("not used yet").waitFor();
    await page.reload();
    await textOf(page.locator(".eco-codes li")).toBe(String(codes));
    await page.route(/passkey.start/, (route) => route.abort());
    await signOut(page);
    await heading(page).toBe("Sign in");
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(codes[0]);
  });
});

describe.skipIf(!hasBrowser)("messages", { timeout: 120_000 }, () => {
  test("a provider's sign-in never ends on raw JSON, says why someone is banned, and what a recovery removed", async () => {
    const google = await googleStandIn();
    const { server, page, origin, codeFor } = await start(google.settings);
    await page.goto(origin.replace("localhost", "127.0.0.1"));
    await button(page, "Continue with Google").click();
    await alert(page).toContain(`Open the page at ${origin}.`);

    // The attempt's cookie expires while the person is at the provider.
    await page.goto("/");
    const attempt = page.waitForRequest(/oauth\/google\?/);
    google.service.once("beforeAuthorizeRedirect", ({ url }) => url.searchParams.set("state", "x".repeat(22)));
    await button(page, "Continue with Google").click();
    await attempt;
    await alert(page).toContain("did not work");

    await button(page, "Continue with Google").click();
    await heading(page).toBe("Account");
    await signOut(page);
    const [{ id }] = (await server.asRoot("GET", "/admin/usuarios?q=luis")).body.usuarios;
    await server.asRoot("PATCH", `/admin/users/${id}/ban`, { motivo: "spam & <b>more</b>" });
    await button(page, "Continue with Google").click();
    await main(page).toMatch(/Your account is banned.*spam & <b>more<\/b>/s);

    await server.asRoot("PATCH", `/admin/users/${id}/unban`);
    await page.goto("/recover");
    await type(page, "Email", LUIS.email);
    await fill(page, { "6-digit code": await codeFor(LUIS.email), "New password": NEW_PASSWORD });
    await page.keyboard.press("Enter");
    await main(page).toMatch(/We removed some ways.*The link to Google/s);
    await checkView(page, "removed");
    await button(page, "Continue").click();
    await heading(page).toBe("Account");
  });

  test("settings that fail to load and an address that the mail server rejects are both named", async () => {
    const smtp = await smtpServer({
      onRcptTo: (_address, _session, done) => done(Object.assign(new Error("no such user"), { responseCode: 550 })),
    });
    const { page } = await start(smtp.settings);
    await page.route(/auth\.config/, (route) => route.abort());
    await page.goto("/login");
    await page.getByText("could not be loaded").waitFor();
    await page.unroute(/auth\.config/);
    await link(page, "Create an account").click();
    await fill(page, { "First name": "Eva", Email: "eva@example.com", Password: PASSWORD });
    await page.keyboard.press("Enter");
    await textOf(page.locator(".eco-field:has([aria-invalid=true])")).toMatch(/^Email.*does not accept that address/s);
  });

  test("a second submit does nothing, a request under way cannot seem cancelled, and what has gone is no error", async () => {
    const { server, page } = await start();
    const ana = await server.newUser();
    await page.goto("/account");
    await submitLogin(page, ana);
    await fill(page, { "Current password": PASSWORD, "New password": NEW_PASSWORD });
    const calls = callsOf(page);
    await button(page, "Change password").dblclick();
    await page.getByText("Your password was changed.").waitFor();
    await button(page, "Change password").click();
    expect([
      calls.filter((path) => path === "user.changePassword").length,
      await page.getByRole("alert").count(),
    ]).toEqual([1, 0]);

    const other = await server.signIn(ana.email, NEW_PASSWORD);
    await page.goto("/account/security");
    await page.getByRole("button", { name: /^Sign out .+/ }).click();
    await server.post("/auth/logout", {}, other);
    const release = await hold(page, "user.devices.logout");
    await button(page.getByRole("dialog"), "Sign out").click();
    expect(await button(page, "Working…").isDisabled()).toBe(true);
    for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
    await button(page, "Working…").waitFor();
    release();
    await expect.poll(() => page.locator("dialog, [role=alert], .eco-items li").count()).toBe(1);
  });
});

describe.skipIf(!hasBrowser)("the admin pages", { timeout: 120_000 }, () => {
  test("an invited user is marked, can be invited again, and lands on a page that asks for a first password", async () => {
    const { page, smtp, origin } = await start();
    await page.goto("/");
    await submitLogin(page, ROOT);
    await button(page, "Create a user").click();
    await fill(page, { "First name": "Eva", Email: "eva.ruiz@example.com", Password: "eva.ruiz@example.com" });
    await page.keyboard.press("Enter");
    await alert(page).toContain("easy to guess");
    await page.keyboard.press("Escape");

    await button(page, "Invite").click();
    await fill(page, { "First name": "Eva", Email: "eva@example.com" });
    await page.keyboard.press("Enter");
    await button(page, "Send the invitation again").click();
    await main(page).toMatch(/Invited.*The invitation was sent again/s);
    const [, { text }] = [await smtp.next(), await smtp.next()];

    const eva = await newPage(origin, PHONE);
    await eva.goto(text.match(/http\S+/)[0]);
    await heading(eva).toBe("Choose your password");
    await type(eva, "Email", "eva@example.com");
    await fill(eva, { "6-digit code": (await smtp.next()).code, "New password": PASSWORD });
    await eva.keyboard.press("Enter");
    await heading(eva).toBe("Account");
  });

  test("search finds any word, paging goes back all the way, and a deleted user leaves filters and history", async () => {
    const file = join(scratchFolder(), "users.csv");
    const rows = Array.from({ length: 25 * 22 }, (_, n) => `m${n}@example.com,Mario,Ruiz`);
    writeFileSync(file, ["email,nombre,apellido", "mc@initech.com,María Carmen,Fernández Quiroga", ...rows].join("\n"));
    const { server, cli, openAsRoot } = await startConsole();
    await cli(["users", "import", file]);
    const page = await openAsRoot("/admin/users?q=ruiz");
    async function turn(name, number) {
      await Promise.all([page.waitForResponse(/users\.list/), button(page, name).click()]);
      await page.locator("[aria-busy=false]").getByText(`Page ${number}`, { exact: true }).waitFor();
    }
    await page.route(/trpc\/admin\.users\.(security|invitation)/, (route) => route.abort());
    for (let number = 2; number <= 21; number++) await turn("Next", number);
    expect((await page.locator("tbody tr").first().boundingBox()).y).toBeGreaterThanOrEqual(0);
    for (let number = 20; number >= 1; number--) await turn("Previous", number);

    const [{ id }] = (await server.asRoot("GET", "/admin/usuarios?q=mc@")).body.usuarios;
    await server.asRoot("PATCH", `/admin/users/${id}/ban`, { motivo: "a long reason ".repeat(35) });
    for (const Search of ["María Fernández", id, "@initech.com", "Quiroga"]) {
      await Promise.all([page.waitForResponse(/users\.list/), fill(page, { Search })]);
      await textOf(page.locator("[aria-busy=false] tbody a")).toBe("María Carmen Fernández Quiroga");
    }
    await page.locator("tbody a").click();
    await button(page, "Delete account").click();
    await button(page.getByRole("dialog"), "Delete account").click();
    await page.waitForURL(/\/admin\/users\?q=Quiroga$/);

    await page.goto(`/admin/users/${id}`);
    await main(page).toMatch(/Deleted.*Account deleted.*a long reason/s);
    await page.goto("/admin/audit?user=mc@initech.com");
    await textOf(page.locator("tbody .eco-badge")).toBe("Account deleted,Ban");
    expect((await page.locator("td.actor").first().boundingBox()).width).toBeGreaterThan(150);
    await checkView(page, "audit-long-reason");
  });
});
