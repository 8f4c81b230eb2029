// Stock tRPC on stock Express, answering the same user with no check.
import { createRequire } from "node:module";
import express from "express";

// The library's own copy, so that both run the same release.
const require = createRequire(new URL("../../packages/auth/package.json", import.meta.url));
const { initTRPC } = require("@trpc/server");
const { createExpressMiddleware } = require("@trpc/server/adapters/express");

const usuario = JSON.parse(process.env.BODY);
const t = initTRPC.create();
const router = t.router({ user: t.router({ profile: t.procedure.query(() => usuario) }) });

express().use("/api/trpc", createExpressMiddleware({ router })).listen(process.env.PORT, "127.0.0.1");
