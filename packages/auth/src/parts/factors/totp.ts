import { Secret, TOTP } from "otpauth";

const SECRET_BYTES = 20;
/** This is RFC 4226's minimum. otpauth would accept an empty secret, whose codes anyone can work out. */
const MIN_SECRET_BYTES = 16;
const DRIFT_STEPS = 1;

/** In base32. */
export function newTotpSecret(): string {
  return new Secret({ size: SECRET_BYTES }).base32;
}

/** For the QR code. Authenticator apps split the label at its first colon. */
export function totpUri(secret: string, issuer: string, email: string): string {
  return new TOTP({ secret: Secret.fromBase32(secret), issuer: issuer.replaceAll(":", " "), label: email }).toString();
}

export function isTotpCode(code: string): boolean {
  return /^\d{6}$/.test(code);
}

/**
 * Returns the 30-second step that this code belongs to, or null. The caller must refuse a step that was used before.
 */
export function stepOf(base32: string, code: string, now: Date): number | null {
  const secret = Secret.fromBase32(base32);
  if (secret.bytes.length < MIN_SECRET_BYTES) return null;
  const timestamp = now.getTime();
  const drift = TOTP.validate({ token: code, secret, timestamp, window: DRIFT_STEPS });
  return drift === null ? null : TOTP.counter({ timestamp }) + drift;
}
