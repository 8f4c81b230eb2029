import { consoleRouter } from "@eco-it/console";
import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { googleStandIn } from "../../../test-support/google.ts";
import { library } from "../../../test-support/library.ts";
import { button, field, fill, heading, startConsole, submitLogin } from "./console.ts";

/** The console in an English browser. `calls` holds the path and the language of each call that the API got. */
async function start() {
  const context = await library({ locale: "auto" });
  const calls = [];
  function note(req, _res, next) {
    calls.push({ path: req.path, language: req.headers["accept-language"] });
    next();
  }
  const { origin } = await context.serve((app) =>
    app.use("/api", note, context.auth.router).use(consoleRouter({ api: "/api", askForProfile: false })),
  );
  return { ...context, calls, ana: await context.newUser(), page: await newPage(origin) };
}

const updatesIn = (calls) => calls.filter(({ path }) => path.includes("user.update")).map(({ language }) => language);

describe.skipIf(!hasBrowser)("the chosen language", () => {
  test("reaches the mails, and every call after a reload", async () => {
    const { ana, page, mails, calls } = await start();
    await page.goto("/recover");
    await field(page, "Language").selectOption("es");
    await fill(page, { Correo: ana.email });
    await page.keyboard.press("Enter");
    await expect.poll(() => mails).toMatchObject([{ locale: "es" }]);
    expect(updatesIn(calls)).toEqual([]);

    calls.length = 0;
    await page.goto("/login");
    await fill(page, { Correo: ana.email, Contraseña: "miContraseña123" });
    await page.keyboard.press("Enter");
    await heading(page).toBe("Cuenta");
    await page.locator("header").getByRole("button").click();
    await expect.poll(() => calls.map(({ path }) => path)).toContain("/auth/logout");
    expect(calls.filter(({ language }) => language !== "es")).toEqual([]);
  });

  test("is told to the server when a signed-in user switches, and a failure does not show", async () => {
    const { ana, page, calls } = await start();
    await page.goto("/account");
    await submitLogin(page, ana);
    await heading(page).toBe("Account");
    await field(page, "Language").selectOption("es");
    await expect.poll(() => updatesIn(calls)).toEqual(["es"]);

    await page.route(/user\.update/, (route) => route.abort());
    await Promise.all([page.waitForEvent("requestfailed"), field(page, "Idioma").selectOption("en")]);
    await heading(page).toBe("Account");
    expect([await page.getByRole("alert").count(), page.problems]).toEqual([0, []]);
  });

  test("is told to the server after a provider, whose redirects carry the browser's language", async () => {
    const page = await (await startConsole((await googleStandIn()).settings)).open("/login");
    await field(page, "Language").selectOption("es");
    const [update] = await Promise.all([
      page.waitForRequest(/user\.update/),
      button(page, "Continuar con Google").click(),
    ]);
    expect((await update.allHeaders())["accept-language"]).toBe("es");
  });
});
