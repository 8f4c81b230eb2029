import { createHash } from "node:crypto";
import { Secret } from "otpauth";

const COUNT = 10;
/** 120 bits, which is why a plain hash will do. With no key in it, no lost key can void them. */
const BYTES = 15;

/** Any case and spacing. Base32 has no 0 and no 1, so those are a misread O and I. */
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
