import { dictionary } from "@zxcvbn-ts/language-common";
import { stringField } from "../../base/input.ts";

const MIN_LENGTH = 8;
const MAX_LENGTH = 128;
/** Above `MAX_LENGTH`, since the system that a user came from may have allowed more. */
const MAX_TYPED_LENGTH = 1024;

export const COMMON_PASSWORDS: ReadonlySet<string> = new Set(
  dictionary["passwords-common"].filter((password) => password.length >= MIN_LENGTH),
);

function hasAllowedLength(password: string): boolean {
  const characters = [...password.normalize("NFC")].length;
  return characters >= MIN_LENGTH && characters <= MAX_LENGTH;
}

export const newPassword = stringField("la contraseña")
  .refine(hasAllowedLength, `Elige una contraseña de ${MIN_LENGTH} a ${MAX_LENGTH} caracteres`)
  .refine((password) => !COMMON_PASSWORDS.has(password.toLowerCase()), "Esa contraseña es muy común: elige otra")
  .meta({ minLength: MIN_LENGTH, maxLength: MAX_LENGTH });

/** A password to check, to which no rule for new ones applies. */
export const typedPassword = stringField("la contraseña")
  .min(1, "Falta la contraseña")
  .max(MAX_TYPED_LENGTH, `Escribe la contraseña con ${MAX_TYPED_LENGTH} caracteres como máximo`);
