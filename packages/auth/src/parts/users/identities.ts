import { ISSUERS, providerOfLink } from "../providers/catalogue.ts";
import type { ProviderSettings } from "../providers/settings.ts";
import type { Revision } from "./revise.ts";
import { type Link, linkKey } from "./security.ts";
import type { Account } from "./user.ts";
import type { UserStore } from "./user-store.ts";

// Only this file knows how a link to a provider is stored.

const isGoogle = ({ provider }: Link): boolean => provider === "google";

export function findLinked(users: UserStore, link: Link): Promise<Account | null> {
  return isGoogle(link) ? users.findAccount("googleId", link.subject) : users.findAccount("link", linkKey(link));
}

export function linksOf({ googleId, security }: Account): Link[] {
  const google = googleId
    ? [{ provider: "google", issuer: ISSUERS.google, subject: googleId, addedAt: security?.googleLinkedAt }]
    : [];
  return [...google, ...(security?.links ?? [])];
}

export function isLinked(account: Account, link: Link): boolean {
  return linksOf(account).some((other) => isGoogle(other) === isGoogle(link) && linkKey(other) === linkKey(link));
}

/**
 * Null when the account has a link to that provider already. A link from before the provider's issuer changed signs
 * nobody in any more, so the new link replaces it.
 */
export function withLink(
  settings: ProviderSettings,
  account: Account,
  { provider, issuer, subject }: Link,
  now: Date,
): Revision | null {
  const link = { provider, issuer, subject, addedAt: now.toISOString() };
  const isRival = (other: Link): boolean => other.provider === provider && Boolean(providerOfLink(settings, other));
  if (isLinked(account, link) || linksOf(account).some(isRival)) return null;
  const links = account.security?.links?.filter((other) => other.provider !== provider) ?? [];
  const before = account.security?.unlinked;
  const unlinked = before?.filter((name) => name !== provider && name !== issuer);
  return isGoogle(link)
    ? { googleId: subject, security: { unlinked, googleLinkedAt: link.addedAt } }
    : { security: { unlinked, links: [...links, link] } };
}

/**
 * An unlinked provider is recognized by its issuer too, so that renaming it in the settings does not let it back in.
 */
export function wasUnlinked({ security }: Account, { provider, issuer }: Link): boolean {
  return security?.unlinked?.some((name) => name === provider || name === issuer) ?? false;
}

export function withoutLinks({ security }: Account, gone: Link[]): Revision {
  const links = security?.links?.filter(({ provider }) => !gone.some((link) => link.provider === provider));
  return gone.some(isGoogle)
    ? { googleId: null, security: { links, googleLinkedAt: undefined } }
    : { security: { links } };
}

export function createdThrough({ provider, issuer, subject }: Link, email: string, vouches: boolean): Partial<Account> {
  if (provider !== "google") return { security: { links: [{ provider, issuer, subject }], isAddressProven: vouches } };
  return {
    authProvider: "google",
    googleId: subject,
    ...(vouches && !isGmail(email) && { security: { isAddressProven: true } }),
  };
}

export function isGmail(address: string): boolean {
  return /@(gmail|googlemail)\.com$/i.test(address);
}

/**
 * Whether the account was created through a provider that did not vouch for the address. Its creator may never have
 * held that mailbox.
 */
export function hasDoubtfulCreator({ authProvider, email, security }: Account): boolean {
  return !(security?.isAddressProven ?? (authProvider !== "google" || isGmail(email)));
}
