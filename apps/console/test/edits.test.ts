import { consoleRouter } from "@eco-it/console";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { library } from "../../../test-support/library.ts";
import { button, COMPLETE, field, fill, heading, submitLogin, textOf } from "./console.ts";

const fields = {
  bio: { schema: z.string(), writtenBy: "user" },
  theme: { schema: z.enum(["light", "dark", "sepia"]), default: "light", writtenBy: "user" },
};

/** Ana and an admin. `sent` collects the input of each call with which the page saves a profile. */
async function start(profile = COMPLETE) {
  const { auth, newUser, serve } = await library({ fields });
  const { origin } = await serve((app) => app.use("/api", auth.router).use(consoleRouter({ api: "/api" })));
  const [ana, admin, page] = [await newUser(), await newUser({ rol: "admin" }), await newPage(origin)];
  await ana.caller.user.update({ ...profile, bio: "two\nlines" });
  const sent = [];
  page.on("request", (request) => {
    if (/\.(update|completeProfile)\b/.test(request.url())) sent.push(request.postDataJSON()[0]);
  });
  return {
    ana,
    admin,
    page,
    sent,
    stored: () => auth.users.get(ana.id),
    changeElsewhere: (change) => admin.caller.admin.users.update({ id: ana.id, ...change }),
  };
}

const shown = (page, label) => expect.poll(() => field(page, label).inputValue());
const comeBack = (page) =>
  page.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true })));

describe.skipIf(!hasBrowser)("a form sends only what was edited", () => {
  test("on the account page, whether or not the page has learnt of another's change", async () => {
    const { ana, page, sent, stored, changeElsewhere } = await start();
    await page.goto("/account");
    await submitLogin(page, ana);
    await fill(page, { "Phone (optional)": "111", "Last name (optional)": "a slip" });
    await changeElsewhere({ nombre: "Anabel", apellido: "Ruiz", theme: "dark" });
    await comeBack(page);
    await shown(page, "First name").toBe("Anabel");
    await shown(page, "Theme").toBe("dark");
    await fill(page, { "Last name (optional)": COMPLETE.apellido });
    await button(page, "Save").click();
    await page.getByRole("status").waitFor();
    expect(await stored()).toMatchObject({ nombre: "Anabel", apellido: "Ruiz", telefono: "111", bio: "two\nlines" });

    await page.route(/user\.profile/, (route) => route.abort());
    await changeElsewhere({ telefono: "222", bio: "new" });
    await field(page, "Theme").selectOption("sepia");
    await button(page, "Save").click();
    await shown(page, "Phone (optional)").toBe("222");
    expect(await stored()).toMatchObject({ telefono: "222", bio: "new", theme: "sepia" });
    expect(sent).toEqual([{ telefono: "111" }, { theme: "sepia" }]);
  });

  test("and what is typed during a save is kept for the next", async () => {
    const { ana, page, sent } = await start();
    await page.goto("/account");
    await submitLogin(page, ana);
    await fill(page, { "First name": "Eva" });
    const typeMeanwhile = (route) => fill(page, { "First name": "Evita" }).then(() => route.continue());
    await page.route(/user\.update/, typeMeanwhile, { times: 1 });
    await button(page, "Save").click();
    await page.getByRole("status").waitFor();
    await button(page, "Save").click();
    await expect.poll(() => sent).toEqual([{ nombre: "Eva" }, { nombre: "Evita" }]);
  });

  test("in the admin's dialog, while the user behind it is refreshed", async () => {
    const { ana, admin, page, sent, stored } = await start();
    await page.goto(`/admin/users/${ana.id}`);
    await submitLogin(page, admin);
    await button(page, `Edit ${ana.email}`).click();
    await fill(page, { "Phone (optional)": "111" });
    await field(page, "Theme").selectOption("sepia");
    await ana.caller.user.update({ nombre: "Anabel", edad: 31, bio: "new", theme: "dark" });
    await comeBack(page);
    await textOf(page.locator("h1")).toBe("Anabel Núñez");
    await button(page, "Save").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });
    expect(await stored()).toMatchObject({ nombre: "Anabel", edad: 31, bio: "new", telefono: "111", theme: "sepia" });
    expect(sent).toEqual([{ id: ana.id, telefono: "111", theme: "sepia" }]);
  });

  test("when it completes a profile, and still names what is missing", async () => {
    const { ana, page, stored, changeElsewhere } = await start({ apellido: "Núñez" });
    await page.goto("/account");
    await submitLogin(page, ana);
    await fill(page, { Age: "30" });
    await button(page, "Save").click();
    await textOf(page.getByRole("alert")).toContain("Enter a phone number");
    await page.route(/user\.profile/, (route) => route.abort());
    await changeElsewhere({ apellido: "Ruiz" });
    await fill(page, { Phone: "111" });
    await button(page, "Save").click();
    await heading(page).toBe("Account");
    expect(await stored()).toMatchObject({ apellido: "Ruiz", edad: 30, telefono: "111", perfilCompleto: true });
  });
});
