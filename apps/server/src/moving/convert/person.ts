import {
  type Account,
  ISSUERS,
  type Link,
  nameFromEmail,
  newAccount,
  type Sealing,
  timeOfId,
} from "@eco-it/auth/internal";
import type { Place } from "../faults.ts";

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
  /** One of several rows that a file has for the same user. */
  isPart?: boolean;
  /** To providers whose links do not import. */
  otherLinks?: number;
}

export type Entry = { place: Place } & ({ person: Person } | { fault: string });

export interface Terms {
  now: Date;
  trustUnverified?: boolean;
  skipWithoutEmail?: boolean;
  /** The keys that this installation reads TOTP secrets with. */
  sealing?: Sealing;
}

function linksIn({ githubId, appleId }: Person["given"]): Link[] {
  const subjects = [
    ["github", githubId],
    ["apple", appleId],
  ] as const;
  return subjects.flatMap(([provider, subject]) => (subject ? { provider, issuer: ISSUERS[provider], subject } : []));
}

export function toAccount({ given, isUnverified }: Person, email: string, { now, trustUnverified }: Terms): Account {
  const links = linksIn(given);
  return newAccount({
    ...given,
    ...(links.length > 0 && { security: { ...given.security, links } }),
    // Recovery takes such links away, in case the address was never their holder's.
    ...(isUnverified &&
      (links.length > 0 || given.googleId) && { security: { ...given.security, links, isAddressProven: false } }),
    // Whoever registered an address without proving it must not keep a way into its account.
    ...(isUnverified && !trustUnverified && { passwordHash: null, googleId: null, security: given.security }),
    email,
    nombre: given.nombre === undefined ? nameFromEmail(email) : given.nombre,
    createdAt: given.createdAt ?? (given.id ? timeOfId(given.id) : now),
  });
}
