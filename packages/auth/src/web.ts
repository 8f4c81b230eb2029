import { assemble, type WebAuth } from "./create-auth.ts";
import type { AuthOptions } from "./edges/host/options.ts";

export * from "./public.ts";
export type { WebAuth as Auth };

/**
 * Creates sign-in, roles and bans for a host that speaks Fetch, such as Hono or Next.js. It loads no Express.
 *
 * @example
 * const auth = createAuth({ secret, store, basePath: "/api/identity" });
 * app.all("/api/identity/*", (c) => auth.handler(c.req.raw));
 */
export function createAuth(options: AuthOptions): WebAuth {
  return assemble(options, () => ({}));
}
