import { describe, expect, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { ROOT } from "../../../test-support/command.ts";
import { googleStandIn } from "../../../test-support/google.ts";
import { PASSWORD } from "../../../test-support/library.ts";
import { button, COMPLETE, checkView, fill, heading, startConsole, submitLogin } from "./console.ts";

describe.skipIf(!hasBrowser)("every view", { timeout: 120_000 }, () => {
  test.each([
    ["light", 1200],
    ["dark", 360],
  ])("in %s at %i px has no serious fault for axe, and fits the width", async (colorScheme, width) => {
    const { server, open } = await startConsole((await googleStandIn()).settings);
    const ana = await server.newUser();
    const luis = await server.newUser({ ...COMPLETE, nombre: "Luis", email: `luis.${"largo".repeat(8)}@example.com` });
    await server.asRoot("PATCH", `/admin/users/${luis.id}/ban`, { motivo: "Publicó el mismo anuncio veinte veces" });
    const page = await open("/login", { colorScheme, viewport: { width, height: 760 } });

    async function check(view, title, ready = "h1") {
      await heading(page).toBe(title);
      await page.locator(ready).first().waitFor();
      await checkView(page, `${colorScheme}-${view}`);
    }

    await submitLogin(page, { email: ana.email, password: "wrong" });
    await check("sign-in", "Sign in", "[role=alert]");
    await submitLogin(page, luis);
    await check("banned", "Your account is banned");
    await page.goto("/signup");
    await button(page, "Send me a code").click();
    await check("sign-up", "Create an account", "[role=alert]");
    await fill(page, { "First name": "Eva", Email: "eva@example.com", Password: PASSWORD });
    await page.keyboard.press("Enter");
    await check("code", "Check your email");
    await page.goto("/recover");
    await check("recovery", "Recover your password");
    await page.goto("/admin");
    await submitLogin(page, ana);
    await check("complete-profile", "Complete your profile");
    await button(page, "Not now").click();
    await check("forbidden", "For admins only");
    await button(page, "Sign out").click();

    await submitLogin(page, ROOT);
    await check("users", "Users", "tbody");
    await button(page, `Ban ${ana.email}`).click();
    await check("ban", "Users", "dialog");
    await page.keyboard.press("Escape");
    await button(page, "Create a user").click();
    await check("create", "Users", "dialog");
    for (const [view, path, title, ready] of [
      ["no-users", "/admin/users?q=zzz", "Users", "text=No user matches"],
      ["user", `/admin/users/${luis.id}`, "Luis Núñez", "tbody"],
      ["no-user", "/admin/users/0", "User", "[role=alert]"],
      ["audit", "/admin/audit", "Audit log", "tbody"],
      ["overview", "/admin", "Overview", ".chart"],
      ["not-found", "/nothing", "Page not found"],
      ["account", "/account", "Account"],
    ]) {
      await page.goto(path);
      await check(view, title, ready);
    }
    await button(page, "Delete account").click();
    await check("confirm", "Account", "dialog");
    await page.route(/\/api\//, (route) => route.abort());
    await page.reload();
    await check("unreachable", "The service is not answering");
    expect(page.problems).toEqual([]);
  });
});
