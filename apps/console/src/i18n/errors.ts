import { ApiError, type ApiErrorCode } from "@eco-it/client";
import type { Wording } from "./language.tsx";

const FIELD_OF_CODE: Partial<Record<ApiErrorCode, string>> = {
  WRONG_PASSWORD: "passwordActual",
  INVALID_CODE: "codigo",
  EMAIL_TAKEN: "email",
};

export function errorText(error: unknown, { t, format }: Wording): string {
  if (!(error instanceof ApiError)) return t.errors.INTERNAL;
  if (error.code === "RATE_LIMITED" && error.retryAfterS) return t.waitFor(format.duration(error.retryAfterS));
  const texts: Partial<Record<ApiErrorCode, string>> = { ...t.errors, BAD_REPLY: t.errors.UNAVAILABLE };
  return texts[error.code] ?? t.errors.INTERNAL;
}

/** Most fields have one sentence for all that can be wrong with them. */
function ruleFor(error: ApiError, name: string, message: string): string {
  if (message.includes("bcrypt")) return "bcrypt";
  const codigo = error.data?.errores?.find(({ campo }) => campo === name)?.codigo;
  if (codigo === "TOO_COMMON") return "guessable";
  return name === "email" && codigo === "NOT_ALLOWED" ? "sameEmail" : name;
}

/** The messages that belong beside a field, by the field's name. */
export function fieldTexts(error: unknown, wording: Wording): Record<string, string> {
  if (!(error instanceof ApiError)) return {};
  const field = FIELD_OF_CODE[error.code];
  if (field) return { [field]: errorText(error, wording) };
  const texts = Object.entries(error.fieldErrors).map(([name, message]) => [
    name,
    wording.t.rules[ruleFor(error, name, message)] ?? `${message}.`,
  ]);
  return Object.fromEntries(texts);
}
