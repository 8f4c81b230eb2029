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
      /** Codes from this time step or an earlier one are refused, which stops a replay. */
      lastStep: z.int(),
      /** This holds the SHA-256 of each unused recovery code. */
      recoveryCodes: z.array(z.string()),
    })
    .optional(),
  pendingTotp: z.strictObject({ secret: z.string(), expiresAt: time, tokenVersion: z.int() }).optional(),
  passkeys: z.array(passkey).optional(),
  /** Google's link is not here. It is `googleId`, since the original Eco-It app reads and writes that field. */
  links: z.array(link).optional(),
  googleLinkedAt: time.optional(),
  /**
   * These are the names and issuers of the providers that the owner has unlinked. None of them is linked again by the
   * address alone.
   */
  unlinked: z.array(z.string()).optional(),
  /** For an account that a provider created: whether its owner is known to hold the mailbox. */
  isAddressProven: z.boolean().optional(),
  /**
   * This is a reclaim that a second factor has postponed. It is carried out when the factor is removed.
   * `hasOwnPassword` says that the mailbox's holder set the present password.
   */
  pendingReclaim: z.strictObject({ since: time, hasOwnPassword: z.boolean() }).optional(),
});

export type Security = z.infer<typeof securitySchema>;
export type Passkey = z.infer<typeof passkey>;
export type Link = z.infer<typeof link>;
export type FactorKind = "totp" | "passkey";

/** The guard reads these kinds instead of the whole of `security`. The result is null when there is no factor. */
export function factorKindsOf(security: Security | null | undefined): FactorKind[] | null {
  const kinds: FactorKind[] = [];
  if (security?.totp) kinds.push("totp");
  if (security?.passkeys?.length) kinds.push("passkey");
  return kinds.length > 0 ? kinds : null;
}

/** Returns a link's unique key in the store. The key is a hash, so that no collation can confuse two links. */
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
