import express, { type Router } from "express";
import { type ConsoleOptions, checkOptions } from "./options.ts";
import { createSite } from "./site.ts";

export type { ConsoleOptions };

/**
 * Gives the console as an Express router, to mount under any prefix.
 *
 * @example
 * app.use("/admin", consoleRouter({ api: "/api" }));
 */
export function consoleRouter(options: ConsoleOptions): Router {
  checkOptions("consoleRouter", options);
  const site = createSite(options);
  return express.Router().get(/^/, (req, res, next) => {
    const reply = site(req.baseUrl, req.path);
    if (!reply) return next();
    res.removeHeader("X-Powered-By");
    res.set(reply.headers).end(reply.body);
  });
}
