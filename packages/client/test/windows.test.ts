import { describe, expect, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { NEW_PASSWORD, PASSWORD } from "../../../test-support/library.ts";
import { times } from "../../../test-support/scratch.ts";
import { statusOf, webApp } from "./web-app.ts";

const PLATFORMS = { "with locks": "", "without locks, as on plain http": "delete Navigator.prototype.locks" };

/** A signed-in app. `streams` are those open at the server, and `hold(path)` keeps that path's replies back. */
async function windows(mode, setUp) {
  const streams = new Set();
  const late = { path: null, replies: [] };
  function before(req, res, next) {
    if (req.method === "GET" && req.url.includes("/eventos")) {
      streams.add(req);
      res.on("close", () => streams.delete(req));
    }
    if (req.method === "POST" && req.url.includes(late.path)) {
      const { end } = res;
      res.cork();
      res.end = (...rest) => late.replies.push(() => end.apply(res, rest));
    }
    next();
  }
  const app = await webApp(mode, { setUp, before });
  await app.login();
  async function open() {
    const tab = await app.page.context().newPage();
    await tab.goto("/");
    await statusOf(tab).toBe("signed-in");
    return tab;
  }
  async function hold(path, start) {
    late.path = path;
    await start();
    await expect.poll(() => late.replies.length).toBeGreaterThan(0);
    return () => {
      late.path = null;
      for (const end of late.replies) end();
    };
  }
  return { ...app, streams, open, hold, late };
}

const roleIn = (tab) => expect.poll(() => tab.evaluate(() => client.user.rol));

describe.skipIf(!hasBrowser).each(["token", "cookie"])("in %s mode", (mode) => {
  describe.each(Object.keys(PLATFORMS))("%s", (platform) => {
    test("seven windows, their spare clients and their subscriptions share one stream", async () => {
      const { page, streams, open, users, id } = await windows(mode, PLATFORMS[platform]);
      const tabs = [page, ...(await times(6, open))];
      for (const tab of tabs) {
        await tab.evaluate(() => {
          window.spare = newClient();
          window.types = [];
          client.api.user.events.subscribe(undefined, { onData: ({ type }) => types.push(type) });
        });
        await expect.poll(() => tab.evaluate(() => [types[0], spare.state.status])).toEqual(["ready", "signed-in"]);
      }
      await expect.poll(() => streams.size).toBe(1);
      await users.ban({ id });
      for (const tab of tabs) {
        await expect
          .poll(() => tab.evaluate(() => [client.state.status, spare.state.status, types.at(-1)]))
          .toEqual(["banned", "banned", "banned"]);
      }
    });

    test("another window takes the stream over when its holder stops running, and when it closes", async () => {
      const { page, streams, open, users, id } = await windows(mode, PLATFORMS[platform]);
      await expect.poll(() => streams.size).toBe(1);
      const [frozen] = streams;
      const second = await open();
      const devtools = await page.context().newCDPSession(page);
      await devtools.send("Debugger.enable");
      await devtools.send("Debugger.pause");
      await expect.poll(() => streams.size).toBe(2);
      await users.setRole({ id, rol: "admin" });
      await roleIn(second).toBe("admin");
      await devtools.send("Debugger.resume");
      await expect.poll(() => streams.has(frozen)).toBe(false);

      await second.close();
      await users.setRole({ id, rol: "user" });
      await roleIn(page).toBe("user");
      await expect.poll(() => streams.size).toBe(1);
    });

    test("when the server has no live events, the subscription fails in every window", async () => {
      const waiting = [];
      let refuse = (res) => waiting.push(res);
      const before = (req, res, next) => (req.method === "GET" && req.url.includes("/eventos") ? refuse(res) : next());
      const { page, front, login } = await webApp(mode, { setUp: PLATFORMS[platform], before });
      await login();
      const tabs = [page, ...(await times(2, () => page.context().newPage()))];
      for (const tab of tabs) {
        if (tab !== page) await tab.goto("/");
        await statusOf(tab).toBe("signed-in");
        await tab.evaluate(() => {
          client.api.user.events.subscribe(undefined, { onError: ({ code }) => heard.push(code) });
        });
      }
      const headers = {
        "X-Error-Code": "NOT_CONFIGURED",
        "Access-Control-Allow-Origin": front,
        "Access-Control-Allow-Credentials": "true",
        "Access-Control-Expose-Headers": "X-Error-Code",
      };
      refuse = (res) => res.status(404).set(headers).json({ message: "No live events" });
      for (const res of waiting) refuse(res);
      for (const tab of tabs) await expect.poll(() => tab.evaluate(() => heard)).toEqual(["NOT_CONFIGURED"]);
    });
  });

  test("a late sign-out leaves the next person signed in", async () => {
    const { page, open, hold, newUser } = await windows(mode);
    const [other, { email }] = [await open(), await newUser()];
    const release = await hold("/auth/logout", () => page.evaluate(() => void client.logout()));
    await other.evaluate((input) => client.login(input), { email, password: PASSWORD });
    release();
    for (const tab of [page, other]) {
      await expect.poll(() => tab.evaluate(() => client.user?.email)).toBe(email);
      await tab.reload();
      await statusOf(tab).toBe("signed-in");
    }
  });

  test("a late password change signs out no other window", async () => {
    const { page, open, hold } = await windows(mode);
    const other = await open();
    const change = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
    const release = await hold("changePassword", () =>
      page.evaluate((input) => {
        window.changed = client.api.user.changePassword.mutate(input);
      }, change),
    );
    expect(await other.evaluate(() => client.refresh())).toBe(null);
    release();
    await page.evaluate(() => changed);
    await expect.poll(() => other.evaluate(async () => (await client.refresh())?.nombre)).toBe("Ana");
    expect(await Promise.all([page, other].map((tab) => tab.evaluate(() => heard)))).toEqual([[], []]);
  });

  test("a window that opens during a password change is not signed out by it", async () => {
    const { page, hold } = await windows(mode);
    const change = { passwordActual: PASSWORD, passwordNueva: NEW_PASSWORD };
    const release = await hold("changePassword", () =>
      page.evaluate((input) => void client.api.user.changePassword.mutate(input), change),
    );
    const other = await page.context().newPage();
    await other.goto("/");
    expect(await other.evaluate(() => client.refresh())).toBe(null);
    release();
    await statusOf(other).toBe("signed-in");
    expect(await other.evaluate(() => heard)).toEqual([]);
  });

  test("a sign-in that is never answered hides no ban from another window", async () => {
    const { page, open, hold, users, id } = await windows(mode);
    const other = await open();
    const change = { passwordActual: "wrong", passwordNueva: NEW_PASSWORD };
    await hold("changePassword", () =>
      page.evaluate((input) => void client.api.user.changePassword.mutate(input).catch(() => {}), change),
    );
    await users.ban({ id });
    await statusOf(other).toBe("banned");
  });

  test("a failed sign-in cancels no good one that is slow", async () => {
    const { page, hold, late, newUser } = await windows(mode);
    const { email } = await newUser();
    const release = await hold("auth.login", () =>
      page.evaluate((input) => void client.login(input), { email, password: PASSWORD }),
    );
    late.path = null;
    await page.evaluate((input) => client.login(input).catch(() => {}), { email, password: "wrong" });
    release();
    await expect.poll(() => page.evaluate(() => client.user.email)).toBe(email);
  });

  test("leaving the page while signing out is no expiry, and spares the next person", async () => {
    const { page, hold, late, newUser } = await windows(mode);
    const { email } = await newUser();
    const release = await hold("/auth/logout", () => page.evaluate(() => void client.logout()));
    await page.goto("/login");
    await expect.poll(() => late.replies.length).toBe(mode === "cookie" ? 2 : 1);
    await page.evaluate((input) => client.login(input), { email, password: PASSWORD });
    release();
    await page.reload();
    await statusOf(page).toBe("signed-in");

    late.replies = [];
    const releaseNext = await hold("/auth/logout", () => page.evaluate(() => void client.logout()));
    await page.goto("/login");
    await expect.poll(() => late.replies.length).toBe(mode === "cookie" ? 2 : 1);
    releaseNext();
    await expect
      .poll(async () => {
        await page.reload();
        return page.evaluate(async () => [await client.refresh(), heard]);
      })
      .toEqual([null, []]);
  });

  test("after someone else signs in, the first user's ban reaches no window", async () => {
    const { page, open, streams, users, id, newUser } = await windows(mode);
    const [other, eva] = [await open(), await newUser()];
    await page.evaluate(() => void client.api.user.events.subscribe(undefined, {}));
    await expect.poll(() => streams.size).toBe(1);
    const [first] = streams;
    await other.evaluate((input) => client.login(input), { email: eva.email, password: PASSWORD });
    await expect.poll(() => [streams.has(first), streams.size]).toEqual([false, 1]);
    await users.ban({ id });
    await users.setRole({ id: eva.id, rol: "admin" });
    for (const tab of [page, other]) await roleIn(tab).toBe("admin");
    expect(await page.evaluate(() => heard)).toEqual([]);
  });
});
