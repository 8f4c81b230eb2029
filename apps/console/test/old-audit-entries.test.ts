import { expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { installation, ROOT } from "../../../test-support/command.ts";
import { checkView, submitLogin, textOf } from "./console.ts";

test.skipIf(!hasBrowser)("the audit log words new entries from their data, and still shows old ones", async () => {
  const place = await installation();
  const server = await place.serve();
  const { id, email } = await server.newUser();
  await server.asRoot("PATCH", `/admin/users/${id}/ban`, { motivo: "hasta luego: permanente", permanente: true });
  const old = { type: "logout", action: "", details: `${email}: todas las sesiones`, user: "cli", targetId: id };
  const unset = { event: null, params: {}, actorId: null, ip: null };
  await (await place.open()).audit.append({ ...old, ...unset, id: "0".repeat(24), createdAt: new Date() });

  const page = await newPage(server.origin, { viewport: { width: 360, height: 740 } });
  await page.goto("/admin/audit");
  await submitLogin(page, ROOT);
  await textOf(page.locator("tbody")).toMatch(/hasta luego: permanente \(\w+.*With a password/s);
  expect(await page.getByRole("link", { name: old.details }).getAttribute("href")).toBe(`/admin/users/${id}`);
  await checkView(page, "audit-old-and-new");
});
