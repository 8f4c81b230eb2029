import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagesOf } from "./guides.mjs";
import { tryHonoGuide } from "./hono-guide.mjs";
import { tryNextGuide } from "./nextjs-guide.mjs";
import { install } from "./steps.mjs";

/** The code of the guides to Hono and Next.js, as it stands there. They share one install, so SQLite compiles once. */
export default async function trial(folder, { auth, client, react, console }) {
  const others = new Set([...packagesOf("hono"), ...packagesOf("nextjs"), "bun"]);
  await install(folder, [auth, client, react, console, ...others]);
  writeFileSync(join(folder, "client.js"), 'export * from "@eco-it/client";');
  const { createClient } = await import(join(folder, "client.js"));
  await tryHonoGuide(folder, createClient);
  await tryNextGuide(folder, createClient);
  return "The guides' apps sign in and ban: Hono on Node and Bun, Fastify, and Next.js in production and development.";
}
