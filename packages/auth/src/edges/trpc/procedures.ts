import { initTRPC, type TRPCProcedureBuilder, type TRPCUnsetMarker as Unset } from "@trpc/server";
import { describeError } from "../../base/logger.ts";
import { whenRefused } from "../../parts/events/when-refused.ts";
import { type Access, refusalInRole, requireAccess } from "../../parts/tokens/access.ts";
import type { Principal } from "../../parts/tokens/guard.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { localizeForTrpc } from "./errors.ts";
import type { AuthContext, RequestContext } from "./request-context.ts";
import { endingWhenRefused } from "./subscriptions.ts";

// The builders that a host joins to its own procedures. They add only `usuario` to the context, since any other key
// could be one of the host's.

const t = initTRPC.context<AuthContext>().create();

/** Spelled out, since the inferred type has arguments that older releases of tRPC do not know. */
type Builder<Added> = TRPCProcedureBuilder<AuthContext, object, Added, Unset, Unset, Unset, Unset, false>;
type GuardedBuilder = Builder<{ usuario: Usuario }>;

function requestIn({ visit }: AuthContext): RequestContext {
  if (visit) return visit;
  throw new TypeError("Eco-It Auth's procedures expected what auth.createContext returns in the tRPC context");
}

/** Calls `fail` with the guard's error as soon as the guard would refuse this subscriber. Returns what stops that. */
function watchSubscriber(
  request: RequestContext,
  principal: Principal,
  access: Access,
  fail: (error: unknown) => void,
): () => void {
  const { settings, watcher, logger } = request.core;
  return whenRefused(
    watcher,
    principal,
    (rol) => refusalInRole(settings, principal, rol, access),
    (error) => {
      try {
        fail(localizeForTrpc(error, request.messages));
      } catch (thrown) {
        // The host's teardown runs here, inside the timer that serves every stream.
        logger.error({ cause: describeError(thrown) }, "A subscription failed as it ended");
      }
      request.abortAfterReply();
    },
  );
}

/** One middleware does it all, since each further layer costs tRPC about as much as verifying the token. */
function guardedBy(access: Access): GuardedBuilder {
  return t.procedure.use(async ({ ctx, next, type }) => {
    const request = requestIn(ctx);
    try {
      const principal = await request.authenticate();
      requireAccess(request.core.settings, principal, access);
      const result = await next({ ctx: { usuario: await showUser(request.core, principal.user) } });
      if (!result.ok) throw result.error;
      if (type !== "subscription") return result;
      return {
        ...result,
        data: endingWhenRefused(result.data, (fail) => watchSubscriber(request, principal, access, fail)),
      };
    } catch (error) {
      throw localizeForTrpc(error, request.messages);
    }
  });
}

/** Lets anyone in, and gives an `AuthError` that your procedure throws its own status. */
export const publicProcedure: Builder<object> = t.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  if (!result.ok) throw localizeForTrpc(result.error, requestIn(ctx).messages);
  return result;
});

/**
 * Lets in a signed-in user who is not banned, and puts that user in `ctx.usuario`.
 *
 * @example
 * const me = t.procedure.concat(protectedProcedure).query(({ ctx }) => ctx.usuario);
 */
export const protectedProcedure: GuardedBuilder = guardedBy({});
/** Lets in admins and superadmins. */
export const adminProcedure: GuardedBuilder = guardedBy({ role: "admin" });
/** Lets in superadmins alone. */
export const superadminProcedure: GuardedBuilder = guardedBy({ role: "superadmin" });
/** Lets in the role `user` alone, and so keeps admins out. */
export const userProcedure: GuardedBuilder = guardedBy({ role: "user" });
