/** Eco-It's clients match the guard's messages, spelling included: "Acesso", "invalido" and "sesion" stay. */
export const es = {
  locale: "es" as "es" | "en",

  errors: {
    TOKEN_REQUIRED: "Token requerido",
    TOKEN_EXPIRED: "Token expirado, inicia sesion nuevamente",
    TOKEN_INVALID: "Token invalido",
    TOKEN_USER_NOT_FOUND: "Usuario no encontrado",
    USER_BANNED: "Usuario baneado",
    ADMIN_REQUIRED: "Acesso denegado: se requiere rol admin o superadmin",
    SUPERADMIN_REQUIRED: "Acceso denegado: se requiere rol superadmin",
    USER_ROLE_REQUIRED: "Acesso denegado: se requiere rol user",
    VALIDATION: "Revisa los datos enviados",
    WRONG_PASSWORD: "La contraseña actual no es correcta: escríbela de nuevo",
    INVALID_CODE: "El código no es válido o ya venció: revísalo o pide uno nuevo",
    GOOGLE_DENIED: "Cancelaste el acceso con Google: acéptalo o entra con tu contraseña",
    GOOGLE_FAILED: "No se pudo iniciar sesión con Google: inténtalo de nuevo",
    INVALID_CREDENTIALS: "Correo o contraseña incorrectos",
    FORBIDDEN_TARGET: "Solo puedes actuar sobre usuarios con un rol inferior al tuyo",
    CSRF: "Envía la cabecera X-Auth-Mode: cookie desde un origen permitido",
    SIGN_UP_CLOSED: "No se admiten cuentas nuevas con ese correo: pide una invitación",
    NOT_CONFIGURED: "Esa función no está activada en este servidor",
    NOT_FOUND: "No existe esa ruta o ese usuario: revisa la dirección",
    GOOGLE_NOT_CONFIGURED: "El acceso con Google no está activado: entra con tu contraseña",
    EMAIL_TAKEN: "Ya existe una cuenta con ese correo: usa otro o inicia sesión",
    LINK_REQUIRED: "Ya existe una cuenta con ese correo: entra con tu contraseña, o recupérala si no la tienes",
    LAST_SUPERADMIN: "Es el último superadmin: nombra a otro primero",
    PAYLOAD_TOO_LARGE: "La petición supera los 100 kB: envía menos datos",
    RATE_LIMITED: "Demasiados intentos: espera antes de volver a intentarlo",
    INTERNAL: "Ocurrió un error interno: inténtalo de nuevo más tarde",
    UNAVAILABLE: "El servicio no está disponible: inténtalo de nuevo en unos segundos",
  },

  /** For a refusal that has more to say than its code does. */
  refusals: {
    mailFailed: "No se pudo enviar el correo: revisa la dirección o inténtalo de nuevo más tarde",
    featureOff: (name: string): string =>
      `La función ${name} está desactivada: añádela a FEATURES (features en createAuth)`,
    tooManyStreams: "Tienes demasiadas conexiones abiertas: cierra alguna",
    foreignOrigin: (origin: string): string =>
      `El origen ${origin} no puede usar la cookie: añádelo a FRONT_URL (frontUrls en createAuth)`,
    insecureOrigin: (origin: string): string =>
      `BACK_URL es https, y el navegador descartaría la cookie en ${origin}: abre la página con https o cambia BACK_URL`,
  },

  done: {
    signedOut: "Sesión cerrada",
    signedOutEverywhere: "Se cerraron todas tus sesiones",
    signUpStarted: "Revisa tu correo para continuar",
    signUpResent: "Si tienes un registro pendiente, te enviamos un código nuevo",
    recoveryStarted: "Si ese correo tiene una cuenta, le enviamos un código",
    codeIsRight: "Código correcto: elige tu contraseña nueva",
    passwordReset: "Contraseña cambiada: ya puedes iniciar sesión",
    accountDeleted: "Tu cuenta fue eliminada",
    userSignedOut: "Se cerraron todas las sesiones del usuario",
    userDeleted: "Usuario eliminado",
  },

  /** What the sentences under `input` call each value. */
  labels: {
    email: "el correo",
    password: "la contraseña",
    nombre: "el nombre",
    apellido: "el apellido",
    telefono: "el teléfono",
    edad: "la edad",
    codigo: "el código",
    motivo: "el motivo",
    dias: "los días",
    rol: "el rol",
    status: "el estado",
    type: "el tipo",
    q: "la búsqueda",
    limit: "el límite",
    cursor: "el cursor",
    id: "el id",
    userId: "el usuario",
    mode: "mode",
  },

  input: {
    missing: (label: string): string => `Falta ${label}`,
    notText: (label: string): string => `Envía ${label} como texto`,
    tooLong: (label: string, max: number): string => `Escribe ${label} con ${max} caracteres como máximo`,
    controlCharacter: (label: string): string => `Escribe ${label} sin caracteres de control`,
    notInRange: (label: string, min: number, max: number): string =>
      `Escribe ${label} como un número entero entre ${min} y ${max}`,
    notAChoice: (label: string, choices: string): string => `Elige ${label} entre: ${choices}`,
    notAnObject: "Envía los datos como un objeto JSON",
    notAnEmail: "Escribe un correo válido, como ana@ejemplo.com",
    notACode: "Escribe los 6 dígitos del código",
    notACursor: "Usa como cursor el nextCursor de la página anterior",
    notAUserId: "Escribe userId como un id de 24 dígitos hexadecimales",
    passwordLength: (min: number, max: number): string => `Elige una contraseña de ${min} a ${max} caracteres`,
    commonPassword: "Esa contraseña es muy común: elige otra",
    tooLongForBcrypt: (max: number): string => `Elige una contraseña más corta: bcrypt admite ${max} bytes como máximo`,
    notATime: "Escribe hasta en ISO 8601 con zona horaria, como 2030-01-31T12:00:00Z",
    notInTheFuture: "Elige en hasta una fecha futura",
    notPermanentOrNot: "Envía permanente como true o false",
    severalTerms: "Envía solo uno de dias, hasta y permanente",
    fieldDoesNotFit: (name: string, reason: string): string => `Revisa el valor de ${name}: ${reason}`,
    fieldNotJson: (name: string): string => `Envía en ${name} un valor JSON sencillo, sin claves que empiecen por $`,
    fieldsTooLarge: (kilobytes: number): string =>
      `Los campos de un usuario no pueden superar los ${kilobytes} kB: envía menos datos`,
    takesNone: "Esta llamada no admite datos: envíala sin ellos, o comprueba que va al servidor correcto",
  },

  /** For a request that is at fault as a whole. */
  request: {
    notUtf8: "El texto no está en UTF-8: envíalo con esa codificación",
    notJson: "El cuerpo no es un objeto JSON válido en UTF-8: revisa su sintaxis",
    tooDeep: (max: number): string => `Envía un JSON con ${max} niveles de anidación como máximo`,
    contentType: "Envía el cuerpo con Content-Type: application/json",
    malformedCall: (max: number): string =>
      `Envía JSON válido, con ${max} llamadas del mismo tipo por lote como máximo`,
    cookieInStream: "Una respuesta en streaming no puede llevar la cookie: usa httpBatchLink",
    transformer: "Quita la opción transformer de tu enlace de tRPC: este servidor usa JSON sin transformar",
    badHost: "Envía un nombre de servidor válido en la cabecera Host",
    onlyInCallback: (provider: string): string => `Ese parámetro solo vale en la ruta de retorno de ${provider}`,
    foreignRedirect: (max: number): string =>
      `Usa en redirect una URL con el origen de FRONT_URL o de BACK_URL, de ${max} caracteres como máximo`,
    tooSlow: "La petición tardó demasiado en llegar: envíala de nuevo",
    headersTooLong: "Las cabeceras son demasiado largas: borra las cookies de este sitio",
    notHttp: "La petición no es HTTP válido: revisa su sintaxis",
  },

  /** A stranger can have these sent to any address, so they quote nothing that a user typed. */
  mails: {
    signUpCode: {
      subject: "Tu código para crear la cuenta",
      opening: "Escribe este código para terminar de crear tu cuenta:",
      closing: (minutes: number): string =>
        `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo.`,
    },
    recoveryCode: {
      subject: "Tu código para cambiar la contraseña",
      opening: "Escribe este código para elegir una contraseña nueva:",
      closing: (minutes: number): string =>
        `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo: tu contraseña sigue igual.`,
    },
    accountExists: {
      subject: "Ya tienes una cuenta",
      opening: "Alguien intentó crear una cuenta con este correo, pero ya tienes una.",
      closing:
        "Si fuiste tú, inicia sesión o recupera tu contraseña. Si no, ignora este correo: tu cuenta sigue igual.",
    },
    invitation: {
      subject: "Te han invitado",
      opening: "Un administrador creó una cuenta con este correo.",
      closing: (url: string | undefined): string =>
        `Para entrar, abre ${url ?? "la página de inicio de sesión"} y pide recuperar tu contraseña, aunque aún no tengas una: te enviaremos un código para elegir una. Si no lo esperabas, ignora este correo.`,
    },
  },

  auditActions: {
    login: "Inicio de sesión",
    login_failed: "Inicio de sesión fallido",
    register: "Cuenta creada",
    password: "Contraseña cambiada",
    logout: "Sesión cerrada",
    ban: "Usuario baneado",
    unban: "Baneo levantado",
    role_change: "Rol cambiado",
    delete: "Cuenta eliminada",
    import: "Usuarios importados",
    link: "Cuenta vinculada",
    update: "Usuario editado",
  },
};

/** These are stored in the audit log, where the console recognises them, so they have no translation. */
export const AUDIT_NOTES = {
  password: "contraseña",
  emailedCode: "código por correo",
  allTokens: "todas las sesiones",
  reset: "restablecida",
  invitation: "invitación",
  permanent: "permanente",
  until: (time: string): string => `hasta ${time}`,
};
