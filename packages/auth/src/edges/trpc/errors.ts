import { type TRPC_ERROR_CODE_KEY, type TRPCDefaultErrorShape, TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { ZodError } from "zod";
import { AuthError, type Ban, type ErrorCode, type FieldError, invalidField, localize } from "../../base/errors.ts";

import { DEFAULT_MESSAGES, type Messages } from "../../base/messages/catalogue.ts";

export const MAX_BATCH_SIZE = 50;

const TRPC_CODES: Record<AuthError["status"], TRPC_ERROR_CODE_KEY> = {
  400: "BAD_REQUEST",
  401: "UNAUTHORIZED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  409: "CONFLICT",
  413: "PAYLOAD_TOO_LARGE",
  429: "TOO_MANY_REQUESTS",
  500: "INTERNAL_SERVER_ERROR",
  503: "SERVICE_UNAVAILABLE",
};

/** `formatAuthError` returns this shape. It is tRPC's own, with our details added to `data`. */
export interface AuthErrorShape extends TRPCDefaultErrorShape {
  /** `data` holds tRPC's details and, for an `AuthError`, ours. */
  data: TRPCDefaultErrorShape["data"] & {
    /** This is our error code. It is absent when the error is not an `AuthError`. */
    appCode?: ErrorCode;
    /** With `USER_BANNED`, this holds the ban's reason and end. */
    ban?: Ban;
    /** With `SECOND_FACTOR_REQUIRED`, send this ticket back together with the user's code. */
    ticket?: string;
    /** This lists the fields that were refused. */
    errores?: FieldError[];
    /** Wait this many seconds before trying again. */
    retryAfterS?: number;
  };
}

interface FormatterInput {
  shape: TRPCDefaultErrorShape;
  error: TRPCError;
}

/**
 * Translates an `AuthError`, and gives it the tRPC code that matches its status. Any other error is returned unchanged.
 */
export function localizeForTrpc(error: unknown, messages: Messages): unknown {
  const own = error instanceof Error && error.name === "TRPCError" ? error.cause : error;
  if (!(own instanceof AuthError)) return error;
  const cause = localize(own, messages);
  return new TRPCError({ code: TRPC_CODES[cause.status], message: cause.message, cause });
}

export function malformedCall(): AuthError {
  return invalidField("body", "BAD_FORMAT", ({ request }) => request.malformedCall(MAX_BATCH_SIZE));
}

/** Whatever was thrown, as an error that is safe to answer with. An unknown one becomes `INTERNAL`. */
export function toAuthError(error: unknown): AuthError {
  if (error instanceof AuthError) return error;
  if (!(error instanceof TRPCError)) return new AuthError("INTERNAL", { cause: error });
  const { code, cause } = error;
  if (cause instanceof AuthError) return cause;
  if (cause instanceof ZodError && cause.cause instanceof AuthError) return cause.cause;
  if (code === "NOT_FOUND" || code === "METHOD_NOT_SUPPORTED") return new AuthError("NOT_FOUND");
  if (code === "BAD_REQUEST" || code === "PARSE_ERROR" || code === "UNSUPPORTED_MEDIA_TYPE") {
    return malformedCall();
  }
  return new AuthError("INTERNAL", { cause: cause ?? error });
}

function shapeOf(error: AuthError, path: string | undefined): AuthErrorShape {
  const { status, message, ban, ticket, errores, retryAfterS } = error;
  const code = TRPC_CODES[status];
  return {
    message,
    code: TRPC_ERROR_CODES_BY_KEY[code],
    data: { code, httpStatus: status, path, appCode: error.code, ban, ticket, errores, retryAfterS },
  };
}

/** tRPC formats some errors before there is a context, so the handler notes each one's language here. */
export const MESSAGES_FOR_ERROR = new WeakMap<TRPCError, Messages>();

/** For our own router: no reply holds a stack or the message of an unknown error. */
export function safeShape(error: AuthError, path: string | undefined, messages: Messages): AuthErrorShape {
  const own = shapeOf(localize(error, messages), path);
  // This error is meant for a link with superjson, which reads errors from under `json`.
  return own.data.errores?.[0]?.campo === "transformer" ? Object.assign({ json: own }, own) : own;
}

export function formatAnyError({ shape, error }: FormatterInput): AuthErrorShape {
  return safeShape(toAuthError(error), shape.data.path, MESSAGES_FOR_ERROR.get(error) ?? DEFAULT_MESSAGES);
}

/**
 * Pass this as the `errorFormatter` of your tRPC instance. It adds our details to our errors, and leaves other errors
 * alone.
 */
export function formatAuthError({ shape, error }: FormatterInput): AuthErrorShape {
  return error.cause instanceof AuthError ? shapeOf(error.cause, shape.data.path) : shape;
}
