import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { PASSWORD } from "../../../test-support/library.ts";
import { scratchFolder, times } from "../../../test-support/scratch.ts";
import { button, COMPLETE, checkView, field, fill, heading, startConsole, submitLogin, textOf } from "./console.ts";

const MARKUP = '<img src=x onerror="alert(1)"><b>bold</b>';
const rowCount = (page) => expect.poll(() => page.locator("tbody tr").count());

describe.skipIf(!hasBrowser)("the console, for admins", () => {
  test("a ban replaces the user's open page, in their time zone, and markup stays text", async () => {
    const { server, openAs, openAsRoot } = await startConsole();
    const ana = await server.newUser({ ...COMPLETE, nombre: MARKUP, email: "ana@example.com" });
    const userPage = await openAs(ana, "/", { timezoneId: "America/Bogota" });
    await userPage.evaluate(() => Object.assign(window, { wasNotReloaded: true }));

    const page = await openAsRoot("/", { timezoneId: "UTC" });
    await fill(page, { Search: "ana" });
    await rowCount(page).toBe(1);
    await button(page, "Ban ana@example.com").click();
    await page.keyboard.type(MARKUP);
    await field(page, "Until a date").check();
    await button(page.getByRole("dialog"), "Ban").click();
    await textOf(page.getByRole("alert")).toBe("Choose a date in the future.");
    await fill(page, { "Ends on": "2099-08-01T12:00" });
    await button(page.getByRole("dialog"), "Ban").click();

    await heading(userPage).toBe("Your account is banned");
    await textOf(userPage.locator("dd")).toMatch(
      new RegExp(`^${MARKUP.replace(/[()]/g, "\\$&")},Aug 1, 2099, 7:00\\sAM$`),
    );
    expect(await userPage.evaluate(() => window.wasNotReloaded)).toBe(true);
    await page.getByRole("link", { name: MARKUP }).click();
    await heading(page).toBe(`${MARKUP} Núñez`);
    await textOf(page.locator("tbody tr").first()).toContain(MARKUP);
    for (const shown of [page, userPage])
      expect([await shown.locator("main img, main b").count(), shown.problems]).toEqual([0, []]);

    await button(userPage, "Sign out").click();
    await submitLogin(userPage, ana);
    await textOf(userPage.locator("dd").first()).toBe(MARKUP);
  });

  test("the search, the filters and the page are kept in the URL", async () => {
    const { server, openAsRoot } = await startConsole();
    await times(30, (n) =>
      server.asRoot("POST", "/admin/users", { nombre: "Álvaro", email: `${n}@example.com`, password: PASSWORD }),
    );
    const page = await openAsRoot();
    await fill(page, { Search: "alv" });
    await field(page, "Role").selectOption("user");
    await page.waitForURL(/q=alv/);
    await textOf(page.getByRole("status")).toBe("30 users");
    await button(page, "Next").click();
    await page.reload();
    await rowCount(page).toBe(5);
    expect([await field(page, "Search").inputValue(), await field(page, "Role").inputValue()]).toEqual(["alv", "user"]);
    await button(page, "Previous").click();
    await rowCount(page).toBe(25);
    await field(page, "Status").selectOption("banned");
    await page.getByRole("link", { name: "Clear the filters" }).click();
    await textOf(page.getByRole("status")).toBe("31 users");
  });

  test("a search stops counting at a thousand, and the whole list does not", async () => {
    const file = join(scratchFolder(), "users.csv");
    writeFileSync(file, `email\n${Array.from({ length: 1001 }, (_, n) => `m${n}@example.com`).join("\n")}`);
    const { cli, openAsRoot } = await startConsole();
    expect((await cli(["users", "import", file])).code).toBe(0);
    const page = await openAsRoot("/", { viewport: { width: 360, height: 740 } });
    await textOf(page.getByRole("status")).toBe("1,002 users");
    await fill(page, { Search: "m" });
    await textOf(page.getByRole("status")).toBe("More than 1,000 users");
    await field(page, "Language").selectOption("es");
    await textOf(page.getByRole("status")).toBe("Más de 1000 usuarios");
    await checkView(page, "many-matches");
  });

  test("a superadmin creates, bans, unbans, promotes, signs out and deletes, and the log shows it", async () => {
    const { openAsRoot } = await startConsole();
    const page = await openAsRoot();
    const dialog = page.getByRole("dialog");
    await button(page, "Create a user").click();
    await fill(dialog, { "First name": "Eva", Email: "eva@example.com", Password: PASSWORD });
    await button(dialog, "Create").click();
    await heading(page).toBe("Eva");
    await button(page, "Ban eva@example.com").click();
    await field(dialog, "For good").check();
    await button(dialog, "Ban").click();
    await textOf(page.locator(".eco-ban-terms dd")).toBe("No reason was given.,Never");
    await button(page, "Change the ban: eva@example.com").click();
    await page.keyboard.type("spam");
    await page.keyboard.press("Enter");
    await textOf(page.locator(".eco-ban-terms dd")).toBe("spam,Never");

    await button(page, "Delete account").click();
    await page.keyboard.press("Escape");
    await textOf(page.locator(":focus")).toBe("Delete account");
    for (const action of ["Lift the ban", "Make admin", "Sign out everywhere", "Delete account"]) {
      await button(page, action).click();
      await button(dialog, action).click();
      await dialog.waitFor({ state: "detached" });
    }
    await heading(page).toBe("Users");

    await page.getByRole("link", { name: "Audit log" }).click();
    await textOf(page.locator(".eco-badge")).toMatch(
      /^Account deleted,Sign-out,Role changed,Ban lifted,Ban,Ban,Account created/,
    );
    await fill(page, { User: "root@example.com" });
    await field(page, "Event").selectOption("ban");
    await page.waitForURL(/user=root/);
    await textOf(page.locator(".eco-badge")).toBe("Ban,Ban");
  });

  test("only what the actor's rank allows is offered, and a demotion closes the page live", async () => {
    const { server, openAs } = await startConsole({ FEATURES: "none" });
    const [admin, peer, ana] = [
      await server.newUser({ ...COMPLETE, rol: "admin" }),
      await server.newUser({ rol: "admin" }),
      await server.newUser(),
    ];
    const page = await openAs(admin, `/admin/users/${ana.id}`);
    await textOf(page.locator("main button")).toBe("Ban,Sign out everywhere,Delete account");
    await page.goto(`/admin/users/${peer.id}`);
    await page.getByText("only on users whose role is below").waitFor();
    expect(await page.locator("main button").count()).toBe(0);
    await server.asRoot("PATCH", `/admin/users/${admin.id}/role`, { rol: "user" });
    await heading(page).toBe("For admins only");
  });

  test("a view that cannot load says so, and recovers", async () => {
    const { openAsRoot } = await startConsole();
    const page = await openAsRoot();
    await page.route(/admin\.stats/, (route) => route.abort());
    await page.getByRole("link", { name: "Overview" }).click();
    await textOf(page.getByRole("alert")).toMatch(/cannot be reached/);
    await page.unrouteAll();
    await button(page, "Try again").click();
    await textOf(page.locator(".totals dd")).toBe("1,1,0,1");
  });

  test("the API viewer lists the routes, and loads nothing from elsewhere", async () => {
    const { server, open } = await startConsole();
    const page = await open("/health");
    const origins = new Set();
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    await page.goto("/api/docs");
    await page.getByText("Read your profile").click();
    await button(page, "Try it out").click();
    await button(page, "Execute").click();
    await page.getByText("Token requerido").waitFor();
    expect([[...origins], page.problems]).toEqual([[server.origin], []]);
  });
});
