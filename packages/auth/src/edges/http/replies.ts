import { z } from "zod";
import type { AuthError, ErrorCode } from "../../base/errors.ts";
import { localize } from "../../base/errors.ts";
import { describeError } from "../../base/logger.ts";
import { messagesFor } from "../../base/messages/catalogue.ts";
import type { Core } from "../../flows/core.ts";
import type { Settings } from "../../parts/settings.ts";
import { isoTime } from "../../parts/users/usuario.ts";
import { toAuthError } from "../trpc/errors.ts";
import { type Exchange, setHeaders } from "./exchange.ts";

/** The original Eco-It app's API answers these errors with `{message}` alone, and its clients rely on that. */
const BARE_MESSAGE_CODES: ReadonlySet<ErrorCode> = new Set([
  "TOKEN_REQUIRED",
  "TOKEN_EXPIRED",
  "TOKEN_INVALID",
  "TOKEN_USER_NOT_FOUND",
  "ADMIN_REQUIRED",
  "SUPERADMIN_REQUIRED",
  "USER_ROLE_REQUIRED",
]);

export const ERROR_BODIES = {
  GuardError: z.object({ message: z.string() }),
  BanError: z.object({
    error: z.string(),
    banned: z.literal(true),
    banReason: z.string().nullable(),
    banHasta: isoTime,
  }),
  Error: z.object({
    success: z.literal(false),
    message: z.string(),
    code: z.string(),
    ticket: z.string().optional().describe("With SECOND_FACTOR_REQUIRED"),
    errores: z.array(z.object({ campo: z.string(), mensaje: z.string(), codigo: z.string() })).optional(),
  }),
};

export function errorBodyName(code: ErrorCode): keyof typeof ERROR_BODIES {
  if (code === "USER_BANNED") return "BanError";
  return BARE_MESSAGE_CODES.has(code) ? "GuardError" : "Error";
}

function errorBody({ code, message, ban, ticket, errores }: AuthError): object {
  return {
    GuardError: { message },
    BanError: { error: message, banned: true, ...ban },
    Error: { success: false, message, code, ticket, errores },
  }[errorBodyName(code)];
}

export function errorHeaders({ code, status, retryAfterS }: AuthError): Record<string, string> {
  return {
    "X-Error-Code": code,
    ...(status === 401 && { "WWW-Authenticate": "Bearer" }),
    ...(retryAfterS !== undefined && { "Retry-After": String(retryAfterS) }),
  };
}

/** Logs the cause that the reply leaves out, under the request's id if the app gave it one. */
export function logCause({ logger }: Pick<Core, "logger">, exchange: Exchange, { code, cause }: AuthError): void {
  if (!cause) return;
  const details = { requestId: exchange.getHeader("X-Request-Id"), code, cause: describeError(cause) };
  if (code === "INTERNAL") {
    logger.error({ ...details, stack: cause instanceof Error ? cause.stack : undefined }, "A request failed");
  } else {
    logger.warn(details, "A request could not be served");
  }
}

export function sendJson(exchange: Exchange, status: number, body: unknown): void {
  exchange.setHeader("Content-Type", "application/json; charset=utf-8");
  exchange.send(status, JSON.stringify(body));
}

export type ErrorNeeds = Pick<Core, "logger"> & { settings: Pick<Settings, "locale"> };

export function sendError(core: ErrorNeeds, exchange: Exchange, thrown: unknown): void {
  const error = localize(toAuthError(thrown), messagesFor(core.settings.locale, exchange.headers["accept-language"]));
  logCause(core, exchange, error);
  if (exchange.hasReplied) return;
  setHeaders(exchange, { "Cache-Control": "no-store", ...errorHeaders(error) });
  sendJson(exchange, error.status, errorBody(error));
}
