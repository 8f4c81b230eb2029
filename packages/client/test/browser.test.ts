import { describe, expect, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { LUIS } from "../../../test-support/google.ts";
import { statusOf, webApp } from "./web-app.ts";

test.skipIf(!hasBrowser)(
  "a tab notices a token that fetchAPI cleared, and retries one that another tab stored",
  async () => {
    const { page, login } = await webApp("token");
    await login();
    await page.route(/elsewhere/, (route) => route.fulfill({ status: 401, json: {} }));
    await page.evaluate(() => EcoIt.fetchAPI("/elsewhere").catch(() => {}));
    expect(await page.evaluate(() => client.state.status)).toBe("signed-out");

    const other = await page.context().newPage();
    await other.route(/user\.profile/, (route) => route.abort());
    await other.goto("/");
    await login();
    await expect.poll(() => other.evaluate(() => client.state.error?.code)).toBe("NETWORK");
    await other.unrouteAll();
    await statusOf(other).toBe("signed-in");
  },
);

describe.skipIf(!hasBrowser).each(["token", "cookie"])("in a browser, in %s mode", (mode) => {
  test("tabs stay in step, and a reload keeps the user", async () => {
    const { page, login } = await webApp(mode);
    const other = await page.context().newPage();
    await other.goto("/");
    await statusOf(other).toBe("signed-out");
    await login();
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(mode === "token" ? ["token"] : []);
    await statusOf(other).toBe("signed-in");
    await page.reload();
    await statusOf(page).toBe("signed-in");
    await other.evaluate(() => client.logout());
    await statusOf(page).toBe("signed-out");
    expect(await other.evaluate(() => heard)).toEqual([]);
  });

  test("a ban and a sign-out reach the window with no call", async () => {
    const { page, login, users, id } = await webApp(mode);
    await login();
    const { banHasta } = await users.ban({ id, motivo: "spam" });
    await expect
      .poll(() => page.evaluate(() => heard))
      .toEqual([{ error: "Usuario baneado", banned: true, banReason: "spam", banHasta }]);
    await users.delete({ id });
    await expect.poll(() => page.evaluate(() => [heard.at(-1), localStorage.length])).toEqual(["auth-expired", 0]);
  });

  test("Google sign-in leaves no token and no error in the history", async () => {
    const { page, front } = await webApp(mode);
    await page.evaluate(() => client.startGoogle({ redirect: "/map?zoom=3" }));
    await page.waitForURL(/\/map/);
    expect((await page.evaluate(() => client.finishGoogle())).email).toBe(LUIS.email);
    expect(page.url()).toBe(`${front}/map?zoom=3`);
    await page.goto("/login?error=GOOGLE_DENIED");
    expect(await page.evaluate(() => client.finishGoogle().catch((error) => error.code))).toBe("GOOGLE_DENIED");
    expect(page.url()).toBe(`${front}/login`);
  });

  test("finishSignIn takes only the result of an attempt that this tab started, however often it is called", async () => {
    const { page, front, newUser } = await webApp(mode);
    const twice = () =>
      Promise.all(
        [1, 2].map(() =>
          client.finishSignIn().then(
            ({ email }) => email,
            ({ code }) => code,
          ),
        ),
      );
    const { token } = await newUser();
    for (const [index, planted] of [
      `#token=${token}`,
      `#token=${token}&attempt=abc`,
      "?error=SECOND_FACTOR_REQUIRED#ticket=abc",
    ].entries()) {
      await page.goto(`/in${index}${planted}`);
      expect(await page.evaluate(twice)).toEqual(["PROVIDER_FAILED", "PROVIDER_FAILED"]);
      expect([page.url(), await page.evaluate(() => client.token)]).toEqual([`${front}/in${index}`, null]);
    }
    await page.evaluate(() => client.startSignIn("google"));
    await page.waitForURL(/\/auth\/success/);
    expect([await page.evaluate(twice), page.url()]).toEqual([[LUIS.email, LUIS.email], `${front}/auth/success`]);
  });

  test("a link is finished once, and only with this tab's verifier", async () => {
    const { page, front, login } = await webApp(mode);
    await login();
    const twice = () => Promise.all([1, 2].map(() => client.finishLink().catch(({ code }) => code)));
    expect(await page.evaluate(twice)).toEqual([false, false]);
    await page.evaluate(() => void client.linkProvider("google", { redirect: "/me" }));
    await page.waitForURL(/\/me#link=/);
    const other = await page.context().newPage();
    await other.goto(page.url());
    expect(await other.evaluate(twice)).toEqual(["PROVIDER_FAILED", "PROVIDER_FAILED"]);
    expect([await page.evaluate(twice), page.url()]).toEqual([[true, true], `${front}/me`]);
  });

  test("finishGoogle gives both of StrictMode's calls the same outcome", async () => {
    const { page } = await webApp(mode);
    const twice = () =>
      Promise.all(
        [1, 2].map(() =>
          client.finishGoogle().then(
            ({ email }) => email,
            ({ code }) => code,
          ),
        ),
      );
    await page.goto("/login?error=GOOGLE_DENIED");
    expect(await page.evaluate(twice)).toEqual(["GOOGLE_DENIED", "GOOGLE_DENIED"]);
    await page.evaluate(() => client.startGoogle({ redirect: "/map" }));
    await page.waitForURL(/\/map/);
    expect(await page.evaluate(twice)).toEqual([LUIS.email, LUIS.email]);
  });
});
