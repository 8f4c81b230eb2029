import cors from "cors";
import type { Request, RequestHandler, Response } from "express";
import { originOf } from "../../base/urls.ts";
import type { Core } from "../../flows/core.ts";
import { createApiLimit } from "../../parts/limits/api-limit.ts";
import { networkOf } from "../../parts/limits/ip-limits.ts";
import { readToken } from "../../parts/tokens/revoke.ts";
import { RequestVisit } from "./http-visit.ts";
import { sendError } from "./replies.ts";

export type Handle = (visit: RequestVisit, req: Request, res: Response) => Promise<void>;
/** False leaves the error to be answered as JSON. */
export type AnswerFailure = (visit: RequestVisit, req: Request, res: Response, error: unknown) => boolean;

/**
 * What every request to one of our routes passes first. It is applied route by route, so a host's own
 * routes under the same prefix get none of it.
 */
export interface Entrance {
  preflight: RequestHandler;
  /** Sets the common headers. It does not spend the general limit. */
  open(req: Request, res: Response): RequestVisit;
  spendApiLimit(visit: RequestVisit): Promise<void>;
  /** Opens the visit, spends the general limit, and answers whatever `handle` throws. */
  route(handle: Handle, answerFailure?: AnswerFailure): RequestHandler;
}

export function createEntrance(core: Core): Entrance {
  const apiLimit = createApiLimit(core.settings.apiRateLimitMax);
  /**
   * Many people may stand behind one address, such as a rendering server's, so a token of ours has a share of its own.
   * It spends its user's share only once the guard has accepted it. A token that has ended therefore cannot.
   */
  async function spendApiLimit(visit: RequestVisit): Promise<void> {
    if (!apiLimit) return;
    const token = readToken(core, () => visit.token());
    apiLimit(token ? `token ${token.id}` : networkOf(visit.ip));
    visit.onAccepted = apiLimit;
  }
  const allowFrontOrigins = cors({
    origin: core.settings.frontUrls.flatMap((url) => originOf(url) ?? []),
    credentials: true,
    maxAge: 7200,
    exposedHeaders: [
      "X-Error-Code",
      "X-Request-Id",
      "X-Server-Time",
      "Retry-After",
      "RateLimit-Limit",
      "RateLimit-Remaining",
      "RateLimit-Reset",
    ],
  });

  function open(req: Request, res: Response): RequestVisit {
    res.setHeader("Cache-Control", "no-store");
    res.setHeader("X-Content-Type-Options", "nosniff");
    // A client compares it with the time of an event, to tell which is the newer.
    res.setHeader("X-Server-Time", Date.now());
    if (req.headers.origin) allowFrontOrigins(req, res, () => {});
    return new RequestVisit(core, req, res);
  }

  return {
    preflight(req, res, next) {
      res.setHeader("Cache-Control", "no-store");
      allowFrontOrigins(req, res, next);
    },
    open,
    spendApiLimit,
    route: (handle, answerFailure) => async (req, res) => {
      const visit = open(req, res);
      try {
        await spendApiLimit(visit);
        await handle(visit, req, res);
      } catch (error) {
        if (!answerFailure?.(visit, req, res, error)) sendError(core, res, error);
      }
    },
  };
}
