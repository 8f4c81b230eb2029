import { type ConsoleOptions, checkOptions } from "./options.ts";
import { createSite } from "./site.ts";

export interface ConsoleHandlerOptions extends ConsoleOptions {
  /** The path under which the handler is mounted, such as `/admin`. By default it is the root. */
  basePath?: string;
}

/**
 * Gives the console as a function from a Fetch `Request` to a `Response`. It reads no file, so it works inside a bundle.
 *
 * @example
 * export const GET = consoleHandler({ api: "/api/identity", basePath: "/admin" });
 */
export function consoleHandler(options: ConsoleHandlerOptions): (request: Request) => Promise<Response> {
  checkOptions("consoleHandler", options);
  const site = createSite(options);
  const prefix = options.basePath?.replace(/\/$/, "") ?? "";
  return async (request) => {
    if (typeof request?.headers?.get !== "function")
      throw new TypeError(
        "consoleHandler: expected a Fetch Request, such as Hono's c.req.raw. In Express, use consoleRouter",
      );
    const { pathname } = new URL(request.url);
    const isOurs = /^(GET|HEAD)$/.test(request.method) && `${pathname}/`.startsWith(`${prefix}/`);
    const reply = isOurs && site(prefix, pathname.slice(prefix.length));
    if (!reply) return new Response("Not found", { status: 404 });
    return new Response(request.method === "HEAD" ? null : reply.body, { headers: reply.headers });
  };
}
