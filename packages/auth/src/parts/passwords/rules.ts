import { dictionary } from "@zxcvbn-ts/language-common";
import { missing, rule, stringInput, tooLong } from "../../base/input.ts";

const MIN_LENGTH = 8;
const MAX_LENGTH = 128;
/** Above `MAX_LENGTH`, since the system that a user came from may have allowed more. */
const MAX_TYPED_LENGTH = 1024;

export const COMMON_PASSWORDS: ReadonlySet<string> = new Set(
  dictionary["passwords-common"].filter((password) => password.length >= MIN_LENGTH),
);

const lengthOf = (password: string): number => [...password.normalize("NFC")].length;
const wrongLength = rule("TOO_SHORT", ({ input }) => input.passwordLength(MIN_LENGTH, MAX_LENGTH));

export const newPassword = stringInput("password")
  .refine((password) => lengthOf(password) >= MIN_LENGTH, wrongLength)
  .refine((password) => lengthOf(password) <= MAX_LENGTH, { error: wrongLength, params: { codigo: "TOO_LONG" } })
  .refine(
    (password) => !COMMON_PASSWORDS.has(password.toLowerCase()),
    rule("TOO_COMMON", ({ input }) => input.commonPassword),
  )
  .meta({ minLength: MIN_LENGTH, maxLength: MAX_LENGTH });

/** A password to check, to which no rule for new ones applies. */
export const typedPassword = stringInput("password")
  .min(1, missing("password"))
  .max(MAX_TYPED_LENGTH, tooLong("password", MAX_TYPED_LENGTH));
