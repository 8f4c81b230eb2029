import { type Account, nameFromEmail, newAccount, type Sealing, timeOfId } from "@eco-it/auth/internal";
import type { Place } from "../faults.ts";

/** What the files say of one user. What is undefined, none of them gave. */
export interface Person {
  given: Partial<Account>;
  sourceId?: string;
  /** From our own export, whose values stand as they are. */
  isExact?: boolean;
  isUnverified?: boolean;
  isDeleted?: boolean;
  isAnonymous?: boolean;
  hadSecondFactor?: boolean;
}

export type Entry = { place: Place } & ({ person: Person } | { fault: string });

export interface Terms {
  now: Date;
  trustUnverified?: boolean;
  skipWithoutEmail?: boolean;
  /** The keys that this installation reads TOTP secrets with. */
  sealing?: Sealing;
}

export function toAccount({ given, isUnverified }: Person, email: string, { now, trustUnverified }: Terms): Account {
  return newAccount({
    ...given,
    // Whoever registered an address without proving it must not keep a way into its account.
    ...(isUnverified && !trustUnverified && { passwordHash: null, googleId: null }),
    email,
    nombre: given.nombre === undefined ? nameFromEmail(email) : given.nombre,
    createdAt: given.createdAt ?? (given.id ? timeOfId(given.id) : now),
  });
}
