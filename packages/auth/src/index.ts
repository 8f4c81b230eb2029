import { assemble, type WebAuth } from "./create-auth.ts";
import { createGuards, type Guards } from "./edges/express/middleware.ts";
import { createRouter, type Router } from "./edges/express/router.ts";
import type { AuthOptions } from "./edges/host/options.ts";

export * from "./public.ts";

/** `createAuth` returns this object. It has an Express router and middleware beside the members for any host. */
export interface Auth extends WebAuth, Guards {
  /** This Express router serves REST and tRPC. Mount it under any prefix. */
  router: Router;
}

/**
 * Creates sign-in, roles and bans for an Express app. Other hosts import this from `@eco-it/auth/web`.
 *
 * @example
 * const auth = createAuth({ secret, store: await openSqliteStore("data/auth.sqlite") });
 * app.use("/api", auth.router);
 */
export function createAuth(options: AuthOptions): Auth {
  return assemble(options, (core, api) => ({ ...createGuards(core), router: createRouter(core, api) }));
}
