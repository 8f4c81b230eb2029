import type { FieldValues } from "../fields/field.ts";
import type { Profile } from "../users/user.ts";

export const CODE_PURPOSES = ["sign-up", "recovery", "sign-in", "email-change", "new-email"] as const;
export type CodePurpose = (typeof CODE_PURPOSES)[number];

/** An address has at most one code for each purpose. */
export interface CodeKey {
  purpose: CodePurpose;
  email: string;
}

export interface PendingAccount extends Profile {
  passwordHash: string;
  fields?: FieldValues;
}

export interface StoredCode extends CodeKey {
  hash: string;
  expiresAt: Date;
  pending: PendingAccount | null;
  /** For a code that opens an account: the id of the account that had the address then, or "" if none had. */
  accountId: string | null;
}

export interface CodeStore {
  /** Replaces the earlier code, and starts with no wrong tries. */
  put(code: StoredCode): Promise<void>;
  /** Finds an expired or voided code too. */
  find(key: CodeKey): Promise<StoredCode | null>;
  /**
   * In one atomic step: returns the code if it is unexpired, has had fewer than `maxWrongTries` and
   * has this hash, and otherwise counts a wrong try.
   */
  attempt(key: CodeKey, hash: string, now: Date, maxWrongTries: number): Promise<StoredCode | null>;
  /** Deletes the code. Of concurrent callers, exactly one gets true. */
  take(code: StoredCode): Promise<boolean>;
  /** Deletes the codes of every purpose. */
  deleteFor(email: string): Promise<void>;
  deleteExpired(time: Date): Promise<void>;
}
