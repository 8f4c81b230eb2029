import { createHash } from "node:crypto";
import { Secret } from "otpauth";

const COUNT = 10;
/** A code has 120 bits, so a plain hash is enough. The hash uses no key, so losing a key cannot void the codes. */
const BYTES = 15;

/** Accepts any letter case and spacing. Base32 has no 0 and no 1, so those are read as O and I. */
export function hashRecoveryCode(code: string): string {
  const plain = code
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, "")
    .replaceAll("0", "O")
    .replaceAll("1", "I");
  return createHash("sha256").update(plain).digest("hex");
}

export function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const codes = Array.from({ length: COUNT }, () => new Secret({ size: BYTES }).base32.replace(/.{4}(?!$)/g, "$&-"));
  return { codes, hashes: codes.map(hashRecoveryCode) };
}
