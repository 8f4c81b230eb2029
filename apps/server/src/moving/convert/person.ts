import { type Account, nameFromEmail, newAccount, timeOfId } from "@eco-it/auth/internal";
import type { Place } from "../faults.ts";

/** What the files say of one user. A field that is undefined is one that none of them gave. */
export interface Person {
  fields: Partial<Account>;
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
}

export function toAccount({ fields, isUnverified }: Person, email: string, { now, trustUnverified }: Terms): Account {
  return newAccount({
    ...fields,
    // Whoever registered an address without proving it must not keep a way into its account.
    ...(isUnverified && !trustUnverified && { passwordHash: null, googleId: null }),
    email,
    nombre: fields.nombre === undefined ? nameFromEmail(email) : fields.nombre,
    createdAt: fields.createdAt ?? (fields.id ? timeOfId(fields.id) : now),
  });
}
