const es = {
  badReply: (status: number): string => `El servidor dio una respuesta inesperada (${status})`,
  aborted: "La petición se canceló",
  unreachable: "No se pudo conectar con el servidor",
  googleFailed: "No se pudo iniciar sesión con Google",
  providerFailed: "No se pudo completar el acceso con ese proveedor",
  needsHttps: "Para vincular, abre la página con https",
  banned: "Usuario baneado",
  secondFactor: "Escribe el código de tu app de autenticación",
  passkeyFailed: "No se pudo usar la llave de acceso",
};

/** The client uses these messages for errors that come with no message from the server. */
export type Messages = typeof es;

const en: Messages = {
  badReply: (status) => `The server gave an unexpected reply (${status})`,
  aborted: "The request was cancelled",
  unreachable: "The server cannot be reached",
  googleFailed: "Signing in with Google did not work",
  providerFailed: "The sign-in with that provider did not work",
  needsHttps: "To link, open the page with https",
  banned: "User banned",
  secondFactor: "Enter the code from your authenticator app",
  passkeyFailed: "The passkey did not work",
};

export type Locale = "es" | "en";

export function messagesFor(locale: Locale = "es"): Messages {
  if (locale !== "es" && locale !== "en") throw new TypeError('locale: expected "es" or "en"');
  return locale === "en" ? en : es;
}
