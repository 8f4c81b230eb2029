import { createServer } from "node:http";
import express from "express";
import { expect, test } from "vitest";
import { listen } from "../../../test-support/scratch.ts";
import { consoleRouter } from "../dist/index.js";
import { consoleHandler } from "../dist/web.js";

test("the handler serves the same pages, files and headers as the router", async () => {
  const options = { api: "/identity", appName: '"><script>' };
  const app = express().disable("x-powered-by").use("/admin", consoleRouter(options));
  const origin = `http://127.0.0.1:${await listen(createServer(app))}`;
  const handler = consoleHandler({ ...options, basePath: "/admin/" });
  const page = await (await handler(new Request(`${origin}/admin`))).text();
  const files = page.match(/\/admin\/assets\/[^"]+/g);
  expect([files.length, page.includes('"><script>')]).toEqual([3, false]);
  for (const path of ["/admin", "/admin/admin/users/1", ...files]) {
    const [ours, routers] = [await handler(new Request(origin + path)), await fetch(origin + path)];
    expect(Object.fromEntries(routers.headers)).toMatchObject(Object.fromEntries(ours.headers));
    expect(await ours.text()).toBe(await routers.text());
  }
  for (const [path, method] of [["/admin/assets/none.js"], ["/administrator"], ["/admin", "POST"]])
    expect((await handler(new Request(origin + path, { method }))).status).toBe(404);
  await expect(handler({ url: "/admin", headers: {} })).rejects.toThrow("expected a Fetch Request");
  expect(() => consoleHandler({ api: "/api", basePath: "admin" })).toThrow("consoleHandler: basePath: expected");
});
