import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import type { Request, RequestHandler, Response } from "express";
import { AuthError, invalidField } from "../../base/errors.ts";
import { appRouter, PROCEDURES } from "../trpc/app-router.ts";
import { definitionOf } from "../trpc/definition.ts";
import { MAX_BATCH_SIZE, MESSAGES_FOR_ERROR, malformedCall, toAuthError } from "../trpc/errors.ts";
import { signed } from "../trpc/outputs.ts";
import { readJsonBody } from "./body.ts";
import type { Entrance } from "./entrance.ts";
import type { RequestVisit } from "./http-visit.ts";
import { answerPlainCalls, readPlainCalls, VARY } from "./plain-calls.ts";
import { errorHeaders, logCause, sendError } from "./replies.ts";
import { refuseTransformer } from "./transformer.ts";

/** What a request calls: one procedure, or a batch with commas between. */
export function pathsCalled(req: Request): string[] {
  const written = String(req.params.procedures);
  return written.includes(",") ? written.split(",") : [written];
}

function givesToken(path: string): boolean {
  const procedure = PROCEDURES.get(path);
  return procedure !== undefined && definitionOf(procedure).output?.shape.token === signed.shape.token;
}

/** A streamed reply sends its headers first. It is refused before the call, which may spend a code or a password. */
function refuseCookieInStream(visit: RequestVisit, req: Request): void {
  const isStreamed = [req.headers["trpc-accept"], req.headers.accept].some((type) =>
    type?.includes("application/jsonl"),
  );
  if (!isStreamed || !visit.isCookieMode) return;
  if (pathsCalled(req).some(givesToken)) {
    throw invalidField("X-Auth-Mode", "NOT_ALLOWED", ({ request }) => request.cookieInStream);
  }
}

export function trpcHandler(entrance: Entrance): RequestHandler {
  /** Nearly every request names the same host as the one before. */
  let lastGoodHost = "localhost";

  function isGoodHost(host: string): boolean {
    if (host !== lastGoodHost && URL.canParse(`http://${host}`) && !host.includes("@")) lastGoodHost = host;
    return host === lastGoodHost;
  }

  async function prepare(visit: RequestVisit, req: Request, res: Response): Promise<void> {
    await entrance.spendApiLimit(visit);
    await readJsonBody(req, res);
    refuseTransformer(req);
    refuseCookieInStream(visit, req);
    // Older releases of tRPC ignore `maxBatchSize`.
    if (pathsCalled(req).length > MAX_BATCH_SIZE) throw malformedCall();
  }

  return async (req, res) => {
    const visit = entrance.open(req, res);
    // tRPC builds a Fetch request first, and cannot answer in its own shape when that fails.
    if (req.method !== "GET" && req.method !== "POST") return sendError(visit.core, res, new AuthError("NOT_FOUND"));
    if (!isGoodHost(String(req.headers.host))) {
      return sendError(
        visit.core,
        res,
        invalidField("Host", "BAD_FORMAT", ({ request }) => request.badHost),
      );
    }
    let refusal: unknown;
    try {
      await prepare(visit, req, res);
      const plain = readPlainCalls(req);
      if (plain) return answerPlainCalls(visit, res, plain);
    } catch (error) {
      refusal = error;
      // tRPC would still read the body that was refused, or write it out again.
      req.body = {};
    }
    return nodeHTTPRequestHandler({
      router: appRouter,
      req,
      res,
      path: req.path.slice(req.path.lastIndexOf("/") + 1),
      maxBatchSize: MAX_BATCH_SIZE,
      allowMethodOverride: true,
      // tRPC answers an error passed to `next` in its own shape, once for each call.
      middleware: (_req, _res, next) => next(refusal),
      createContext: () => ({ visit }),
      onError({ error }) {
        MESSAGES_FOR_ERROR.set(error, visit.messages);
        logCause(visit.core, res, toAuthError(error));
      },
      responseMeta: ({ errors: [first], type }) => ({
        headers: {
          ...(first && { ...errorHeaders(toAuthError(first)), "Content-Type": "application/json" }),
          "Cache-Control": type === "subscription" ? "no-store, no-transform" : "no-store",
          Vary: VARY,
        },
      }),
    });
  };
}

/** Names what a request to the tRPC path calls, in words that are ours and never the caller's. */
export function nameOfCall(req: Request): string {
  const paths = String(req.params?.procedures);
  if (PROCEDURES.has(paths)) return paths;
  return paths.includes(",") ? "batch" : "unknown";
}
