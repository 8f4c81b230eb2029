import { consoleRouter } from "@eco-it/console";
import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { library } from "../../../test-support/library.ts";
import { button, checkView, field, fill, submitLogin, textOf } from "./console.ts";

const END = "2099-08-01T12:00:45.678Z";
const FOR_GOOD = { motivo: "Fraud", permanente: true };

/** An admin's page, with `ban` on Ana. `other` makes the calls of another admin. */
async function start(pathOf, { ban, width = 360 } = {}) {
  const { auth, newUser, serve } = await library();
  const { origin } = await serve((app) => app.use("/api", auth.router).use(consoleRouter({ api: "/api" })));
  const [ana, admin] = [await newUser(), await newUser({ rol: "admin" })];
  const other = (await newUser({ rol: "admin" })).caller.admin.users;
  if (ban) await other.ban({ id: ana.id, ...ban });
  const page = await newPage(origin, { viewport: { width, height: 760 } });
  await page.goto(pathOf(ana));
  await submitLogin(page, admin);
  return { ana, other, page, dialog: page.getByRole("dialog"), stored: () => auth.users.get(ana.id) };
}

const ownPage = ({ id }) => `/admin/users/${id}`;

describe.skipIf(!hasBrowser)("a ban that changed meanwhile", () => {
  test.each([1200, 360])(
    "at %i px, is shown instead of replaced from an old list, until the admin decides again",
    async (width) => {
      const { ana, other, page, dialog, stored } = await start(() => "/admin/users?status=active", { width });
      await button(page, `Ban ${ana.email}`).waitFor();
      const { banHasta } = await other.ban({ id: ana.id, ...FOR_GOOD });
      await button(page, `Ban ${ana.email}`).click();
      await fill(dialog, { "Reason (optional)": "Spam" });
      await button(dialog, "Ban").click();
      await textOf(dialog.getByRole("alert")).toContain("ban changed meanwhile");
      await textOf(dialog.locator("dd")).toBe("Fraud,Never");
      expect(await stored()).toMatchObject({ banHasta, banReason: "Fraud" });
      expect(await field(dialog, "For good").isChecked()).toBe(true);
      await checkView(page, `${width}-ban-changed`);

      await field(dialog, "1 day").check();
      await button(dialog, "Ban").click();
      await dialog.waitFor({ state: "detached" });
      expect(await stored()).toMatchObject({ banHasta: expect.not.stringMatching(/^9999/), banReason: "Spam" });
    },
  );

  test("is not lifted, even when the page behind the dialog has been refreshed", async () => {
    const { ana, other, page, dialog, stored } = await start(ownPage, { ban: { motivo: "Spam", hasta: END } });
    await button(page, "Lift the ban").waitFor();
    await field(page, "Language").selectOption("es");
    await button(page, "Levantar el baneo").click();
    await other.ban({ id: ana.id, ...FOR_GOOD });
    await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true })));
    await textOf(page.locator(".eco-ban-terms dd")).toMatch(/^Spam,.*Fraud/);
    await button(dialog, "Levantar el baneo").click();
    await textOf(dialog.getByRole("alert")).toContain("cambió mientras tanto");
    await textOf(dialog.locator("dd")).toBe("Fraud,Nunca");
    expect((await stored()).status).toBe("banned");
    await checkView(page, "es-unban-changed");
    await button(dialog, "Levantar el baneo").click();
    await expect.poll(async () => (await stored()).status).toBe("active");
  });

  test("is not brought back once lifted, and a change of reason keeps the exact end", async () => {
    const { ana, other, page, dialog, stored } = await start(ownPage, { ban: { hasta: END } });
    await button(page, `Change the ban: ${ana.email}`).click();
    await fill(dialog, { "Reason (optional)": "Spam" });
    await page.keyboard.press("Enter");
    await textOf(page.locator(".eco-ban-terms dd").first()).toBe("Spam");
    expect((await stored()).banHasta).toBe(END);

    await button(page, `Change the ban: ${ana.email}`).click();
    await other.unban({ id: ana.id });
    await button(dialog, "Change the ban").click();
    await textOf(dialog).toContain("The user is not banned now.");
    await checkView(page, "ban-lifted");
    await button(dialog, "Cancel").click();
    await button(page, `Ban ${ana.email}`).waitFor();
    expect((await stored()).status).toBe("active");
  });
});
