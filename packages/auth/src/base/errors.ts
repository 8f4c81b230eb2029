/** Every error the API answers with. Eco-It's clients match the guard's messages, spelling included. */
export const ERRORS = {
  TOKEN_REQUIRED: { status: 401, message: "Token requerido" },
  TOKEN_EXPIRED: { status: 401, message: "Token expirado, inicia sesion nuevamente" },
  TOKEN_INVALID: { status: 401, message: "Token invalido" },
  TOKEN_USER_NOT_FOUND: { status: 401, message: "Usuario no encontrado" },
  USER_BANNED: { status: 403, message: "Usuario baneado" },
  ADMIN_REQUIRED: { status: 403, message: "Acesso denegado: se requiere rol admin o superadmin" },
  SUPERADMIN_REQUIRED: { status: 403, message: "Acceso denegado: se requiere rol superadmin" },
  USER_ROLE_REQUIRED: { status: 403, message: "Acesso denegado: se requiere rol user" },

  VALIDATION: { status: 400, message: "Revisa los datos enviados" },
  WRONG_PASSWORD: { status: 400, message: "La contraseña actual no es correcta: escríbela de nuevo" },
  INVALID_CODE: { status: 400, message: "El código no es válido o ya venció: revísalo o pide uno nuevo" },
  GOOGLE_DENIED: { status: 400, message: "Cancelaste el acceso con Google: acéptalo o entra con tu contraseña" },
  GOOGLE_FAILED: { status: 400, message: "No se pudo iniciar sesión con Google: inténtalo de nuevo" },
  INVALID_CREDENTIALS: { status: 401, message: "Correo o contraseña incorrectos" },
  FORBIDDEN_TARGET: { status: 403, message: "Solo puedes actuar sobre usuarios con un rol inferior al tuyo" },
  CSRF: { status: 403, message: "Envía la cabecera X-Auth-Mode: cookie desde un origen permitido" },
  NOT_FOUND: { status: 404, message: "No existe esa ruta o ese usuario: revisa la dirección" },
  GOOGLE_NOT_CONFIGURED: { status: 404, message: "El acceso con Google no está activado: entra con tu contraseña" },
  EMAIL_TAKEN: { status: 409, message: "Ya existe una cuenta con ese correo: usa otro o inicia sesión" },
  LINK_REQUIRED: {
    status: 409,
    message: "Ya existe una cuenta con ese correo: entra con tu contraseña, o recupérala si no la tienes",
  },
  LAST_SUPERADMIN: { status: 409, message: "Es el último superadmin: nombra a otro primero" },
  PAYLOAD_TOO_LARGE: { status: 413, message: "La petición supera los 100 kB: envía menos datos" },
  RATE_LIMITED: { status: 429, message: "Demasiados intentos: espera antes de volver a intentarlo" },
  INTERNAL: { status: 500, message: "Ocurrió un error interno: inténtalo de nuevo más tarde" },
  UNAVAILABLE: { status: 503, message: "El servicio no está disponible: inténtalo de nuevo en unos segundos" },
} as const;

export type ErrorCode = keyof typeof ERRORS;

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
  /** For the log. It never reaches a reply. */
  cause?: unknown;
  ban?: Ban;
  errores?: FieldError[];
  retryAfterS?: number;
}

export class AuthError extends Error {
  override readonly name = "AuthError";
  readonly code: ErrorCode;
  readonly status: (typeof ERRORS)[ErrorCode]["status"];
  readonly ban?: Ban;
  readonly errores?: FieldError[];
  readonly retryAfterS?: number;

  constructor(code: ErrorCode, details: ErrorDetails = {}) {
    super(details.message ?? ERRORS[code].message, { cause: details.cause });
    this.code = code;
    this.status = ERRORS[code].status;
    this.ban = details.ban;
    this.errores = details.errores;
    this.retryAfterS = details.retryAfterS;
  }
}

export function invalidFields(errores: FieldError[]): AuthError {
  return new AuthError("VALIDATION", { message: errores[0]?.mensaje, errores });
}

export function invalidField(campo: string, mensaje: string): AuthError {
  return invalidFields([{ campo, mensaje }]);
}
