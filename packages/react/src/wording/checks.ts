import type { ApiErrorCode } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import type { Messages } from "./en.ts";

/** A refusal that is made in the browser. It names the field to mark, if there is one. */
export class Refusal extends Error {
  readonly say: (t: Messages) => string;
  readonly field: string | undefined;

  constructor(say: Refusal["say"], field?: string) {
    super("refused in the browser");
    this.say = say;
    this.field = field;
  }
}

export function hasCode(error: unknown, ...codes: ApiErrorCode[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

/** Returns a `catch` handler that replaces the message of one error code with wording that fits the screen. */
export function reword(code: ApiErrorCode, say: Refusal["say"], field?: string): (error: unknown) => never {
  return (error) => {
    throw hasCode(error, code) ? new Refusal(say, field) : error;
  };
}

// The server checks all of this again. These checks only keep a typing slip from using up the rate limit.

const MIN_LENGTH = 8;
const MAX_LENGTH = 128;
/** The server has a list of thousands, which is too large to send to a browser. */
const MOST_COMMON = /^(pass(word)?|contrasena|qwerty(uiop)?|iloveyou|abc(d|def|defgh)?|admin|welcome|letmein|)$/;

function stemOf(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\s]/gu, "")
    .replace(/\d+$/, "");
}

interface Owner {
  email: string;
  nombre?: string | null;
  apellido?: string | null;
}

export function requireFitPassword(password: string, { email, nombre, apellido }: Owner, field = "password"): void {
  const { length } = [...password.normalize("NFC")];
  if (length < MIN_LENGTH || length > MAX_LENGTH) throw new Refusal((t) => t.rules.passwordLength, field);
  const stem = stemOf(password);
  const names = [email, email.split("@")[0], nombre, apellido, `${nombre ?? ""}${apellido ?? ""}`];
  // Digits alone have no stem, and are common only when they repeat or count up.
  const isGuessable = stem
    ? MOST_COMMON.test(stem) || names.some((name) => name && stemOf(name) === stem)
    : /^(.)\1+$/.test(password) || "01234567890".includes(password);
  if (isGuessable) throw new Refusal((t) => t.rules.guessable, field);
}

export function requireEmail(email: string): void {
  if (!/\S@\S+\.\S/.test(email)) throw new Refusal((t) => t.rules.email, "email");
}

export function requireCode(code: string, field = "codigo"): void {
  if (!/^\d{6}$/.test(code.replace(/\s/g, ""))) throw new Refusal((t) => t.rules.codigo, field);
}
