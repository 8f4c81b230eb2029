import type { Request, RequestHandler } from "express";
import type { Core } from "../../flows/core.ts";
import { type Access, requireAccess } from "../../parts/tokens/access.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { sendError } from "../http/replies.ts";
import { SingleRequest } from "../http/request-context.ts";
import { isNodeRequest, NodeExchange } from "../node/exchange.ts";

declare global {
  namespace Express {
    interface Request {
      /** Set on routes behind `verificarToken`, `soloAdmin`, `soloSuperadmin` or `soloUser`, and only there. */
      usuario: Usuario;
    }
  }
}

/** Generic over the route's parameters, so that the handlers after it keep their types. */
type Guard = <Params>(...args: Parameters<RequestHandler<Params>>) => Promise<void>;

export interface Guards {
  /** Needs a good token of a user who is not banned, and puts that user in `req.usuario`. */
  verificarToken: Guard;
  /** For admins and superadmins. Like the two below, it runs `verificarToken` if that has not run. */
  soloAdmin: Guard;
  soloSuperadmin: Guard;
  /** For the role `user` alone. */
  soloUser: Guard;
}

export function createGuards(core: Core): Guards {
  // The role is never taken from `req.usuario`, which other middleware can write.
  const contexts = new WeakMap<Request<unknown>, SingleRequest>();

  function guard(access?: Access): Guard {
    return async (req, res, next) => {
      if (!isNodeRequest(req))
        throw new TypeError(
          "This middleware expected an Express request. In another host, use auth.authenticate(request)",
        );
      const request = contexts.get(req) ?? new SingleRequest(core, new NodeExchange(req, res));
      contexts.set(req, request);
      try {
        const principal = await request.authenticate();
        requireAccess(core.settings, principal, access);
        req.usuario = await showUser(core, principal.user);
      } catch (error) {
        return sendError(core, request.exchange, error);
      }
      next();
    };
  }

  return {
    verificarToken: guard(),
    soloAdmin: guard({ role: "admin" }),
    soloSuperadmin: guard({ role: "superadmin" }),
    soloUser: guard({ role: "user" }),
  };
}
