import { initTRPC, TRPCError, type TRPCProcedureBuilder, type TRPCUnsetMarker as Unset } from "@trpc/server";
import { ZodError } from "zod";
import { AuthError, invalidField, isRefusal, isTicket } from "../../base/errors.ts";
import { toReadableZodError, toValidationError } from "../../base/faults.ts";
import { DEFAULT_MESSAGES } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Signed } from "../../flows/sign-in/gate.ts";
import { HEARTBEAT_MS } from "../../parts/events/watcher.ts";
import { requireFeature } from "../../parts/features.ts";
import { excuse } from "../../parts/limits/ip-limits.ts";
import { requireAccess } from "../../parts/tokens/access.ts";
import { refuseKey } from "../../parts/tokens/guard.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { requireRecent } from "../../parts/tokens/proof.ts";
import { readToken } from "../../parts/tokens/revoke.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import type { Declaration, GuardedDeclaration, Meta } from "./declaration.ts";
import { featuresLacking } from "./declaration.ts";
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

async function identifyCaller({ core, request }: Context, declared: Meta, isChange: boolean): Promise<Caller> {
  const principal = await request.authenticate();
  if (principal.impersonator && isChange) throw new AuthError("IMPERSONATING");
  const isStrict = declared.waives === "policy" && request.hasFlag("policy");
  requireAccess(core.settings, principal, isStrict ? { role: declared.role } : declared);
  const { authTime } = principal.token;
  if (declared.needsRecentSignIn) requireRecent({ authTime }, core.now());
  return { principal, actor: Object.assign(actorFor(principal.user, request), { authTime }) };
}

/** An open procedure ignores a session. But it refuses an API key, and an impersonation that would change something. */
async function admitAnyone({ core, request }: Context, isChange: boolean): Promise<Partial<Caller>> {
  refuseKey(core, request);
  if (!isChange || !readToken(core, () => request.token())?.act) return {};
  // An impersonation that has ended must not keep its browser from signing in.
  if (await request.authenticate().catch((error: unknown) => (isRefusal(error) ? null : Promise.reject(error))))
    throw new AuthError("IMPERSONATING");
  return {};
}

function refuseInput(input: unknown): void {
  if (input == null || (typeof input === "object" && Object.keys(input).length === 0)) return;
  throw invalidField("body", "NOT_ALLOWED", (messages) => messages.input.takesNone);
}

function toReply(error: unknown, { messages, isRemote }: RequestContext): unknown {
  const isBadInput = error instanceof TRPCError && error.code === "BAD_REQUEST";
  if (!isBadInput || !(error.cause instanceof ZodError)) return localizeForTrpc(error, messages);
  // A caller in this process gets zod's own kind of error in the default language, as in earlier releases.
  if (!isRemote && messages === DEFAULT_MESSAGES)
    return new TRPCError({ code: "BAD_REQUEST", cause: toReadableZodError(error.cause) });
  return localizeForTrpc(toValidationError(error.cause), messages);
}

/**
 * Runs the declared checks in a fixed order. They share one middleware, since each layer costs about as much as
 * verifying a token.
 */
function declare(meta: Meta): Builder<Partial<Caller>> {
  return t.procedure.meta(meta).use(async ({ ctx, next, type, getRawInput }) => {
    const { core, request } = ctx;
    try {
      const lacking = (meta.features || meta.alsoFeature) && featuresLacking(core.settings, meta)[0];
      if (lacking) requireFeature(core.settings, lacking);
      const point = meta.isCounted && (await request.spendAuthLimit());
      const isChange = type === "mutation" && !meta.servesImpersonation;
      const caller = await (meta.isGuarded ? identifyCaller(ctx, meta, isChange) : admitAnyone(ctx, isChange));
      if (meta.effect === "signs-in") request.requireWorkingCookie();
      if (meta.takesNoInput) refuseInput(await getRawInput());
      const result = await next({ ctx: caller });
      if (point && meta.effect === "signs-in" && (result.ok || isTicket(result.error.cause))) await excuse(core, point);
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
