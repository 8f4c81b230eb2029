import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { launch, ROOT_FOLDER, untilAnswering } from "../../../test-support/command.ts";
import { PASSWORD } from "../../../test-support/library.ts";
import { freePort, scratchFolder } from "../../../test-support/scratch.ts";

async function submit(scope, values, button) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label, { exact: true }).fill(value);
  await scope.getByRole("button", { name: button, exact: true }).click();
}

async function start() {
  const env = { PATH: process.env.PATH, PORT: await freePort(), DATA_DIR: scratchFolder() };
  const run = launch([process.execPath, "--import", "tsx", "src/server/main.ts"], {
    cwd: `${ROOT_FOLDER}examples/notes`,
    env,
  });
  const url = `http://localhost:${env.PORT}`;
  await untilAnswering(run, `http://127.0.0.1:${env.PORT}/api/auth-config`);
  const [ana, admin] = [await newPage(url, { viewport: { width: 360, height: 640 } }), await newPage(url)];
  await admin.goto("/");
  await submit(admin, { Email: "admin@example.com", Password: run.stdout.match(/the password (\S+)/)[1] }, "Sign in");

  async function newTeam(page, name) {
    await submit(page, {}, "New team");
    await Promise.all([page.waitForEvent("load"), submit(page, { "Team name": name }, "Create")]);
    return new URL(page.url()).searchParams.get("team");
  }

  async function inviteAna(teamId) {
    await admin.goto(`/?team=${teamId}&settings`);
    await admin.getByLabel("Role", { exact: true }).selectOption("editor");
    await submit(admin, { Email: "ana@example.com" }, "Send the invitation");
    await expect.poll(() => run.stdout).toContain(".txt");
    await ana.goto(readFileSync(run.stdout.match(/written to (.+)/)[1], "utf8").match(/http\S+/)[0]);
    await submit(ana, { "First name": "Ana", Password: PASSWORD }, "Create my account and join");
    await ana.getByLabel("New note").waitFor();
  }

  const teamId = await newTeam(admin, "Acme");
  await inviteAna(teamId);
  return { url, ana, admin, teamId, newTeam };
}

async function shoot(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `notes-${name}.png`), fullPage: true });
}

const options = { timeout: 120_000 };

test.skipIf(!hasBrowser)(
  "a new person joins, works in two teams in two tabs, and loses one at once",
  options,
  async () => {
    const { ana, admin, teamId, newTeam } = await start();
    const second = await ana.context().newPage();
    await second.goto("/");
    await newTeam(second, "Own");
    await submit(second, { "New note": "Only mine" }, "Add");
    await submit(ana, { "New note": "For Acme" }, "Add");
    await ana.getByText("For Acme").waitFor();
    await second.getByText("Only mine").waitFor();
    expect([await ana.getByText("Only mine").count(), await second.getByText("For Acme").count()]).toEqual([0, 0]);
    await shoot(ana, "board");

    await admin.goto(`/?team=${teamId}&settings`);
    await submit(admin, {}, "Remove ana@example.com");
    await shoot(admin, "settings");
    await submit(admin.getByRole("dialog"), {}, "Remove");
    await ana.getByText("You are not in this team.").waitFor({ timeout: 5000 });
    await second.getByText("Only mine").waitFor();
    expect([admin.problems, ana.problems]).toEqual([[], []]);
  },
);

test.skipIf(!hasBrowser)(
  "a team's key posts a note, an admin views the app as its user, and a ban stops both",
  options,
  async () => {
    const { url, ana, admin, teamId } = await start();
    await ana.getByRole("link", { name: "Settings" }).click();
    await submit(ana, {}, "Create a key");
    await ana.getByLabel("notes:write").check();
    await submit(ana.getByRole("dialog"), { Name: "CI" }, "Create");
    const headers = {
      authorization: `Bearer ${await ana.getByText(/^eak_/).innerText()}`,
      "content-type": "application/json",
    };
    await shoot(ana, "key");
    const body = JSON.stringify({ teamId, text: "Buy <b>cheap</b> watches" });
    const post = async () => (await fetch(`${url}/trpc/add`, { method: "POST", headers, body })).json();
    expect(await post()).toHaveProperty("result");

    await admin.goto("/console/admin/users?q=ana");
    await admin.getByRole("link", { name: "Ana", exact: true }).click();
    await submit(admin, {}, "View as this user");
    await submit(admin.getByRole("dialog"), { Reason: "Ticket 12" }, "View as this user");
    await admin.getByRole("link", { name: "Open the app as this user" }).click();
    await admin.getByRole("button", { name: "Ana", exact: true }).waitFor();
    await shoot(admin, "impersonating");
    await Promise.all([admin.waitForURL(/console/), submit(admin, {}, "Back to my account")]);

    await admin.goto("/");
    const note = admin.getByRole("listitem").filter({ hasText: "Buy <b>cheap</b> watches" });
    await note.getByText("Ban Ana").click();
    await submit(note, { Reason: "spam" }, "Ban for a day");
    await expect.poll(() => ana.locator("main").innerText()).toMatch(/Your account is banned.*spam/s);
    expect((await post()).error.data.appCode).toBe("USER_BANNED");

    await submit(admin, {}, "Admin");
    await admin.getByRole("link", { name: "Console" }).click();
    await admin.getByRole("row").filter({ hasText: "ana@example.com" }).getByText("Banned").waitFor();
    expect([await admin.title(), admin.problems, ana.problems]).toEqual(["Users · Team Notes", [], []]);
  },
);
