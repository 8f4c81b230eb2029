import { join } from "node:path";
import axe from "axe-core";
import { expect } from "vitest";
import { newPage } from "../../../test-support/browser.ts";
import { installation, ROOT } from "../../../test-support/command.ts";
import { PASSWORD } from "../../../test-support/library.ts";

export const COMPLETE = { apellido: "Núñez", edad: 30, telefono: "3001234567" };

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });
export const heading = (page) =>
  expect.poll(() => page.getByRole("heading", { level: 1 }).allInnerTexts().then(String));
export const textOf = (scope) => expect.poll(() => scope.allInnerTexts().then(String));

export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

export async function submitLogin(page, { email, password = PASSWORD }) {
  await fill(page, { Email: email, Password: password });
  await page.keyboard.press("Enter");
}

/** No serious fault for axe, and no wider than the screen. Set SCREENSHOTS to a folder to look at the views. */
export async function checkView(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    name,
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

/** The built server, and ways to open its console in a browser profile of its own. */
export async function startConsole(settings) {
  const { cli, serve } = await installation(settings);
  const server = await serve();
  await server.asRoot("PUT", "/user/perfil", COMPLETE);

  async function open(path, options) {
    const page = await newPage(server.origin, options);
    await page.goto(path);
    return page;
  }

  async function openAs(account, path = "/", options = {}) {
    const page = await open(path, options);
    await submitLogin(page, account);
    await button(page, "Sign out").waitFor();
    return page;
  }

  return { server, cli, open, openAs, openAsRoot: (path, options) => openAs(ROOT, path, options) };
}
