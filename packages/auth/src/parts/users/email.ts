import { domainToASCII, domainToUnicode } from "node:url";
import { fault } from "../../base/faults.ts";
import { inputObject, missing, stringInput, tooLong } from "../../base/input.ts";

const MAX_LENGTH = 254;

// Letters of any script pass. Whatever could add a recipient or a header to a mail does not.
const WORD = String.raw`[^\s\p{C}@.,;:<>()[\]\\"]+`;
const LABEL = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*`;
const ADDRESS = new RegExp(String.raw`^${WORD}(\.${WORD})*@${LABEL}(\.${LABEL})+$`, "u");

const INVISIBLE = /[\s\p{Cf}]/u;

/** Trims, also the invisible marks that come along when an address is copied. */
export function trimEmail(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && INVISIBLE.test(text.charAt(start))) start++;
  while (end > start && INVISIBLE.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function normalizeEmail(text: string): string {
  return trimEmail(text).toLowerCase();
}

export function isEmail(text: string): boolean {
  return text.length <= MAX_LENGTH && ADDRESS.test(text);
}

/** An address, normalized, with its domain in Unicode and then in Punycode, or alone where it has one spelling. */
export function spellingsOf(text: string): [string, ...string[]] {
  const address = normalizeEmail(text);
  const domain = domainOf(address);
  const start = address.length - domain.length;
  if (!/xn--|\P{ASCII}/u.test(domain)) return [address];
  const punycode = domainToASCII(domain);
  const unicode = address.slice(0, start) + domainToUnicode(punycode);
  // The conversion also folds lookalikes, and what it changes in that way is another address.
  const isExact = (domain === punycode || address === unicode) && isEmail(unicode);
  return isExact ? [unicode, address.slice(0, start) + punycode] : [address];
}

export function domainOf(address: string): string {
  return address.slice(address.lastIndexOf("@") + 1);
}

/** Returns an address's canonical spelling. New accounts, codes and rate limits are all stored under it. */
export function addressKey(text: string): string {
  return spellingsOf(text)[0];
}

/**
 * Picks the record that owns this address, among those that a loose look-up found. Another app may have stored the
 * address with capitals, or with its domain spelled the other way. If it is stored twice, the record closest to what
 * was typed wins.
 */
export function ownerOf<Stored extends { email: string }>(address: string, found: Stored[]): Stored | undefined {
  return (
    found.find(({ email }) => email === address) ??
    found.find(({ email }) => normalizeEmail(email) === normalizeEmail(address)) ??
    found.find(({ email }) => addressKey(email) === addressKey(address))
  );
}

/** Returns those of `addresses` that are among `stored`, in any spelling. */
export function takenAmong(addresses: string[], stored: string[]): Set<string> {
  const keys = new Set(stored.map(addressKey));
  return new Set(addresses.filter((address) => keys.has(addressKey(address))));
}

/** For login: another system may have stored an address that `email` would refuse. */
export const anyEmail = stringInput("email")
  .overwrite(normalizeEmail)
  .min(1, { error: missing("email"), abort: true })
  .max(MAX_LENGTH, { error: tooLong("email", MAX_LENGTH), abort: true });

export const email = anyEmail.refine(isEmail, fault("BAD_FORMAT", "notAnEmail"));

export const emailInput = inputObject({ email });
