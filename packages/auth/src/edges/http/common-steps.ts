import cors from "cors";
import { originOf } from "../../base/urls.ts";
import type { Core } from "../../flows/core.ts";
import { createApiLimit } from "../../parts/limits/api-limit.ts";
import { networkOf } from "../../parts/limits/ip-limits.ts";
import { readToken } from "../../parts/tokens/revoke.ts";
import type { Exchange } from "./exchange.ts";
import { sendError } from "./replies.ts";
import { SingleRequest } from "./request-context.ts";
import type { Answer, Params } from "./route-table.ts";

export type Handle = (request: SingleRequest, params: Params) => Promise<void>;
/** Answers an error in a route's own way. It returns false to have the error answered as JSON. */
export type AnswerFailure = (request: SingleRequest, error: unknown) => boolean;

/** Every request to one of our routes passes these steps first. A host's own routes under the same prefix do not. */
export interface CommonSteps {
  preflight: Answer;
  /** Sets the common headers. It does not spend the general limit. */
  open(exchange: Exchange): SingleRequest;
  spendApiLimit(request: SingleRequest): void;
  /** Opens the request, spends the general limit, and answers whatever `handle` throws. */
  route(handle: Handle, answerFailure?: AnswerFailure): Answer;
}

const EXPOSED_HEADERS = [
  ...["X-Error-Code", "X-Request-Id", "X-Server-Time", "Retry-After"],
  ...["RateLimit-Limit", "RateLimit-Remaining", "RateLimit-Reset"],
];

function createCors({ frontUrls }: Core["settings"]): (exchange: Exchange) => void {
  const setCorsHeaders = cors({
    origin: frontUrls.flatMap((url) => originOf(url) ?? []),
    credentials: true,
    maxAge: 7200,
    exposedHeaders: EXPOSED_HEADERS,
    preflightContinue: true,
  });
  return (exchange) => {
    const reply = {
      getHeader: (name: string): unknown => exchange.getHeader(name),
      setHeader: (name: string, value: string): void => exchange.setHeader(name, value),
      end(): void {},
    };
    setCorsHeaders(exchange, reply, () => {});
  };
}

export function createCommonSteps(core: Core): CommonSteps {
  const apiLimit = createApiLimit(core.settings.apiRateLimitMax);
  const allowFrontOrigins = createCors(core.settings);

  /**
   * Many people may share one IP address, such as a rendering server's. So a request with a valid token is counted
   * under that token instead. It also counts against its user, but only once the guard has accepted the token, so a
   * revoked token cannot use up its user's limit.
   */
  function spendApiLimit(request: SingleRequest): void {
    if (!apiLimit) return;
    const token = readToken(core, () => request.token());
    apiLimit(token ? `token ${token.id}` : networkOf(request.ip));
    // An API key opens none of these routes, so it never counts against its user.
    if (token) request.onAccepted = apiLimit;
  }

  function open(exchange: Exchange): SingleRequest {
    exchange.setHeader("Cache-Control", "no-store");
    exchange.setHeader("X-Content-Type-Options", "nosniff");
    // A client compares this time with the time of a live event, to tell which is newer.
    exchange.setHeader("X-Server-Time", String(Date.now()));
    if (exchange.headers.origin) allowFrontOrigins(exchange);
    return new SingleRequest(core, exchange);
  }

  return {
    async preflight(exchange) {
      exchange.setHeader("Cache-Control", "no-store");
      allowFrontOrigins(exchange);
      // Safari waits for a body unless the length says that there is none.
      exchange.setHeader("Content-Length", "0");
      exchange.send(204);
    },
    open,
    spendApiLimit,
    route: (handle, answerFailure) => async (exchange, params) => {
      const request = open(exchange);
      try {
        spendApiLimit(request);
        await handle(request, params);
      } catch (error) {
        if (!answerFailure?.(request, error)) sendError(core, exchange, error);
      }
    },
  };
}
