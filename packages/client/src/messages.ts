const es = {
  badReply: (status: number): string => `El servidor dio una respuesta inesperada (${status})`,
  aborted: "La petición se canceló",
  unreachable: "No se pudo conectar con el servidor",
  providerFailed: (label: string): string => `No se pudo iniciar sesión con ${label}`,
  banned: "Usuario baneado",
  secondFactor: "Escribe el código de tu app de autenticación",
  passkeyFailed: "No se pudo usar la llave de acceso",
};

/** What the client says by itself, where the server has said nothing. */
export type Messages = typeof es;

const en: Messages = {
  badReply: (status) => `The server gave an unexpected reply (${status})`,
  aborted: "The request was cancelled",
  unreachable: "The server cannot be reached",
  providerFailed: (label) => `Signing in with ${label} did not work`,
  banned: "User banned",
  secondFactor: "Enter the code from your authenticator app",
  passkeyFailed: "The passkey did not work",
};

export type Locale = "es" | "en";

export function messagesFor(locale: Locale = "es"): Messages {
  if (locale !== "es" && locale !== "en") throw new TypeError('locale: expected "es" or "en"');
  return locale === "en" ? en : es;
}
