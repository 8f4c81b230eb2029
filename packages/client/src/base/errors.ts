import { TRPCClientError } from "@trpc/client";
import type { AppRouter, AuthErrorShape, ErrorCode } from "../router-types.ts";
import type { Ban } from "./browser.ts";
import type { Messages } from "./messages.ts";

/** An error has one of the server's codes, or one of three codes for a call that the server did not answer. */
export type ApiErrorCode = ErrorCode | "NETWORK" | "BAD_REPLY" | "ABORTED";

interface ApiErrorFields {
  status: number;
  code: ApiErrorCode;
  shape?: AuthErrorShape | null;
  cause?: Error;
  ticket?: string;
  ban?: Ban;
}

/** Every failed call rejects with this error. `data` is the `data` of the server's error, and holds `ban` for a ban. */
export class ApiError extends TRPCClientError<AppRouter> {
  /** The HTTP status, or 0 when nothing answered. */
  readonly status: number;
  readonly code: ApiErrorCode;
  /** The first message for each field that was refused. */
  readonly fieldErrors: Record<string, string> = {};
  /** How long to wait before trying again, when the server said so. */
  readonly retryAfterS: number | undefined;
  /** This comes with `SECOND_FACTOR_REQUIRED`. Pass it to `secondFactor` together with the code. */
  readonly ticket: string | undefined;
  /** This comes with `USER_BANNED`, and has the ban's reason and end. */
  readonly ban: Ban | undefined;

  constructor(message: string, { status, code, shape, cause, ticket, ban }: ApiErrorFields) {
    super(message, { result: shape && { error: shape }, cause });
    // tRPC's constructor resets the prototype to its own.
    Object.setPrototypeOf(this, ApiError.prototype);
    this.name = "ApiError";
    this.status = status;
    this.code = code;
    this.retryAfterS = shape?.data.retryAfterS;
    this.ticket = ticket ?? shape?.data.ticket;
    this.ban = ban ?? shape?.data.ban;
    for (const { campo, mensaje } of shape?.data.errores ?? []) this.fieldErrors[campo] ??= mensaje;
  }
}

export function badReplyError(messages: Messages, status: number): ApiError {
  return new ApiError(messages.badReply(status), { status, code: "BAD_REPLY" });
}

export function serverError(shape: AuthErrorShape, code: ErrorCode): ApiError {
  return new ApiError(shape.message, { status: shape.data.httpStatus, code, shape });
}

export function noReplyError(messages: Messages, code: "NETWORK" | "ABORTED", cause?: Error): ApiError {
  return new ApiError(code === "NETWORK" ? messages.unreachable : messages.aborted, { status: 0, code, cause });
}
