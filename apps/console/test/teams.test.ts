import { describe, expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { ROOT } from "../../../test-support/command.ts";
import { PASSWORD } from "../../../test-support/library.ts";
import { button, checkView, field, fill, heading, submitLogin, textOf } from "./console.ts";
import { PHONE, start } from "./on-localhost.ts";

const main = (page) => textOf(page.locator("main"));

async function withTeam(options) {
  const started = await start(
    {
      API_KEY_SCOPES: "notes:read",
      TEAM_ROLES: '{"admin":["members:invite","members:manage"],"member":[],"writer":["notes:write"]}',
    },
    options,
  );
  const { server, smtp } = started;
  const owner = await server.newUser({ email: "olga@example.com", nombre: "Olga" });
  const { team } = (await server.post("/teams", { name: "Acme <b>" }, owner)).body;

  async function linkFromMail() {
    const { text } = await smtp.next();
    return text.match(/http\S+#invitation=\w+/)?.[0] ?? linkFromMail();
  }

  async function invite(email, role) {
    await server.post(`/teams/${team.id}/invitations`, { email, role }, owner);
    return linkFromMail();
  }

  async function join(role, email) {
    const user = await server.newUser({ email });
    await server.post("/team-invitations/accept", { secret: (await invite(email, role)).split("=")[1] }, user);
    return user;
  }
  return { ...started, owner, team, invite, join };
}

describe.skipIf(!hasBrowser)("teams, keys and impersonation in the console", { timeout: 120_000 }, () => {
  test("someone signed in as another user is told what to do, and an invitation works once", async () => {
    const { server, page, invite } = await withTeam();
    const [ana, eva] = [await server.newUser(), await server.newUser({ email: "eva@example.com" })];
    const url = await invite(eva.email, "member");
    await page.goto("/");
    await submitLogin(page, ana);
    await heading(page).toBe("Account");
    await page.goto(url);
    await textOf(page.getByRole("alert")).toContain(
      `signed in as ${ana.email}, and this invitation is for ${eva.email}`,
    );
    expect(page.url()).not.toContain("invitation");
    await checkView(page, "join-other-account");
    await button(page, "Sign out and go on").press("Enter");
    await field(page, "Password").fill(PASSWORD);
    await checkView(page, "join-sign-in");
    await field(page, "Password").press("Enter");
    await button(page, "Join the team").press("Enter");
    await main(page).toMatch(/My teams.*Olga.*Your role: Member/s);
    expect(await page.locator("main").getByRole("button").allInnerTexts()).toEqual(["New team", "Leave the team"]);

    await page.goto(url);
    await heading(page).toBe("This invitation cannot be used");
    await page.goto(await invite("new@example.com", "member"));
    await button(page, "Sign out and go on").click();
    await field(page, "First name").waitFor();
    await checkView(page, "join-sign-up");
    expect(page.problems).toEqual([]);
  });

  test("a team's page offers what the role allows, follows a new role at once, and names the keys that will stop", async () => {
    const { server, page, origin, owner, team, join } = await withTeam();
    const [admin, writer] = [await join("admin", "adam@example.com"), await join("writer", "wanda@example.com")];
    await server.post("/user/keys", { name: "Nightly", teamId: team.id, scopes: ["notes:write"] }, writer);
    const adams = await newPage(origin, PHONE);
    await adams.goto("/teams");
    await submitLogin(adams, admin);
    await textOf(field(adams, "Role").locator("option")).toBe("Member,Admin");
    expect(await adams.getByRole("button", { name: /^Remove / }).count()).toBe(0);

    await page.goto("/teams");
    await submitLogin(page, owner);
    await button(page, "Send the invitation").waitFor();
    await fill(page, { Email: "new@example.com" });
    await page.keyboard.press("Enter");
    await button(page, "Withdraw the invitation to new@example.com").waitFor();
    await page.getByText("Nightly").waitFor();
    await checkView(page, "team-settings");
    await button(page, `Change the role of ${admin.email}`).press("Enter");
    await field(page.getByRole("dialog"), "Role").selectOption("member");
    await button(page.getByRole("dialog"), "Save").press("Enter");
    await main(adams).toContain("Your role: Member");
    expect(await button(adams, "Send the invitation").count()).toBe(0);

    await button(page, `Remove ${writer.email}`).press("Enter");
    await textOf(page.getByRole("dialog")).toContain("will stop for good: Nightly");
    await page.keyboard.press("Escape");
    await button(page, "Leave the team").press("Enter");
    await button(page.getByRole("dialog"), "Leave the team").press("Enter");
    await textOf(page.getByRole("alert")).toContain("without an owner");
    await page.keyboard.press("Escape");
    await field(page, "Language").selectOption("es");
    await heading(page).toBe("Mis equipos");
    await checkView(page, "team-settings-es");
    await button(page, "Eliminar el equipo").press("Enter");
    await button(page.getByRole("dialog"), "Eliminar el equipo").press("Enter");
    await main(adams).toContain("You are not a member of this team.");
  });

  test("an admin finds a team, gives it an owner, revokes a key, and views the app as a user in every tab", async () => {
    const { server, page, join } = await withTeam({ ...PHONE, colorScheme: "dark" });
    const ana = await join("member", "ana@example.com");
    const { secret } = (await server.post("/user/keys", { name: "Nightly", scopes: ["notes:read"] }, ana)).body;
    await page.goto("/admin/teams?q=acm");
    await submitLogin(page, ROOT);
    await page.getByRole("link", { name: "Acme <b>" }).click();
    await button(page, `Make ${ana.email} an owner`).click();
    await button(page.getByRole("dialog"), "Make owner").click();
    await textOf(page.locator("tr", { hasText: ana.email })).toContain("Owner");
    await checkView(page, "admin-team");
    await page.getByRole("link", { name: "Activity" }).click();
    await main(page).toContain("Member’s role changed: Acme <b>, Owner");

    await page.goto(`/admin/users/${ana.id}`);
    await button(page, "Revoke Nightly").click();
    await button(page.getByRole("dialog"), "Revoke").click();
    await page.getByText("There are no keys.").waitFor();
    expect((await server.get("/check/scoped?scope=notes:read", { token: secret })).code).toBe("TOKEN_INVALID");

    const tab = await page.context().newPage();
    await tab.goto("/account");
    await main(tab).toContain(ROOT.email);
    await button(page, "View as this user").click();
    await fill(page, { Reason: "Ticket 12" });
    await page.keyboard.press("Enter");
    for (const shown of [page, tab]) await main(shown).toContain(`${ana.email} · User`);
    await button(page, "Save").click();
    await textOf(page.getByRole("alert")).toContain("while you view the app as another user");
    await checkView(page, "impersonating");
    await button(page, "Back to my account").click();
    await main(page).toMatch(/Stopped.*Started: Ticket 12/s);
    await main(tab).toContain(ROOT.email);
  });
});
