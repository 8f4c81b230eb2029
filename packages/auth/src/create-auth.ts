import type { IncomingMessage, ServerResponse } from "node:http";
import type { Router } from "express";
import type { AuthOptions } from "./edges/host/options.ts";
import { HttpVisit } from "./edges/http/http-visit.ts";
import { createGuards, type Guards } from "./edges/http/middleware.ts";
import { createRouter } from "./edges/http/router.ts";
import { type AuthCaller, createAppCaller } from "./edges/trpc/app-router.ts";
import { type AuthContext, type CallerOptions, directVisit } from "./edges/trpc/visit.ts";
import { createCore } from "./flows/core.ts";
import { startHousekeeping } from "./flows/housekeeping.ts";
import { createUserAsOperator, type NewUser } from "./flows/moderation/manage.ts";
import type { Usuario } from "./parts/users/usuario.ts";

export interface Auth extends Guards {
  /** REST and tRPC, to mount under any prefix. */
  router: Router;
  /** What our procedure builders need in your tRPC context: for a request, or for a token in a test. */
  createContext(source: { req: IncomingMessage; res: ServerResponse } | CallerOptions): AuthContext;
  /** Calls our procedures in this process, as the holder of `token`. */
  createCaller(options?: CallerOptions): AuthCaller;
  /** Creates an account of any role with no sign-in and no code: your first superadmin, or a test's users. */
  createUser(user: NewUser): Promise<Usuario>;
  /** Ends the event streams and the timers, and waits for mail that is on its way. The store stays open. */
  close(): Promise<void>;
}

export function createAuth(options: AuthOptions): Auth {
  const core = createCore(options);
  const stopHousekeeping = startHousekeeping(core);

  const createContext: Auth["createContext"] = (source) => ({
    visit: "req" in source ? new HttpVisit(core, source.req, source.res) : directVisit(core, source),
  });

  return {
    ...createGuards(core),
    router: createRouter(core, { ownsPrefix: false }),
    createContext,
    createCaller: (caller = {}) => createAppCaller(createContext(caller)),
    createUser: (user) => createUserAsOperator(core, user),
    async close() {
      stopHousekeeping();
      core.watcher.close();
      await core.background.settled();
    },
  };
}
