import { consoleRouter } from "@eco-it/console";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { library } from "../../../test-support/library.ts";
import { button, checkView, field, fill, heading, submitLogin, textOf } from "./console.ts";

const fields = {
  bio: { schema: z.string().max(20), writtenBy: "user" },
  plan: { schema: z.enum(["free", "pro"]), default: "free", writtenBy: "admin" },
  isModerator: { schema: z.boolean(), default: false, writtenBy: "admin" },
  seats: { schema: z.int().nullable(), writtenBy: "admin" },
  tags: { schema: z.array(z.string()), default: [], writtenBy: "admin" },
  credits: { schema: z.int(), default: 7 },
};

/** The console in a host's app, under a prefix of its own. */
async function mounted(options, consoleOptions, pageOptions) {
  const context = await library({ locale: "auto", ...options });
  const { origin } = await context.serve((app) =>
    app
      .use("/v2/identity", context.auth.router)
      .use("/team/:name", consoleRouter({ api: "/v2/identity", ...consoleOptions })),
  );
  const page = await newPage(origin, pageOptions);
  await page.goto("/team/eco");
  return { ...context, page, origin };
}

describe.skipIf(!hasBrowser)("the mounted console", () => {
  test.each([1200, 360])("at %i px, an admin invites someone and edits them, by keyboard", async (width) => {
    const { auth, mails, newUser, page, store } = await mounted(
      { fields, appName: "Notes <b>", signUp: "closed" },
      {},
      { viewport: { width, height: 900 } },
    );
    await expect.poll(() => page.title()).toBe("Sign in · Notes <b>");
    expect(await page.getByRole("link", { name: "Create an account" }).count()).toBe(0);
    await submitLogin(page, await newUser({ rol: "admin" }));
    await heading(page).toBe("Users");
    await checkView(page, `${width}-users`);

    await button(page, "Invite").press("Enter");
    await page.keyboard.type("Eva");
    await page.keyboard.press("Tab");
    await page.keyboard.type("eva@example.com");
    await checkView(page, `${width}-invite`);
    await button(page, "Send the invitation").press("Enter");
    await heading(page).toBe("Eva");
    expect(mails).toMatchObject([{ kind: "invitation", locale: "en" }]);

    await button(page, "Edit eva@example.com").press("Enter");
    await field(page, "Plan").selectOption("pro");
    await fill(page, { "Last name (optional)": "Ruiz", Tags: '["a"]', Seats: "many" });
    await page.keyboard.press("Enter");
    await textOf(page.locator(".eco-field:has([aria-invalid=true]:focus)")).toMatch(/^Seats.*expected number/s);
    await checkView(page, `${width}-edit`);
    expect(await field(page, "Credits").count()).toBe(0);
    await fill(page, { Seats: "3" });
    await page.keyboard.press("Enter");
    await heading(page).toBe("Eva Ruiz");
    await textOf(page.locator(".eco-facts")).toMatch(/Plan\s+pro\s+Is moderator\s+No.*Credits\s+7/s);
    await checkView(page, `${width}-user`);
    const { id } = await auth.users.findByEmail("eva@example.com");
    expect((await store.users.findById(id)).fields).toEqual({ plan: "pro", seats: 3, tags: ["a"] });
    expect([new URL(page.url()).pathname, page.problems]).toEqual([`/team/eco/admin/users/${id}`, []]);
  });

  test("in Spanish, a user who is not asked for a profile edits their own field and sees the others", async () => {
    const { auth, newUser, page } = await mounted(
      { fields },
      { askForProfile: false, appName: "Notas" },
      { locale: "es", viewport: { width: 360, height: 900 } },
    );
    const ana = await newUser();
    await fill(page, { Correo: ana.email, Contraseña: "miContraseña123" });
    await page.keyboard.press("Enter");
    await fill(page, { Bio: "hola" });
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await auth.users.get(ana.id)).bio).toBe("hola");
    await textOf(page.locator(".eco-facts")).toMatch(/Plan\s+free/);
    await checkView(page, "es-account");
    expect([await page.title(), await field(page, "Plan").count()]).toEqual(["Cuenta · Notas", 0]);
  });

  test("it offers no feature that is off, and no sign-up page where that is closed", async () => {
    const { newUser, page } = await mounted({ features: [], signUp: "closed" });
    await page.goto("/team/eco/signup");
    await heading(page).toBe("Sign in");
    const ana = await newUser();
    await submitLogin(page, await newUser({ rol: "admin" }));
    await button(page, "Create a user").waitFor();
    expect(await button(page, "Invite").count()).toBe(0);
    await page.getByRole("row").filter({ hasText: ana.email }).getByRole("link").click();
    await button(page, "Delete account").waitFor();
    expect(await button(page, `Edit ${ana.email}`).count()).toBe(0);
  });
});

test("a bad option is named, and the page holds its settings as text", async () => {
  for (const api of [undefined, "api", "//evil.example"]) expect(() => consoleRouter({ api })).toThrow("api: expected");
  const { serve } = await library();
  const { get } = await serve((app) =>
    app.use("/api", consoleRouter({ api: "https://id.example/api/", appName: '"><script>$&' })),
  );
  const { text, headers } = await get("/login");
  expect(text).toContain("&#62;&#60;script&#62;$&#38;");
  expect(headers.get("content-security-policy")).toContain("connect-src 'self' https://id.example;");
});
