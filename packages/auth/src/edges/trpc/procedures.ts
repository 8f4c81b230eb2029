import {
  initTRPC,
  TRPCError,
  type TRPCMiddlewareBuilder,
  type TRPCProcedureBuilder,
  type TRPCUnsetMarker as Unset,
} from "@trpc/server";
import { AuthError, invalidField } from "../../base/errors.ts";
import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import { type Role, requireRole } from "../../parts/users/roles.ts";
import { toUsuario, type Usuario } from "../../parts/users/usuario.ts";
import { formatAnyError, toTRPCError } from "./errors.ts";
import type { AuthContext } from "./visit.ts";

/**
 * What a builder enforces, for the OpenAPI document. The names are prefixed because they merge into a host's meta.
 * The builders' own type of meta stays `object`, which joins with any that a host has.
 */
export interface AccessMeta {
  authGuarded?: true;
  authRole?: Role;
  authCounted?: true;
}

const t = initTRPC
  .context<AuthContext>()
  .create({ isDev: false, errorFormatter: formatAnyError, sse: { ping: { enabled: true, intervalMs: HEARTBEAT_MS } } });

export const { router, createCallerFactory } = t;

/** Spelled out, since the inferred type has arguments that older releases of tRPC do not know. */
type Builder<Added> = TRPCProcedureBuilder<AuthContext, object, Added, Unset, Unset, Unset, Unset, false>;
type GuardedBuilder = Builder<{ usuario: Usuario }>;

/** Gives an error of ours the tRPC code that matches its status, and leaves any other as it is. */
function translated(error: unknown): unknown {
  const cause = error instanceof TRPCError ? error.cause : error;
  return cause instanceof AuthError ? toTRPCError(cause) : error;
}

/** Open to anyone. */
export const publicProcedure: Builder<object> = t.procedure.use(async ({ next }) => {
  const result = await next();
  if (!result.ok) throw translated(result.error);
  return result;
});

/** One middleware does it all, since each further layer costs tRPC about as much as verifying the token. */
function guard(gate?: Role): TRPCMiddlewareBuilder<AuthContext, object, { usuario: Usuario }, unknown> {
  return t.middleware(async ({ ctx: { visit }, next }) => {
    try {
      const { user } = await visit.authenticate();
      if (gate) requireRole(user.rol, gate);
      const result = await next({ ctx: { usuario: toUsuario(user, visit.core.now()) } });
      if (!result.ok) throw result.error;
      return result;
    } catch (error) {
      throw translated(error);
    }
  });
}

/** Needs a good token of a user who is not banned, and puts that user in `ctx.usuario`. */
export const protectedProcedure: GuardedBuilder = t.procedure.use(guard()).meta({ authGuarded: true });

function roleProcedure(gate: Role): GuardedBuilder {
  return t.procedure.use(guard(gate)).meta({ authGuarded: true, authRole: gate });
}

/** For admins and superadmins. */
export const adminProcedure = roleProcedure("admin");
export const superadminProcedure = roleProcedure("superadmin");
/** For the role `user` alone. */
export const userProcedure = roleProcedure("user");

/** Spends the strict per-IP limit first, so that a call counts however it ends. */
export const countedProcedure = publicProcedure.meta({ authCounted: true }).use(async ({ ctx, next }) => {
  await ctx.visit.spendAuthLimit();
  return next();
});

export const countedProtectedProcedure = countedProcedure.concat(protectedProcedure);

/** For a call that answers with a token. */
export const handsOverToken = t.middleware(({ ctx, next }) => {
  ctx.visit.requireSafeHandOver();
  return next();
});

/** tRPC ignores input that nothing asks for. A host's own `user.delete({ id })` that reaches us must not delete the caller. */
export const takesNoInput = t.middleware(async ({ getRawInput, next }) => {
  const input = (await getRawInput()) ?? {};
  if (typeof input === "object" && Object.keys(input).length === 0) return next();
  throw invalidField("body", (messages) => messages.input.takesNone);
});

export function actorOf({ usuario, visit }: AuthContext & { usuario: Usuario }): UserActor {
  return actorFor(usuario, visit.ip);
}
