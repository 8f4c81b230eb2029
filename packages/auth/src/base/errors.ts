import { DEFAULT_MESSAGES, type Phrase } from "./messages/catalogue.ts";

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
  GOOGLE_DENIED: 400,
  GOOGLE_FAILED: 400,
  INVALID_CREDENTIALS: 401,
  FORBIDDEN_TARGET: 403,
  CSRF: 403,
  NOT_FOUND: 404,
  GOOGLE_NOT_CONFIGURED: 404,
  EMAIL_TAKEN: 409,
  LINK_REQUIRED: 409,
  LAST_SUPERADMIN: 409,
  PAYLOAD_TOO_LARGE: 413,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof STATUS_OF;

export interface FieldError {
  campo: string;
  mensaje: string;
}

export interface Ban {
  banReason: string | null;
  banHasta: string;
}

interface ErrorDetails {
  message?: string;
  /** In place of the code's own message. */
  phrase?: Phrase;
  /** For the log. It never reaches a reply. */
  cause?: unknown;
  ban?: Ban;
  errores?: FieldError[];
  retryAfterS?: number;
}

export class AuthError extends Error {
  override readonly name = "AuthError";
  readonly code: ErrorCode;
  readonly status: (typeof STATUS_OF)[ErrorCode];
  readonly ban?: Ban;
  readonly errores?: FieldError[];
  readonly retryAfterS?: number;

  constructor(code: ErrorCode, details: ErrorDetails = {}) {
    super(details.message ?? details.phrase?.(DEFAULT_MESSAGES) ?? DEFAULT_MESSAGES.errors[code], {
      cause: details.cause,
    });
    this.code = code;
    this.status = STATUS_OF[code];
    this.ban = details.ban;
    this.errores = details.errores;
    this.retryAfterS = details.retryAfterS;
  }
}

export function invalidFields(errores: FieldError[]): AuthError {
  return new AuthError("VALIDATION", { message: errores[0]?.mensaje, errores });
}

export function invalidField(campo: string, phrase: Phrase): AuthError {
  return invalidFields([{ campo, mensaje: phrase(DEFAULT_MESSAGES) }]);
}
