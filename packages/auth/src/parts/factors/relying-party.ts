import { isIP } from "node:net";
import { ownOrigins } from "../../base/urls.ts";

export interface Places {
  frontUrls: string[];
  backUrl?: string;
  passkeyRpId?: string;
}

export function isDomain(host: string): boolean {
  return /^[a-z\d-]+(\.[a-z\d-]+)*$/.test(host) && !isIP(host);
}

/**
 * Returns the domain that new passkeys belong to. Without `passkeyRpId`, it is undefined when there are several hosts,
 * or only an IP address.
 */
export function relyingPartyOf(places: Places): string | undefined {
  const [host, ...others] = new Set(ownOrigins(places).map((origin) => new URL(origin).hostname));
  if (!host) return undefined;
  return places.passkeyRpId ?? (others.length === 0 && isDomain(host) ? host : undefined);
}

/** Where a passkey may be used: our own pages, and the native apps that the operator has named. */
export function passkeyOriginsOf(places: Places & { passkeyOrigins: string[] }): string[] {
  return [...ownOrigins(places), ...places.passkeyOrigins];
}

/** What an authenticator calls this installation. */
export function relyingPartyName(places: Places & { appName?: string }): string {
  return places.appName ?? relyingPartyOf(places) ?? "Eco-It Auth";
}
