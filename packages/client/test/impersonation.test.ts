import { describe, expect, onTestFinished, test } from "vitest";
import { hasBrowser } from "../../../test-support/browser.ts";
import { HOUR, library, outcome, PASSWORD } from "../../../test-support/library.ts";
import { createClient } from "../src/index.ts";
import { memoryStorage } from "./network.ts";
import { statusOf, webApp } from "./web-app.ts";

/** The server's clock, which `passAnHour` moves on. */
function movableClock() {
  let ahead = 0;
  return {
    clock: () => new Date(Date.now() + ahead),
    passAnHour() {
      ahead += HOUR + 1000;
    },
  };
}

describe.each([
  ["a synchronous", false],
  ["an asynchronous", true],
])("in token mode with %s storage", (_name, isAsync) => {
  /** A client on which an admin is signed in. `open` gives another on the same storage, as after a restart. */
  async function signedInAdmin() {
    const { clock, passAnHour } = movableClock();
    const { auth, newUser, serve } = await library({ clock });
    const [{ url }, root, ana] = await Promise.all([serve(), newUser({ rol: "superadmin" }), newUser()]);
    const storage = memoryStorage({ isAsync });
    const expiries = [];
    function open() {
      const client = createClient({ url, storage });
      onTestFinished(() => client.close());
      client.on("auth-expired", () => expiries.push("auth-expired"));
      return client;
    }
    const client = open();
    await client.login({ email: root.email, password: PASSWORD });
    const own = client.token;
    return {
      ...{ auth, root, ana, client, open, own, storage, passAnHour },
      start: () => client.impersonate({ id: ana.id, reason: "Ticket 12" }),
      answerTo: (token) => outcome(auth.createCaller({ token }).user.profile()),
      async expectAdminBack() {
        await expect.poll(() => [client.user?.id, [...storage.items]]).toEqual([root.id, [["token", own]]]);
        expect([client.token, expiries]).toEqual([own, []]);
      },
    };
  }

  test("an impersonation outlasts a restart, and stopping it ends only its own token", async () => {
    const { root, ana, client, open, start, answerTo, expectAdminBack } = await signedInAdmin();
    expect(await start()).toMatchObject({ id: ana.id, impersonatedBy: { id: root.id, email: root.email } });
    const { token } = client;
    const restarted = open();
    expect([client.user.id, (await restarted.refresh()).id]).toEqual([ana.id, ana.id]);

    expect((await client.stopImpersonating()).id).toBe(root.id);
    await expectAdminBack();
    await expect.poll(() => restarted.user?.id).toBe(root.id);
    expect([await answerTo(token), await answerTo(ana.token)]).toEqual(["TOKEN_INVALID", "ok"]);
  });

  test("the admin is back when the hour ends", async () => {
    const { client, start, passAnHour, expectAdminBack } = await signedInAdmin();
    await start();
    passAnHour();
    await client.refresh();
    await expectAdminBack();
  });

  test("the admin is back, with no call, when the user is deleted", async () => {
    const { auth, ana, start, expectAdminBack } = await signedInAdmin();
    await start();
    await auth.users.delete(ana.id);
    await expectAdminBack();
  });

  test("logout ends the impersonation and the admin's own sign-in", async () => {
    const { ana, client, own, storage, start, answerTo } = await signedInAdmin();
    await start();
    const tokens = [client.token, own, ana.token];
    expect([await client.logout(), client.state.status, storage.items.size]).toEqual([true, "signed-out", 0]);
    expect(await Promise.all(tokens.map(answerTo))).toEqual(["TOKEN_INVALID", "TOKEN_INVALID", "ok"]);
  });

  test("stopping with no impersonation changes nothing", async () => {
    const { root, client, expectAdminBack } = await signedInAdmin();
    const changes = [];
    client.on("change", (state) => changes.push(state));
    expect([(await client.stopImpersonating()).id, changes]).toEqual([root.id, []]);
    await expectAdminBack();
  });
});

describe.skipIf(!hasBrowser)("in cookie mode with two windows", () => {
  async function signedInAdmin() {
    const { clock, passAnHour } = movableClock();
    const { page, newUser, id, users } = await webApp("cookie", { clock });
    const admin = await newUser({ rol: "admin" });
    await page.evaluate((input) => client.login(input), { email: admin.email, password: PASSWORD });
    const other = await page.context().newPage();
    await other.goto("/");
    const inBoth = (read) => Promise.all([page, other].map((tab) => tab.evaluate(read)));
    const expectUser = (userId) => expect.poll(() => inBoth(() => client.user?.id)).toEqual([userId, userId]);
    const cookies = () => page.context().cookies();
    await expectUser(admin.id);
    const own = await cookies();
    return {
      ...{ page, other, admin, id, users, own, cookies, passAnHour },
      async start() {
        await page.evaluate((target) => client.impersonate(target), { id, reason: "Ticket 12" });
        await expectUser(id);
      },
      async expectAdminBack() {
        await expectUser(admin.id);
        expect([await cookies(), await inBoth(() => heard)]).toEqual([own, [[], []]]);
      },
    };
  }

  test("both follow the start, the stop and the deletion of the user", async () => {
    const { other, admin, id, users, start, expectAdminBack } = await signedInAdmin();
    await start();
    expect((await other.evaluate(() => client.stopImpersonating())).id).toBe(admin.id);
    await expectAdminBack();

    await start();
    await users.delete({ id });
    await expectAdminBack();
  });

  test("both return to the admin when the hour ends", async () => {
    const { page, start, passAnHour, expectAdminBack } = await signedInAdmin();
    await start();
    passAnHour();
    await page.evaluate(() => client.refresh());
    await expectAdminBack();
  });

  test("logout just after the hour's end still ends the admin's sign-in", async () => {
    const { page, start, cookies, passAnHour } = await signedInAdmin();
    // Without a stream, the sign-out is the first request to carry the expired token.
    await page.context().route(/user\/eventos/, (route) => route.abort());
    await start();
    passAnHour();
    expect([await page.evaluate(() => client.logout()), await cookies()]).toEqual([true, []]);
  });

  test("stopping with no impersonation changes nothing, and logout during one ends both sign-ins", async () => {
    const { page, other, admin, own, start, cookies, expectAdminBack } = await signedInAdmin();
    await page.evaluate(() => void client.on("change", (state) => heard.push(state)));
    expect((await page.evaluate(() => client.stopImpersonating())).id).toBe(admin.id);
    await expectAdminBack();

    await start();
    const before = await cookies();
    expect(await page.evaluate(() => client.logout())).toBe(true);
    for (const tab of [page, other]) await statusOf(tab).toBe("signed-out");
    expect(await cookies()).toEqual([]);
    // The server has ended the tokens too, so a copy of the cookies is of no use.
    for (const copy of [before, own]) {
      await page.context().addCookies(copy);
      expect(await page.evaluate(() => client.refresh())).toBe(null);
    }
  });
});
