import type { Account, User } from "./user.ts";
import type { UserChange, UserStore } from "./user-store.ts";

/** A person as a provider knows them. How a link is stored is known here alone. */
export interface Link {
  provider: "google";
  subject: string;
}

export function findLinked(users: UserStore, { subject }: Link): Promise<Account | null> {
  return users.findAccount("googleId", subject);
}

export function isLinked(account: Account, { subject }: Link): boolean {
  return account.googleId === subject;
}

/** Null when the account has another link to that provider, or another account has this one. */
export function addLink(users: UserStore, id: string, { subject }: Link): Promise<User | null> {
  return users.update(id, { googleId: subject }, { hasNoGoogleId: true });
}

export function createdThrough({ provider, subject }: Link): Partial<Account> {
  return { authProvider: provider, googleId: subject };
}

export function isGmail(address: string): boolean {
  return /@(gmail|googlemail)\.com$/i.test(address);
}

/**
 * Whoever created an account through Google with an address outside Gmail may have lost that mailbox since, so
 * its present holder takes the account without the link. Where Google vouches, the next sign-in links it again.
 */
export function withoutDoubtfulLink({ authProvider, email }: User): UserChange {
  return authProvider === "google" && !isGmail(email) ? { googleId: null } : {};
}
