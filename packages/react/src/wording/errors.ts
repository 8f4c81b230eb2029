import type { ApiErrorCode } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { Refusal } from "./checks.ts";
import type { Wording } from "./wording.ts";

/** This describes an error in the user's language. */
export interface Failure {
  /** This is the server's error code. It is undefined when the input was refused in the browser. */
  code: ApiErrorCode | undefined;
  /** This is the sentence to show. */
  message: string;
  /** These are the messages to show beside fields, by each field's name. */
  fields: Record<string, string>;
}

const FIELD_OF_CODE: Partial<Record<ApiErrorCode, string>> = {
  WRONG_PASSWORD: "passwordActual",
  INVALID_CODE: "codigo",
  EMAIL_TAKEN: "email",
  ALREADY_A_MEMBER: "email",
};

function messageOf({ code, retryAfterS }: ApiError, { t, format }: Wording): string {
  if (code === "RATE_LIMITED" && retryAfterS) return t.waitFor(format.duration(retryAfterS));
  const texts: Partial<Record<ApiErrorCode, string>> = { ...t.errors, BAD_REPLY: t.errors.UNAVAILABLE };
  return texts[code] ?? t.errors.INTERNAL;
}

/** Most fields have one sentence for all that can be wrong with them. */
function ruleFor(error: ApiError, name: string, message: string): string {
  if (error.code === "UNAVAILABLE") return "rejectedEmail";
  if (message.includes("bcrypt")) return "bcrypt";
  const codigo = error.data?.errores?.find(({ campo }) => campo === name)?.codigo;
  if (codigo === "TOO_COMMON") return "guessable";
  return name === "email" && codigo === "NOT_ALLOWED" ? "sameEmail" : name;
}

export function describeFailure(error: unknown, wording: Wording): Failure {
  const { t } = wording;
  if (error instanceof Refusal) {
    const message = error.say(t);
    return { code: undefined, message, fields: error.field ? { [error.field]: message } : {} };
  }
  if (!(error instanceof ApiError)) return { code: "INTERNAL", message: t.errors.INTERNAL, fields: {} };

  const rules: Record<string, string | undefined> = t.rules;
  const texts = Object.entries(error.fieldErrors).map(([name, text]) => [
    name,
    rules[ruleFor(error, name, text)] ?? `${text}.`,
  ]);
  const message = texts[0]?.[1] ?? messageOf(error, wording);
  const field = FIELD_OF_CODE[error.code];
  return { code: error.code, message, fields: field ? { [field]: message } : Object.fromEntries(texts) };
}
