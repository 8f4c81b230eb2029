import type { Core } from "../../flows/core.ts";
import type { HttpApi } from "../http/api.ts";
import { FetchExchange, isFetchRequest } from "./exchange.ts";

interface HandlerOptions {
  /** The visitor's address, where your host knows it. The rate limits and the audit log use it. */
  ip?: string | null;
  /** Gets a promise for the work that outlives the reply, such as a recovery mail. */
  waitUntil?(promise: Promise<unknown>): void;
}

export type Handler = (request: Request, options?: HandlerOptions) => Promise<Response>;

export function createHandler({ settings, background, warnOnce }: Core, api: HttpApi): Handler {
  return (request, options) =>
    new Promise((onResponse, reject) => {
      if (!isFetchRequest(request))
        throw new TypeError("handler: expected a Fetch Request, such as Hono's c.req.raw. In Express, use auth.router");
      if (options?.ip != null && typeof options.ip !== "string") throw new TypeError("handler: ip: expected text");
      const exchange = new FetchExchange(request, { prefix: settings.basePath, ip: options?.ip, onResponse });
      if (!exchange.isUnderPrefix)
        warnOnce(
          `auth.handler got a request outside its basePath, ${settings.basePath}. Set basePath to where it is mounted`,
        );
      const answered = (exchange.isUnderPrefix ? api.answerAny : api.answerNotFound)(exchange).catch(reject);
      // The calls of a streamed batch go on after its reply has begun, and may then start more work.
      options?.waitUntil?.(answered.then(background.settled));
    });
}
