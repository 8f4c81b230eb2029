import { createServer, request } from "node:http";
import { expect, test } from "vitest";
import { hasBrowser, newPage } from "../../../test-support/browser.ts";
import { installation, ROOT } from "../../../test-support/command.ts";
import { listen } from "../../../test-support/scratch.ts";
import { button, COMPLETE, heading, submitLogin } from "./console.ts";

test.skipIf(!hasBrowser)(
  "under a path that a proxy strips, the console and the API's page ask for nothing outside it",
  async () => {
    const outside = [];
    const proxy = createServer((req, res) => {
      if (!req.url.startsWith("/id")) return res.end(`${outside.push(req.url)}`);
      const { method, headers } = req;
      const forward = (reply) => reply.pipe(res.writeHead(reply.statusCode, reply.headers));
      req.pipe(
        request(server.origin + req.url.slice(3), { method, headers }, forward).on("error", () => res.destroy()),
      );
    });
    const origin = `http://127.0.0.1:${await listen(proxy)}`;
    const server = await (await installation()).serve({ BACK_URL: `${origin}/id` });
    await server.asRoot("PUT", "/user/perfil", COMPLETE);

    const page = await newPage(origin);
    await page.goto("/id/admin/audit");
    await submitLogin(page, ROOT);
    await heading(page).toBe("Audit log");
    await button(page, "Sign out").click();
    await heading(page).toBe("Sign in");
    expect(page.url()).toBe(`${origin}/id/login`);

    await page.goto("/id/api/docs");
    await page.getByText("/auth/login").waitFor();
    expect((await server.get("/openapi.json")).body.servers).toEqual([{ url: "/id/api" }]);
    expect([outside, page.problems]).toEqual([[], []]);
  },
);
