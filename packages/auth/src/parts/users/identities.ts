import { type Revision, revise } from "./revise.ts";
import type { Account, User } from "./user.ts";
import type { UserStore } from "./user-store.ts";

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
export function addLink(users: UserStore, id: string, { subject }: Link, now: Date): Promise<User | null> {
  return revise(users, id, ({ googleId }) =>
    googleId ? null : { googleId: subject, security: { googleLinkedAt: now.toISOString() } },
  );
}

export function createdThrough({ provider, subject }: Link, email: string, vouches: boolean): Partial<Account> {
  return {
    authProvider: provider,
    googleId: subject,
    ...(vouches && !isGmail(email) && { security: { isAddressProven: true } }),
  };
}

interface StoredLink {
  provider: Link["provider"];
  label: string;
  /** Undefined for the link that created the account, and where the time is unknown. */
  addedAt?: string;
}

export function linksOf({ googleId, security }: Account): StoredLink[] {
  return googleId ? [{ provider: "google", label: "Google", addedAt: security?.googleLinkedAt }] : [];
}

export function withoutLinks(links: StoredLink[]): Revision {
  return links.length > 0 ? { googleId: null, security: { googleLinkedAt: undefined } } : {};
}

export function isGmail(address: string): boolean {
  return /@(gmail|googlemail)\.com$/i.test(address);
}

/** Whoever created an account through a provider that did not vouch for the address may never have held that mailbox. */
export function hasDoubtfulCreator({ authProvider, email, security }: Account): boolean {
  return authProvider === "google" && !isGmail(email) && !security?.isAddressProven;
}
