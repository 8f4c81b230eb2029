import { hash, randomBytes } from "node:crypto";

// An API key and a team's invitation each start with the id of the record that holds their hash. So one read by id
// finds the record, and the hashes need no index.

const ID_LENGTH = 24;
const RANDOM_BYTES = 24;
const SECRET = /^[0-9a-f]{72}$/;

export function newSecret(holderId: string): string {
  return holderId + randomBytes(RANDOM_BYTES).toString("hex");
}

/** Returns the id at the start of a secret, or null if the text is not such a secret. */
export function holderOf(secret: string): string | null {
  return SECRET.test(secret) ? secret.slice(0, ID_LENGTH) : null;
}

/** A secret has 192 random bits, so a plain hash is enough. Comparing hashes leaks nothing through timing. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret, "base64url");
}
