import { DEFAULT_MESSAGES, type Messages, type Phrase } from "./messages/catalogue.ts";

/** Every error that the API answers with, and its HTTP status. */
export const STATUS_OF = {
  TOKEN_REQUIRED: 401,
  TOKEN_EXPIRED: 401,
  TOKEN_INVALID: 401,
  TOKEN_USER_NOT_FOUND: 401,
  USER_BANNED: 403,
  ADMIN_REQUIRED: 403,
  SUPERADMIN_REQUIRED: 403,
  USER_ROLE_REQUIRED: 403,
  VALIDATION: 400,
  WRONG_PASSWORD: 400,
  INVALID_CODE: 400,
  INVALID_INVITATION: 400,
  PASSKEY_FAILED: 400,
  GOOGLE_DENIED: 400,
  GOOGLE_FAILED: 400,
  PROVIDER_DENIED: 400,
  PROVIDER_FAILED: 400,
  EMAIL_NOT_VERIFIED: 400,
  INVALID_CREDENTIALS: 401,
  FORBIDDEN_TARGET: 403,
  CSRF: 403,
  WRONG_ACCOUNT: 403,
  NOT_A_MEMBER: 403,
  PERMISSION_REQUIRED: 403,
  SCOPE_REQUIRED: 403,
  IMPERSONATING: 403,
  SIGN_UP_CLOSED: 403,
  SECOND_FACTOR_REQUIRED: 403,
  SECOND_FACTOR_SETUP_REQUIRED: 403,
  PASSKEY_REQUIRED: 403,
  SIGN_IN_AGAIN: 403,
  NOT_CONFIGURED: 404,
  NOT_FOUND: 404,
  GOOGLE_NOT_CONFIGURED: 404,
  EMAIL_TAKEN: 409,
  LINK_REQUIRED: 409,
  LAST_SUPERADMIN: 409,
  LAST_WAY_IN: 409,
  LAST_OWNER: 409,
  ALREADY_A_MEMBER: 409,
  LIMIT_REACHED: 409,
  IDENTITY_TAKEN: 409,
  BAN_CHANGED: 409,
  STILL_REFERENCED: 409,
  PAYLOAD_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const;

/** An error code names the cause of an error. It is the same in every language. */
export type ErrorCode = keyof typeof STATUS_OF;

/** Why a value was refused. Unlike the sentence, it is the same in every language and release. */
export type FieldCode =
  | "REQUIRED"
  | "WRONG_TYPE"
  | "TOO_SHORT"
  | "TOO_LONG"
  | "TOO_COMMON"
  | "TOO_LARGE"
  | "OUT_OF_RANGE"
  | "NOT_A_CHOICE"
  | "BAD_FORMAT"
  | "NOT_ALLOWED"
  | "INVALID";

export interface FieldError {
  /** This is the name of the field. */
  campo: string;
  /** This is the sentence for the user. */
  mensaje: string;
  /** This code says why the value was refused, for programs. */
  codigo: FieldCode;
}

/** A `FieldError` that has not been worded yet. */
export interface Problem {
  campo: string;
  codigo: FieldCode;
  phrase: Phrase;
}

export interface Ban {
  /** This is the reason that the admin gave, if any. */
  banReason: string | null;
  /** The ban ends at this ISO 8601 time. A permanent ban ends in the year 9999. */
  banHasta: string;
}

interface ErrorDetails {
  message?: string;
  /** In place of the code's own message. */
  phrase?: Phrase;
  /** For the log. It never reaches a reply. */
  cause?: unknown;
  ban?: Ban;
  ticket?: string;
  errores?: (Omit<FieldError, "codigo"> & Partial<FieldError>)[];
  problems?: Problem[];
  retryAfterS?: number;
  messages?: Messages;
}

/** A bundler may give one process several copies of this module. Each copy must recognize the other copies' errors. */
const DETAILS = Symbol.for("@eco-it/auth error details");

/** Our functions reject with this error. Check `code` for the cause. */
export class AuthError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must keep the usual meaning.
    if (this !== AuthError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && DETAILS in value;
  }

  override readonly name = "AuthError";
  /** The code names the cause, and is the same in every language. */
  readonly code: ErrorCode;
  /** This is the HTTP status that goes with the code. */
  readonly status: (typeof STATUS_OF)[ErrorCode];
  /** With `USER_BANNED`, this holds the ban's reason and end. */
  readonly ban?: Ban;
  /** With `SECOND_FACTOR_REQUIRED`, send this ticket back together with the user's code. */
  readonly ticket?: string;
  /** This lists the fields that were refused, mostly with `VALIDATION`. */
  readonly errores?: FieldError[];
  /** Wait this many seconds before trying again. */
  readonly retryAfterS?: number;

  constructor(code: ErrorCode, details: ErrorDetails = {}) {
    const { messages = DEFAULT_MESSAGES, problems, phrase = problems?.[0]?.phrase } = details;
    super(details.message ?? phrase?.(messages) ?? messages.errors[code], { cause: details.cause });
    this.code = code;
    this.status = STATUS_OF[code];
    this.ban = details.ban;
    // Not enumerable, so that a host which logs the error does not log it.
    Object.defineProperty(this, "ticket", { value: details.ticket, enumerable: false });
    this.errores =
      problems?.map(({ campo, codigo, phrase }) => ({ campo, mensaje: phrase(messages), codigo })) ??
      details.errores?.map((error) => ({ ...error, codigo: error.codigo ?? "INVALID" }));
    Object.defineProperty(this, DETAILS, { value: details, enumerable: false });
    this.retryAfterS = details.retryAfterS;
  }
}

/** Returns the same error in another language. Anything that is not an `AuthError` is returned unchanged. */
export function localize<Thrown>(error: Thrown, messages: Messages): Thrown | AuthError {
  if (!(error instanceof AuthError)) return error;
  const details: ErrorDetails = Reflect.get<AuthError, symbol>(error, DETAILS);
  if ((details.messages ?? DEFAULT_MESSAGES).locale === messages.locale) return error;
  return new AuthError(error.code, { ...details, messages });
}

export function invalidField(campo: string, codigo: FieldCode, phrase: Phrase): AuthError {
  return new AuthError("VALIDATION", { problems: [{ campo, codigo, phrase }] });
}

/** Whether the guard refused the caller. A store that is down is not a refusal. */
export function isRefusal(error: unknown): error is AuthError {
  return error instanceof AuthError && (error.status === 401 || error.status === 403);
}

/** Whether a sign-in has passed its first step, and now needs the second. */
export function isTicket(error: unknown): boolean {
  return error instanceof AuthError && error.ticket !== undefined;
}
