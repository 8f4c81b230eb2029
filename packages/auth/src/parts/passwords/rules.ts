import { fault } from "../../base/faults.ts";
import { missing, stringInput, tooLong } from "../../base/input.ts";

const MIN_LENGTH = 8;
const MAX_LENGTH = 128;
/** Above `MAX_LENGTH`, since the system that a user came from may have allowed more. */
const MAX_TYPED_LENGTH = 1024;

let common: Promise<ReadonlySet<string>> | undefined;

/** The list loads when a password is first chosen, so that a start does not wait for it. */
export function commonPasswords(): Promise<ReadonlySet<string>> {
  common ??= import("@zxcvbn-ts/language-common").then(
    ({ dictionary }) => new Set(dictionary["passwords-common"].filter((password) => password.length >= MIN_LENGTH)),
  );
  return common;
}

const lengthOf = (password: string): number => [...password.normalize("NFC")].length;

export const newPassword = stringInput("password")
  .refine((password) => lengthOf(password) >= MIN_LENGTH, fault("TOO_SHORT", "passwordLength", MIN_LENGTH, MAX_LENGTH))
  .refine((password) => lengthOf(password) <= MAX_LENGTH, fault("TOO_LONG", "passwordLength", MIN_LENGTH, MAX_LENGTH))
  .refine(
    async (password) => !(await commonPasswords()).has(password.toLowerCase()),
    fault("TOO_COMMON", "commonPassword"),
  )
  .meta({ minLength: MIN_LENGTH, maxLength: MAX_LENGTH });

/** A password to check, to which no rule for new ones applies. */
export const typedPassword = stringInput("password")
  .min(1, missing("password"))
  .max(MAX_TYPED_LENGTH, tooLong("password", MAX_TYPED_LENGTH));
