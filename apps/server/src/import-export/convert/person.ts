import type { EncryptionKeys, ForeignUser } from "@eco-it/auth/internal";
import type { RowLocation } from "../faults.ts";

/** What the files say of one user. What is undefined, none of them gave. */
export interface Person {
  given: ForeignUser;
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
  keys?: EncryptionKeys;
}
