import type { Request, RequestHandler } from "express";
import type { KeyAccess, TeamAccess } from "../../flows/authorize.ts";
import { requireHostAccess, showKeyAccess, showTeamAccess, teamAccessFor } from "../../flows/authorize.ts";
import type { Core } from "../../flows/core.ts";
import type { Register } from "../../parts/fields/field.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Access, Scope } from "../../parts/tokens/access.ts";
import { showCaller } from "../../parts/tokens/principal.ts";
import type { Usuario } from "../../parts/users/usuario.ts";
import { sendError } from "../http/replies.ts";
import { SingleRequest } from "../http/request-context.ts";
import { isNodeRequest, NodeExchange } from "../node/exchange.ts";

/**
 * An app may have declared `req.team` or `req.key` for itself, and must go on compiling. So these have our types only
 * once the app names its permissions or its scopes in `Register`.
 */
type Guarded = (Register extends { permissions: string } ? { team: TeamAccess } : { team?: unknown }) &
  (Register extends { permissions: string } | { scopes: string } ? { key: KeyAccess | null } : { key?: unknown });

declare global {
  namespace Express {
    interface Request extends Guarded {
      /** `verificarToken` and the other guards put the user here. On a route with no guard it is undefined. */
      usuario: Usuario;
    }
  }
}

/** Generic over the route's parameters, so that the handlers after it keep their types. */
type Guard = <Params>(...args: Parameters<RequestHandler<Params>>) => Promise<void>;

/** These Express middleware guard your own routes. */
export interface Guards {
  /** Lets in a signed-in user who is not banned, and puts that user in `req.usuario`. */
  verificarToken: Guard;
  /** Lets in admins and superadmins. Like the guards below, it also does the work of `verificarToken`. */
  soloAdmin: Guard;
  /** Lets in superadmins alone. */
  soloSuperadmin: Guard;
  /** Lets in the role `user` alone, and so keeps admins out. */
  soloUser: Guard;
  /**
   * Lets in the members of the team in the route's `:teamId` who hold this permission, or any member if you name none.
   * It sets `req.team` and `req.key`.
   */
  requireTeam(permission?: Permission): Guard;
  /** Lets in a signed-in user, or their API key if it has this scope, and sets `req.key`. */
  requireScope(scope: Scope): Guard;
}

export function createGuards(core: Core): Guards {
  // The role is never taken from `req.usuario`, which other middleware can write.
  const contexts = new WeakMap<Request<unknown>, SingleRequest>();

  function guard(accessFor: (req: { params: unknown }) => Access): Guard {
    return async (req, res, next) => {
      if (!isNodeRequest(req))
        throw new TypeError(
          "This middleware expected an Express request. In another host, use auth.authenticate(request)",
        );
      const request = contexts.get(req) ?? new SingleRequest(core, new NodeExchange(req, res));
      contexts.set(req, request);
      try {
        const access = accessFor(req);
        const principal = await request.authenticate(access.team?.id);
        requireHostAccess(core, principal, access);
        req.usuario = await showCaller(core, principal);
        if (access.team) req.team = showTeamAccess(core, principal);
        if (access.team || access.scope) req.key = showKeyAccess(principal);
      } catch (error) {
        return sendError(core, request.exchange, error);
      }
      next();
    };
  }

  return {
    verificarToken: guard(() => ({})),
    soloAdmin: guard(() => ({ role: "admin" })),
    soloSuperadmin: guard(() => ({ role: "superadmin" })),
    soloUser: guard(() => ({ role: "user" })),
    requireTeam: (permission) =>
      guard(({ params }) => {
        // Only the path counts, so that the guard and the handler cannot read two different teams.
        const { teamId } = Object(params);
        if (teamId === undefined)
          throw new TypeError("requireTeam: expected :teamId in the route's path. A nested router needs mergeParams");
        return teamAccessFor(teamId, permission);
      }),
    requireScope(scope) {
      if (typeof scope !== "string") throw new TypeError("requireScope: expected a scope, such as notes:read");
      return guard(() => ({ scope }));
    },
  };
}
