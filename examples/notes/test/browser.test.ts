import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { launch, ROOT_FOLDER, untilAnswering } from "../../../test-support/command.ts";
import { PASSWORD } from "../../../test-support/library.ts";
import { freePort, scratchFolder } from "../../../test-support/scratch.ts";

async function submit(scope, values, button) {
  for (const [label, value] of Object.entries(values)) await scope.getByLabel(label).fill(value);
  await scope.getByRole("button", { name: button, exact: true }).click();
}

test.skipIf(!hasBrowser)(
  "someone signs up, writes a note, and is banned for it by a moderator",
  { timeout: 120_000 },
  async () => {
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
    await ana.goto("/");
    await submit(ana, {}, "Sign up");
    await submit(ana, { Name: "Ana", Email: "ana@example.com", Password: PASSWORD }, "Send me a code");
    await expect.poll(() => run.stdout).toContain(".txt");
    const [code] = readFileSync(run.stdout.match(/written to (.+)/)[1], "utf8").match(/\b\d{6}\b/);
    await submit(ana, { code }, "Create the account");
    await ana.getByText("Ana, on the free plan").waitFor();
    await submit(ana, { "New note": "Buy <b>cheap</b> watches" }, "Add");

    const note = admin.getByRole("listitem").filter({ hasText: "Buy <b>cheap</b> watches" });
    await note.getByText("Ban Ana").click();
    if (process.env.SCREENSHOTS) await admin.screenshot({ path: join(process.env.SCREENSHOTS, "notes.png") });
    await submit(note, { Reason: "spam" }, "Ban for a day");
    await expect
      .poll(() => ana.getByRole("alert").allInnerTexts())
      .toEqual([expect.stringMatching(/^You are banned until .*: spam$/)]);

    await admin.getByRole("link", { name: "Console" }).click();
    await admin.getByRole("row").filter({ hasText: "ana@example.com" }).getByText("Banned").waitFor();
    expect([await admin.title(), admin.problems, ana.problems]).toEqual(["Users · Team Notes", [], []]);
  },
);
