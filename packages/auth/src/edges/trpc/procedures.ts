import {
  initTRPC,
  TRPCError,
  type TRPCMiddlewareBuilder,
  type TRPCProcedureBuilder,
  type TRPCUnsetMarker as Unset,
} from "@trpc/server";
import { AuthError, invalidField, worded } from "../../base/errors.ts";
import { isFromOurRules, toValidationError } from "../../base/input.ts";
import { describeError } from "../../base/logger.ts";
import { DEFAULT_MESSAGES } from "../../base/messages/catalogue.ts";
import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";
import { whenRefused } from "../../parts/events/when-refused.ts";
import { type Feature, hasAnyFeature } from "../../parts/features.ts";
import { type Access, ENROLLING, refusalInRole, requireAccess } from "../../parts/tokens/access.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import type { Role } from "../../parts/users/roles.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { formatAnyError, toTRPCError } from "./errors.ts";
import { endingWhenRefused } from "./subscriptions.ts";
import type { AuthContext, Visit } from "./visit.ts";

/**
 * What a builder enforces, for the OpenAPI document. The names are prefixed because they merge into a host's meta.
 * The builders' own type of meta stays `object`, which joins with any that a host has.
 */
export interface AccessMeta {
  authGuarded?: true;
  authRole?: Role;
  authCounted?: true;
  authRecent?: true;
  /** Any one of these turns it on. */
  authFeatures?: Feature[];
}

const t = initTRPC
  .context<AuthContext>()
  .create({ isDev: false, errorFormatter: formatAnyError, sse: { ping: { enabled: true, intervalMs: HEARTBEAT_MS } } });

export const { router, createCallerFactory } = t;

/** Spelled out, since the inferred type has arguments that older releases of tRPC do not know. */
type Builder<Added> = TRPCProcedureBuilder<AuthContext, object, Added, Unset, Unset, Unset, Unset, false>;
type GuardedBuilder = Builder<{ usuario: Usuario }>;

/** Words an error of ours, and gives it the tRPC code that matches its status. Any other stays as it is. */
function translated(error: unknown, { messages }: Visit): unknown {
  const cause = error instanceof TRPCError ? error.cause : error;
  if (cause instanceof AuthError) return toTRPCError(worded(cause, messages));
  // zod's own error, which callers in this process get, has only the default language.
  const isMisworded = messages !== DEFAULT_MESSAGES && isFromOurRules(cause);
  return isMisworded ? toTRPCError(worded(toValidationError(cause), messages)) : error;
}

/** Open to anyone. */
export const publicProcedure: Builder<object> = t.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  if (!result.ok) throw translated(result.error, ctx.visit);
  return result;
});

/** One middleware does it all, since each further layer costs tRPC about as much as verifying the token. */
function guard(
  access: Access = {},
  { endsSubscriptions = true } = {},
): TRPCMiddlewareBuilder<AuthContext, object, { usuario: Usuario }, unknown> {
  return t.middleware(async ({ ctx: { visit }, next, type }) => {
    try {
      const session = await visit.authenticate();
      const { settings, watcher } = visit.core;
      requireAccess(settings, session, access.waives === "policy" && visit.insistsOnPolicy ? {} : access);
      const result = await next({ ctx: { usuario: await showUser(visit.core, session.user) } });
      if (!result.ok) throw result.error;
      if (type !== "subscription" || !endsSubscriptions) return result;
      const data = endingWhenRefused(result.data, (fail) =>
        whenRefused(
          watcher,
          session,
          (rol) => refusalInRole(settings, session, rol, access),
          (error) => {
            try {
              fail(translated(error, visit));
            } catch (thrown) {
              // The host's teardown runs here, inside the timer that serves every stream.
              visit.core.logger.error({ cause: describeError(thrown) }, "A subscription failed as it ended");
            }
            visit.abortAfterReply();
          },
        ),
      );
      return { ...result, data };
    } catch (error) {
      throw translated(error, visit);
    }
  });
}

/** Needs a good token of a user who is not banned, and puts that user in `ctx.usuario`. */
export const protectedProcedure: GuardedBuilder = t.procedure.use(guard()).meta({ authGuarded: true });

function roleProcedure(role: Role): GuardedBuilder {
  return t.procedure.use(guard({ role })).meta({ authGuarded: true, authRole: role });
}

/** For admins and superadmins. */
export const adminProcedure = roleProcedure("admin");
export const superadminProcedure = roleProcedure("superadmin");
/** For the role `user` alone. */
export const userProcedure = roleProcedure("user");

/** For what someone whom the second-factor policy stops must still be able to do. */
export const lenientProcedure: GuardedBuilder = t.procedure
  .use(guard({ waives: "policy" }))
  .meta({ authGuarded: true });

/** For adding a factor, which is open to someone whom the policy stops only while they have none. */
export const enrolmentProcedure: GuardedBuilder = t.procedure.use(guard(ENROLLING)).meta({ authGuarded: true });

/** Goes after a guard, for a change that a stolen token must not make. */
export const recentSignIn = t.procedure.meta({ authRecent: true }).use(async ({ ctx: { visit }, next }) => {
  requireRecent((await visit.authenticate()).token, visit.core.now());
  return next();
});

/** For our own stream, which tells of a ban as its last event instead of failing. */
export const liveEventsProcedure = t.procedure
  .use(guard({ waives: "policy" }, { endsSubscriptions: false }))
  .meta({ authGuarded: true });

/** For a procedure that exists only where one of these features is on. Join a guard to it with `concat`. */
export function featureProcedure(...features: [Feature, ...Feature[]]): Builder<object> {
  return publicProcedure.meta({ authFeatures: features }).use(({ ctx, next }) => {
    if (hasAnyFeature(ctx.visit.core.settings, features)) return next();
    throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.featureOff(features[0]) });
  });
}

/** For what shows or manages the ways in as a whole. */
export const securityProcedure = featureProcedure("totp", "passkeys", "linking");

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
  throw invalidField("body", "NOT_ALLOWED", (messages) => messages.input.takesNone);
});

export function actorOf({ usuario, visit }: AuthContext & { usuario: Usuario }): UserActor {
  return actorFor(usuario, visit);
}
