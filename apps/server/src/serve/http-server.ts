import { randomUUID } from "node:crypto";
import { createServer, IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Express } from "express";
import type { Logger } from "pino";
import type { Settings } from "../settings/settings.ts";
import { answerClientError } from "./client-errors.ts";
import { listen } from "./listen.ts";

const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 10_000,
  connectionsCheckingInterval: 1000,
  // Longer than a load balancer's usual minute, so that it never reuses a connection we are closing.
  keepAliveTimeout: 65_000,
};
/** Longer than the slowest call that a request can make, to the mail server or to Google. */
const STOP_GRACE_MS = 25_000;

interface HttpServer {
  /** Takes no new connection, lets the requests under way finish, and closes the rest. */
  stop(): Promise<void>;
}

/**
 * Express sets the prototype of each request and response, which makes V8 drop its fast paths for them.
 * Objects that are born with that prototype spare it the change.
 */
function classesFor(app: Express): { IncomingMessage: typeof IncomingMessage; ServerResponse: typeof ServerResponse } {
  class AppRequest extends IncomingMessage {}
  class AppResponse<Request extends IncomingMessage> extends ServerResponse<Request> {}
  app.request = Object.setPrototypeOf(AppRequest.prototype, app.request);
  app.response = Object.setPrototypeOf(AppResponse.prototype, app.response);
  return { IncomingMessage: AppRequest, ServerResponse: AppResponse };
}

/** The query is left out: it can hold a token or Google's code. A read that worked is logged only at `debug`. */
function logRequest(logger: Logger, res: ServerResponse, url: string, ms: number): void {
  const { method } = res.req;
  const level = method === "GET" && res.statusCode < 400 ? "debug" : "info";
  if (!logger.isLevelEnabled(level)) return;
  const details = {
    requestId: res.getHeader("X-Request-Id"),
    code: res.getHeader("X-Error-Code"),
    ms: Math.round(ms),
  };
  // Someone may put an API key where its id belongs, and that key still works afterwards.
  const path = url
    .split("?", 1)[0]
    ?.slice(0, 200)
    .replace(/eak_\w+/g, "eak_...");
  logger[level](details, `${method} ${path} ${res.headersSent ? res.statusCode : "left"}`);
}

/** Takes the port, then runs `prepare`. Requests that come meanwhile wait for it. */
export async function startHttpServer(
  app: Express,
  settings: Settings,
  logger: Logger,
  onReply: ((res: ServerResponse, ms: number) => void) | undefined,
  prepare: () => Promise<void>,
): Promise<HttpServer> {
  const isHttps = /^https:/i.test(settings.BACK_URL);
  let early: (() => void)[] | null = [];
  let underWay = 0;

  const server = createServer({ ...TIMEOUTS, ...classesFor(app) }, (req, res) => {
    const { url = "" } = req;
    const startedAt = performance.now();
    underWay++;
    res.setHeader("X-Request-Id", randomUUID());
    res.setHeader("X-Content-Type-Options", "nosniff");
    // This policy suits JSON replies. A page replaces it with a policy of its own.
    res.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    if (isHttps) res.setHeader("Strict-Transport-Security", "max-age=31536000");
    res.on("close", () => {
      underWay--;
      const ms = performance.now() - startedAt;
      logRequest(logger, res, url, ms);
      onReply?.(res, ms);
    });
    if (early) early.push(() => app(req, res));
    else app(req, res);
  });

  await listen(
    server.on("clientError", (error, socket) => answerClientError(settings, error, socket)),
    settings.HOST,
    settings.PORT,
  );
  await prepare();
  for (const answer of early) answer();
  early = null;

  return {
    async stop() {
      server.close();
      const deadline = performance.now() + STOP_GRACE_MS;
      while (underWay > 0 && performance.now() < deadline) {
        server.closeIdleConnections();
        await sleep(20);
      }
      server.closeAllConnections();
    },
  };
}
