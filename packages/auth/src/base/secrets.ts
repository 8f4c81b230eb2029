import { hash, randomBytes } from "node:crypto";

// An API key and a team's invitation each start with the id of the record that holds their hash. So one read by id
// finds them, and they need no index of their own.

const ID_LENGTH = 24;
const RANDOM_BYTES = 24;
const SECRET = /^[0-9a-f]{72}$/;

export function newSecret(holderId: string): string {
  return holderId + randomBytes(RANDOM_BYTES).toString("hex");
}

/** Null for text that is no such secret. */
export function holderOf(secret: string): string | null {
  return SECRET.test(secret) ? secret.slice(0, ID_LENGTH) : null;
}

/** With 192 random bits, a plain hash will do, and comparing hashes tells a timer nothing. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret, "base64url");
}
