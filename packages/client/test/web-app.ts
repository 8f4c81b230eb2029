import { createServer } from "node:http";
import { expect } from "vitest";
import { newPage } from "../../../test-support/browser.ts";
import { googleStandIn } from "../../../test-support/google.ts";
import { library, PASSWORD } from "../../../test-support/library.ts";
import { freePort, listen } from "../../../test-support/scratch.ts";
import { bundleClient } from "./bundle.ts";

/** A web app on one origin, and the server on another. `setUp` runs first in each page, and `before` sees each request. */
export async function webApp(mode, { setUp = "", before = (_req, _res, next) => next(), clock } = {}) {
  const [{ code }, google, port] = await Promise.all([bundleClient(), googleStandIn(), freePort()]);
  const backUrl = `http://127.0.0.1:${port}`;
  const script = `${setUp};${code}
    window.heard = [];
    for (const name of ["auth-expired", "USER_BANNED"]) addEventListener(name, (event) => heard.push(event.detail ?? name));
    window.newClient = () => EcoIt.createClient({ url: "${backUrl}/api", mode: "${mode}" });
    window.client = newClient();`;
  const pages = createServer((req, res) =>
    res
      .setHeader("content-type", `text/${req.url === "/app.js" ? "javascript" : "html"}; charset=utf-8`)
      .end(req.url === "/app.js" ? script : '<script src="/app.js"></script>'),
  );
  const front = `http://127.0.0.1:${await listen(pages)}`;
  const { auth, serve, newUser } = await library({ frontUrls: [front], backUrl, google: google.options, clock });
  await serve((app) => app.use(before).use("/api", auth.router), port);
  const [root, ana] = [await newUser({ rol: "superadmin" }), await newUser()];
  const page = await newPage(front);
  await page.goto("/");
  const login = () => page.evaluate((input) => client.login(input), { email: ana.email, password: PASSWORD });
  return { page, front, login, newUser, id: ana.id, users: root.caller.admin.users };
}

export const statusOf = (tab) => expect.poll(() => tab.evaluate(() => client.state.status));
