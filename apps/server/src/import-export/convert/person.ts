import {
  type Account,
  ISSUERS,
  type Link,
  nameFromEmail,
  newAccount,
  type Sealing,
  timeOfId,
} from "@eco-it/auth/internal";
import type { RowLocation } from "../faults.ts";

/** What the files say of one user. What is undefined, none of them gave. */
export interface Person {
  given: Partial<Account> & { githubId?: string; appleId?: string };
  sourceId?: string;
  /** From our own export, whose values stand as they are. */
  isExact?: boolean;
  isUnverified?: boolean;
  isDeleted?: boolean;
  isAnonymous?: boolean;
  hadSecondFactor?: boolean;
  hadControlCharacters?: boolean;
  /** One of several rows that a file has for the same user. */
  isPart?: boolean;
  /** To providers whose links do not import. */
  otherLinks?: number;
  /** Firebase's export leaves out some sign-in methods, so the summary counts the users who may have lost theirs. */
  isFromFirebase?: boolean;
}

export type Entry = { location: RowLocation } & ({ person: Person } | { fault: string });

export interface ImportRules {
  now: Date;
  trustUnverified?: boolean;
  skipWithoutEmail?: boolean;
  /** The keys that this installation reads TOTP secrets with. */
  sealing?: Sealing;
}

function linksIn({ githubId, appleId }: Person["given"]): Link[] {
  const links: Link[] = [];
  if (githubId) links.push({ provider: "github", issuer: ISSUERS.github, subject: githubId });
  if (appleId) links.push({ provider: "apple", issuer: ISSUERS.apple, subject: appleId });
  return links;
}

export function toAccount(
  { given, isUnverified }: Person,
  email: string,
  { now, trustUnverified }: ImportRules,
): Account {
  const nombre = given.nombre === undefined ? nameFromEmail(email) : given.nombre;
  const createdAt = given.createdAt ?? (given.id ? timeOfId(given.id) : now);
  const known = { ...given, email, nombre, createdAt };
  const links = linksIn(given);
  if (isUnverified && !trustUnverified) {
    // Whoever registered an address without proving it must not keep a way into its account.
    Object.assign(known, { passwordHash: null, googleId: null });
  } else if (isUnverified && (links.length > 0 || given.googleId)) {
    // Recovery takes such links away, in case the address was never their holder's.
    known.security = { ...given.security, links, isAddressProven: false };
  } else if (links.length > 0) {
    known.security = { ...given.security, links };
  }
  return newAccount(known);
}
