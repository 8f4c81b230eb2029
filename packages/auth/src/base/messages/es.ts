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
    PROVIDER_DENIED: "Cancelaste el acceso con ese proveedor: acéptalo o entra de otra forma",
    PROVIDER_FAILED: "No se pudo completar el acceso con ese proveedor: inténtalo de nuevo",
    EMAIL_NOT_VERIFIED: "Ese proveedor no ha verificado tu correo: verifícalo allí, o entra de otra forma",
    IDENTITY_TAKEN: "Esa identidad ya es de otra cuenta, o ya vinculaste ese proveedor: desvincúlalo primero",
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
    LAST_WAY_IN: "No puedes quitar tu última forma de entrar, ni un segundo factor obligatorio: añade otro primero",
    PASSKEY_FAILED: "No se pudo usar la llave de acceso: inténtalo de nuevo",
    SECOND_FACTOR_REQUIRED: "Escribe el código de tu app de autenticación, o un código de recuperación",
    SECOND_FACTOR_SETUP_REQUIRED:
      "Tu cuenta necesita un segundo factor: añade una app de autenticación o una llave de acceso",
    PASSKEY_REQUIRED: "Tu cuenta necesita dos factores: entra con tu llave de acceso",
    SIGN_IN_AGAIN: "Inicia sesión de nuevo para continuar",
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
    noEncryptionKey: "Las apps de autenticación necesitan ENCRYPTION_KEY (encryptionKey en createAuth)",
    noRelyingParty: "Las llaves de acceso necesitan un dominio: ponlo en PASSKEY_RP_ID (passkeyRpId en createAuth)",
    tooManyPasskeys: (max: number): string => `Ya tienes ${max} llaves de acceso: quita alguna primero`,
    noTotp: "No tienes una app de autenticación: añade una primero",
    noSuchPasskey: "No tienes esa llave de acceso: actualiza la lista",
    noSuchLink: "No tienes ese proveedor vinculado: actualiza la lista",
    noSuchDevice: "No tienes esa sesión abierta: actualiza la lista",
    wrongSecondFactor: "El código no es válido o ya se usó: espera al siguiente, o usa un código de recuperación",
    tooManyStreams: "Tienes demasiadas conexiones abiertas: cierra alguna",
    noOrigin: "Un cambio con la cookie necesita la cabecera Origin. Fuera del navegador, envía un token Bearer",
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
    signInCodeSent: "Si ese correo puede entrar, le enviamos un código",
    emailChangeStarted: "Revisa el correo nuevo y el actual: cada uno recibe un código",
    totpRemoved: "App de autenticación quitada",
    passkeyRemoved: "Llave de acceso quitada",
    secondFactorReset: "Se quitaron los segundos factores del usuario y se cerraron sus sesiones",
    linked: "Proveedor vinculado",
    unlinked: "Proveedor desvinculado",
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
    maxTotal: "el máximo que se cuenta",
    cursor: "el cursor",
    id: "el id",
    userId: "el usuario",
    ticket: "el ticket",
    passkeyName: "el nombre",
    proof: "proof",
    verifier: "verifier",
    provider: "el proveedor",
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
    guessablePassword: "Esa contraseña es solo tu nombre, tu correo o el nombre de la app: elige otra",
    breachedPassword: "Esa contraseña apareció en una filtración de datos: elige otra",
    hasPassword: "Ya tienes una contraseña: cámbiala escribiendo la actual",
    sameEmail: "Ese ya es tu correo: escribe el nuevo",
    notAPasskeyResponse: "Envía en response el JSON que dio el navegador",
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
    badAttempt: "Envía en attempt hasta 128 letras, dígitos, guiones o puntos",
    badLinkStart: "Para vincular, envía intent=link con redirect y con challenge, el SHA-256 de verifier en base64url",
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
    signInCode: {
      subject: "Tu código para entrar",
      opening: "Escribe este código para iniciar sesión:",
      closing: (minutes: number): string =>
        `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo.`,
    },
    newEmailCode: {
      subject: "Tu código para usar este correo",
      opening: "Escribe este código, el del correo nuevo, para pasar tu cuenta a esta dirección:",
      closing: (minutes: number): string =>
        `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, ignora este correo.`,
    },
    presentEmailCode: {
      subject: "Tu código para cambiar de correo",
      opening: "Escribe este código, el del correo actual, para pasar tu cuenta a otra dirección:",
      closing: (minutes: number): string =>
        `Vence en ${minutes} minutos. No lo compartas. Si no lo pediste, alguien ha entrado en tu cuenta: cambia tu contraseña.`,
    },
    emailTaken: {
      subject: "Este correo ya tiene una cuenta",
      opening: "Alguien intentó pasar otra cuenta a este correo, pero ya tienes una con él.",
      closing: "No tienes que hacer nada: tu cuenta sigue igual.",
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

  defaultPasskeyName: "Llave de acceso",

  /** Each is the subject and the first line of a mail to the owner of an account. */
  notices: {
    passwordChanged: "La contraseña de tu cuenta cambió",
    linked: "Se vinculó un proveedor de acceso a tu cuenta",
    unlinked: "Se desvinculó un proveedor de acceso de tu cuenta",
    reclaimed: "Entraste con un código, y se quitaron otras formas de entrar",
    totpAdded: "Se añadió una app de autenticación a tu cuenta",
    totpRemoved: "Se quitó la app de autenticación de tu cuenta",
    recoveryCodesReplaced: "Tu cuenta tiene códigos de recuperación nuevos",
    recoveryCodeUsed: "Se usó un código de recuperación para entrar en tu cuenta",
    passkeyAdded: "Se añadió una llave de acceso a tu cuenta",
    passkeyRemoved: "Se quitó una llave de acceso de tu cuenta",
    secondFactorReset: "Un administrador quitó los segundos factores de tu cuenta",
    secondFactorBlocked: "Alguien superó el primer paso para entrar en tu cuenta, y falló el segundo muchas veces",
    emailChanged: "El correo de tu cuenta cambió",
  },

  noticeDetails: {
    closing:
      "Si fuiste tú o lo pediste, no tienes que hacer nada. Si no, cambia tu contraseña y avisa a un administrador.",
    removed: (list: string): string => `Por seguridad se quitó: ${list}.`,
    password: "la contraseña",
    passkey: (name: string): string => `la llave de acceso «${name}»`,
    link: (provider: string): string => `el vínculo con ${provider}`,
    provider: (label: string): string => `Es ${label}.`,
    newEmail: (email: string): string => `Ahora es ${email}.`,
    blocked: "Durante un día como máximo solo sirven los códigos de recuperación y las llaves de acceso.",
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
    factor: "Segundo factor cambiado",
    email: "Correo cambiado",
  },
};

/** These are stored in the audit log, where the console recognises them, so they have no translation. */
export const AUDIT_NOTES = {
  password: "contraseña",
  emailedCode: "código por correo",
  allTokens: "todas las sesiones",
  reset: "restablecida",
  invitation: "invitación",
  passkey: "llave de acceso",
  totp: "app de autenticación",
  recoveryCode: "código de recuperación",
  totpAdded: "app de autenticación añadida",
  totpRemoved: "app de autenticación quitada",
  passkeyAdded: "llave de acceso añadida",
  passkeyRemoved: "llave de acceso quitada",
  newRecoveryCodes: "códigos de recuperación nuevos",
  factorsReset: "factores restablecidos",
  linkRemoved: "vínculo quitado",
  passwordRemoved: "contraseña quitada",
  permanent: "permanente",
  until: (time: string): string => `hasta ${time}`,
};
