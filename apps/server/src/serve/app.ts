import { AuthError } from "@eco-it/auth";
import { sendNodeError } from "@eco-it/auth/internal";
import { consoleRouter } from "@eco-it/console";
import express, { type ErrorRequestHandler, type Express, type Response } from "express";
import type { Logger } from "pino";
import type { Installation } from "../installation.ts";
import type { Settings } from "../settings/settings.ts";
import { viewerPages } from "./viewer.ts";

/** Express and its file server mark a request's own faults, such as a bad range, with a 4xx status. */
function isRequestFault(error: unknown): boolean {
  return error instanceof Error && "status" in error && Number(error.status) < 500;
}

function sendStatus(res: Response, status: string): void {
  res.set("Cache-Control", "no-store").type("json").end(JSON.stringify({ status }));
}

export function createApp(
  { auth, store }: Installation,
  { TRUST_PROXY, BACK_URL, LOCALE, ASK_FOR_PROFILE }: Settings,
  logger: Logger,
): Express {
  const proxyPath = new URL(BACK_URL).pathname.replace(/\/$/, "");
  const app = express()
    .disable("x-powered-by")
    .set("trust proxy", TRUST_PROXY ?? false);

  app.use("/api/docs", viewerPages(`${proxyPath}/api/docs`));
  app.use("/api", auth.router);
  app.get("/health", (_req, res) => sendStatus(res, "ok"));
  app.get("/ready", async (_req, res) => {
    await store.ping();
    sendStatus(res, "ready");
  });
  app.use(consoleRouter({ api: "/api", proxyPath, askForProfile: ASK_FOR_PROFILE }));

  const replying = { logger, settings: { locale: LOCALE } };
  const onError: ErrorRequestHandler = (error, _req, res, _next) =>
    sendNodeError(
      replying,
      res,
      isRequestFault(error) && !(error instanceof AuthError) ? new AuthError("NOT_FOUND") : error,
    );
  return app.use((_req, res) => sendNodeError(replying, res, new AuthError("NOT_FOUND"))).use(onError);
}
