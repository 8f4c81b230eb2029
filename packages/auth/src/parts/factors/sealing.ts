import { createCipheriv, createDecipheriv, type KeyObject, randomBytes } from "node:crypto";
import { deriveKey } from "../tokens/keys.ts";

const CIPHER = "aes-256-gcm";
const IV_BYTES = 12;
const TAG_BYTES = 16;

/**
 * These keys seal (encrypt) secrets that must be read again. They are separate from the JWT secret, so changing that
 * secret locks nobody out.
 */
export interface Sealing {
  current?: KeyObject;
  previous?: KeyObject;
}

export function sealingKeys(current: string | undefined, previous: string | undefined): Sealing {
  const derive = (secret?: string): KeyObject | undefined =>
    secret ? deriveKey(secret, "eco-auth sealed secrets") : undefined;
  return { current: derive(current), previous: derive(previous) };
}

/** A sealed secret is bound to its user, so a copy in another user's record cannot be opened. */
export function seal(key: KeyObject, userId: string, secret: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, key, iv).setAAD(Buffer.from(userId));
  return Buffer.concat([iv, cipher.update(secret), cipher.final(), cipher.getAuthTag()]).toString("base64url");
}

function openWith(key: KeyObject | undefined, userId: string, sealed: string): string | null {
  if (!key) return null;
  const bytes = Buffer.from(sealed, "base64url");
  try {
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
    decipher.setAAD(Buffer.from(userId)).setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return null;
  }
}

/** Null when neither key opens it. */
export function unseal({ current, previous }: Sealing, userId: string, sealed: string): string | null {
  return openWith(current, userId, sealed) ?? openWith(previous, userId, sealed);
}
