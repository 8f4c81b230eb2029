import { initTRPC, type TRPCProcedureBuilder, type TRPCUnsetMarker as Unset } from "@trpc/server";
import { describeError } from "../../base/logger.ts";
import type { KeyAccess, TeamAccess } from "../../flows/authorize.ts";
import { requireHostAccess, showKeyAccess, showTeamAccess, teamAccessFor } from "../../flows/authorize.ts";
import type { Core } from "../../flows/core.ts";
import { whenRefused } from "../../parts/events/when-refused.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Access, Scope } from "../../parts/tokens/access.ts";
import { refusalOfAccess } from "../../parts/tokens/access.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { showCaller } from "../../parts/tokens/principal.ts";
import type { Usuario } from "../../parts/users/usuario.ts";
import { localizeForTrpc } from "./errors.ts";
import type { AuthContext, RequestContext } from "./request-context.ts";
import { endingWhenRefused } from "./subscriptions.ts";

// The builders that a host joins to its own procedures. They add only what they name to the context, since any other
// key could be one of the host's.

const t = initTRPC.context<AuthContext>().create();

/** Spelled out, since the inferred type has arguments that older releases of tRPC do not know. */
type Builder<Added, Input = Unset> = TRPCProcedureBuilder<
  AuthContext,
  object,
  Added,
  Input,
  Input,
  Unset,
  Unset,
  false
>;
type GuardedBuilder = Builder<{ usuario: Usuario }>;
type ScopedBuilder = Builder<{ usuario: Usuario; key: KeyAccess | null }>;
type TeamBuilder = Builder<{ usuario: Usuario; key: KeyAccess | null; team: TeamAccess }, { teamId: string }>;

function requestIn({ visit }: AuthContext): RequestContext {
  if (visit) return visit;
  throw new TypeError("Eco-It Auth's procedures expected what auth.createContext returns in the tRPC context");
}

/**
 * Calls `fail` with the guard's error as soon as the guard would refuse this subscriber. Returns a function that stops
 * watching.
 */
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
    (latest) => refusalOfAccess(settings, latest, access),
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

/** What a guard adds to the context, and for a team, to the input. */
function additionsFor(
  core: Core,
  principal: Principal,
  access: Access,
  usuario: Usuario,
  input: unknown,
): { ctx: { usuario: Usuario } } {
  if (!access.team && !access.scope) return { ctx: { usuario } };
  const scoped = { usuario, key: showKeyAccess(principal) };
  if (!access.team) return { ctx: scoped };
  const team = showTeamAccess(core, principal);
  const added = { ctx: { ...scoped, team }, input: { ...Object(input), teamId: team.id } };
  return added;
}

/** One middleware does it all, since each further layer costs tRPC about as much as verifying the token. */
function guardedBy(need: Access | ((rawInput: unknown) => Access)): GuardedBuilder {
  return t.procedure.use(async ({ ctx, next, type, input, getRawInput }) => {
    const request = requestIn(ctx);
    const { core } = request;
    try {
      const access = typeof need === "function" ? need(await getRawInput()) : need;
      const principal = await request.authenticate(access.team?.id);
      requireHostAccess(core, principal, access);
      const result = await next(additionsFor(core, principal, access, await showCaller(core, principal), input));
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

/** Lets anyone in. If your procedure throws an `AuthError`, the reply gets that error's status. */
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

/**
 * Lets in the members of a team who hold this permission, or any member if you name none. It adds `teamId` to the
 * procedure's input, and puts the team in `ctx.team`.
 *
 * @example
 * const publish = t.procedure.concat(teamProcedure("entries:write")).mutation(({ ctx }) => save(ctx.team.id));
 */
export function teamProcedure(permission?: Permission): TeamBuilder {
  return guardedBy((input) => teamAccessFor(Object(input).teamId, permission)) as unknown as TeamBuilder;
}

/**
 * Lets in a signed-in user, or their API key if it has this scope. `ctx.key` is that key, or null.
 *
 * @example
 * const list = t.procedure.concat(scopedProcedure("notes:read")).query(({ ctx }) => notesOf(ctx.usuario.id));
 */
export function scopedProcedure(scope: Scope): ScopedBuilder {
  if (typeof scope !== "string") throw new TypeError("scopedProcedure: expected a scope, such as notes:read");
  return guardedBy({ scope }) as unknown as ScopedBuilder;
}
