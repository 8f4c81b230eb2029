import { initTRPC, TRPCError, type TRPCProcedureBuilder, type TRPCUnsetMarker as Unset } from "@trpc/server";
import { ZodError } from "zod";
import { AuthError, invalidField } from "../../base/errors.ts";
import { toReadableZodError, toValidationError } from "../../base/faults.ts";
import { DEFAULT_MESSAGES } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";
import { hasAnyFeature } from "../../parts/features.ts";
import { requireAccess } from "../../parts/tokens/access.ts";
import type { Principal } from "../../parts/tokens/guard.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import type { Declaration, GuardedDeclaration, Meta } from "./declaration.ts";
import { formatAnyError, localizeForTrpc } from "./errors.ts";
import type { RequestContext } from "./request-context.ts";

// Our own procedures are built here, each from its declaration.

export interface Context {
  core: Core;
  request: RequestContext;
}

interface Caller {
  principal: Principal;
  /** The same person, as the flows and the audit log name them. */
  actor: UserActor;
}

const t = initTRPC
  .context<Context>()
  .create({ isDev: false, errorFormatter: formatAnyError, sse: { ping: { enabled: true, intervalMs: HEARTBEAT_MS } } });

export const { router, createCallerFactory } = t;

/** Spelled out, since the inferred type has arguments that older releases of tRPC do not know. */
type Builder<Added> = TRPCProcedureBuilder<Context, object, Added, Unset, Unset, Unset, Unset, false>;

export function contextOf(request: RequestContext): Context {
  return { core: request.core, request };
}

function requireFeature({ settings }: Core, { features }: Declaration): void {
  if (!features || hasAnyFeature(settings, features)) return;
  throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.featureOff(features[0]) });
}

async function identifyCaller({ core, request }: Context, declared: GuardedDeclaration): Promise<Caller> {
  const principal = await request.authenticate();
  const isStrict = declared.waives === "policy" && request.insistsOnPolicy;
  requireAccess(core.settings, principal, isStrict ? { role: declared.role } : declared);
  if (declared.needsRecentSignIn) requireRecent(principal.token, core.now());
  return { principal, actor: actorFor(principal.user, request) };
}

function refuseInput(input: unknown): void {
  if (input == null || (typeof input === "object" && Object.keys(input).length === 0)) return;
  throw invalidField("body", "NOT_ALLOWED", (messages) => messages.input.takesNone);
}

function toReply(error: unknown, { messages, isRemote }: RequestContext): unknown {
  const isBadInput = error instanceof TRPCError && error.code === "BAD_REQUEST";
  if (!isBadInput || !(error.cause instanceof ZodError)) return localizeForTrpc(error, messages);
  // In the default language, a caller in this process has always got zod's own kind of error.
  if (!isRemote && messages === DEFAULT_MESSAGES)
    return new TRPCError({ code: "BAD_REQUEST", cause: toReadableZodError(error.cause) });
  return localizeForTrpc(toValidationError(error.cause), messages);
}

/** The checks in their fixed order. They are one middleware, since each layer costs about as much as verifying a token. */
function declare(meta: Meta): Builder<Partial<Caller>> {
  return t.procedure.meta(meta).use(async ({ ctx, next, getRawInput }) => {
    const { core, request } = ctx;
    try {
      requireFeature(core, meta);
      if (meta.isCounted) await request.spendAuthLimit();
      const caller: Partial<Caller> = meta.isGuarded ? await identifyCaller(ctx, meta) : {};
      if (meta.effect === "signs-in") request.requireWorkingCookie();
      if (meta.takesNoInput) refuseInput(await getRawInput());
      const result = await next({ ctx: caller });
      if (!result.ok) throw result.error;
      return meta.effect === "signs-in" ? { ...result, data: request.deliverToken(result.data as Signed) } : result;
    } catch (error) {
      throw toReply(error, request);
    }
  });
}

/** A procedure that anyone may call. */
export function open(declaration: Declaration): Builder<object> {
  return declare({ ...declaration, isGuarded: false });
}

/** A procedure behind the guard. Its context says who is calling. */
export function guarded(declaration: GuardedDeclaration): Builder<Caller> {
  return declare({ ...declaration, isGuarded: true }) as Builder<Caller>;
}
