import { AuthError } from "@eco-it/auth";
import { type Core, createRouter, proxyPath, sendError, sendJson } from "@eco-it/auth/internal";
import express, { type ErrorRequestHandler, type Express } from "express";
import type { Settings } from "../settings/settings.ts";
import { consolePages, viewerPages } from "./pages.ts";

/** Express and its file server mark a request's own faults, such as a bad range, with a 4xx status. */
function isRequestFault(error: unknown): boolean {
  return error instanceof Error && "status" in error && Number(error.status) < 500;
}

export function createApp(core: Core, { TRUST_PROXY }: Settings): Express {
  const app = express()
    .disable("x-powered-by")
    .set("trust proxy", TRUST_PROXY ?? false);

  app.use("/api/docs", viewerPages(`${proxyPath(core.settings)}/api/docs`));
  app.use("/api", createRouter(core, { ownsPrefix: true }));
  app.get("/health", (_req, res) => sendJson(res.set("Cache-Control", "no-store"), 200, { status: "ok" }));
  app.get("/ready", async (_req, res) => {
    await core.store.ping();
    sendJson(res.set("Cache-Control", "no-store"), 200, { status: "ready" });
  });
  app.use(consolePages(proxyPath(core.settings)));

  const onError: ErrorRequestHandler = (error, _req, res, _next) =>
    sendError(core, res, isRequestFault(error) && !(error instanceof AuthError) ? new AuthError("NOT_FOUND") : error);
  return app.use((_req, res) => sendError(core, res, new AuthError("NOT_FOUND"))).use(onError);
}
