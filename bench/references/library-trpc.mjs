// The library's own copy of tRPC, so that every contender runs the same release.
import { createRequire } from "node:module";

const require = createRequire(new URL("../../packages/auth/package.json", import.meta.url));
export const { initTRPC } = require("@trpc/server");
export const { createExpressMiddleware } = require("@trpc/server/adapters/express");
export const { fetchRequestHandler } = require("@trpc/server/adapters/fetch");
