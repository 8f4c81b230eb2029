import { createHash } from "node:crypto";
import { z } from "zod";

const time = z.iso.datetime();

const passkey = z.strictObject({
  /** The credential's id and its COSE key, in base64url. */
  id: z.string(),
  publicKey: z.string(),
  counter: z.int().min(0),
  rpId: z.string(),
  name: z.string(),
  createdAt: time,
  lastUsedAt: time.nullable(),
});

/** A person as a provider knows them. */
const link = z.strictObject({
  provider: z.string(),
  issuer: z.url(),
  subject: z.string().min(1),
  /** Absent for the link that created the account, and for one that came by an import or an earlier release. */
  addedAt: time.optional(),
});

/**
 * An account's factors and links. It is one JSON value, so that one conditional write can check
 * and change any of it. The guard never reads it. The schema is for values from outside, such as an import's.
 */
export const securitySchema = z.strictObject({
  totp: z
    .strictObject({
      /** Sealed under the encryption key. */
      secret: z.string(),
      /** No step up to this one works again. */
      lastStep: z.int(),
      /** The SHA-256 of each that is unused. */
      recoveryCodes: z.array(z.string()),
    })
    .optional(),
  pendingTotp: z.strictObject({ secret: z.string(), expiresAt: time, tokenVersion: z.int() }).optional(),
  passkeys: z.array(passkey).optional(),
  /** All but Google's, which is `googleId`, since Eco-It's own server reads and writes that. */
  links: z.array(link).optional(),
  googleLinkedAt: time.optional(),
  /** The names and issuers of the providers that the owner has unlinked. None of them links again by the address alone. */
  unlinked: z.array(z.string()).optional(),
  /** For an account that a provider created: whether its owner is known to hold the mailbox. */
  isAddressProven: z.boolean().optional(),
  /**
   * The mailbox's holder has claimed the account, and a factor kept them from removing what others may have planted.
   * That is removed when the factor goes. `hasOwnPassword` says that they set the present password.
   */
  pendingReclaim: z.strictObject({ since: time, hasOwnPassword: z.boolean() }).optional(),
});

export type Security = z.infer<typeof securitySchema>;
export type Passkey = z.infer<typeof passkey>;
export type Link = z.infer<typeof link>;
export type FactorKind = "totp" | "passkey";

/** What the guard reads in its place. Null for none. */
export function factorKindsOf(security: Security | null | undefined): FactorKind[] | null {
  const kinds: FactorKind[] = [];
  if (security?.totp) kinds.push("totp");
  if (security?.passkeys?.length) kinds.push("passkey");
  return kinds.length > 0 ? kinds : null;
}

/** What is unique in the store. It is a hash, so that no collation can take two for one. */
export function linkKey({ issuer, subject }: Link): string {
  return createHash("sha256")
    .update(`${new URL(issuer).href} ${subject}`)
    .digest("hex");
}

export function linkKeysOf(security: Security | null | undefined): string[] {
  return security?.links?.map(linkKey) ?? [];
}

/** With `change` applied, and without what is then empty. Null when nothing is left. */
export function securityWith(security: Security | undefined, change: Security): Security | null {
  const entries = Object.entries({ ...security, ...change }).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}
