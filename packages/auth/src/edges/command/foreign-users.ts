import { parseId, timeOfId } from "../../base/ids.ts";
import type { FieldValues } from "../../parts/fields/field.ts";
import { isStorable, mergeFields } from "../../parts/fields/values.ts";
import { hashScheme } from "../../parts/passwords/hash-format.ts";
import { ISSUERS } from "../../parts/providers/catalogue.ts";
import { STORE_DEADLINE_MS } from "../../parts/store.ts";
import { PERMANENT_BAN_END } from "../../parts/users/bans.ts";
import type { Link } from "../../parts/users/security.ts";
import { type Account, nameFromEmail, newAccount } from "../../parts/users/user.ts";
import type { ExportedUser } from "./export-format.ts";

// The rules by which a user of another system becomes an account. The command reads the files.

export type ForeignUser = Partial<ExportedUser> & { githubId?: string; appleId?: string };

export const IMPORT_LIMITS = { latestDate: PERMANENT_BAN_END, storeDeadlineMs: STORE_DEADLINE_MS };

/** An ObjectId stays the user's id. Undefined for any other. */
export function readObjectId(text: string | undefined): string | undefined {
  return parseId(text) ?? undefined;
}

/** Tighter than what a stored hash may cost: 256 MiB at once, and 1 GiB over all passes. */
function isAffordable(hash: string): boolean {
  if (!hash.startsWith("$argon2")) return true;
  const [kibibytes, passes] = [Number(/[$,]m=(\d+)/.exec(hash)?.[1] ?? 0), Number(/[$,]t=(\d+)/.exec(hash)?.[1] ?? 0)];
  return kibibytes <= 256 * 1024 && kibibytes * passes <= 1024 * 1024;
}

export function judgeForeignHash(hash: string): "usable" | "damaged" | "unknown" {
  if (hashScheme(hash) && isAffordable(hash)) return "usable";
  return /^\$(2[aby]|argon2|firebase)/.test(hash) ? "damaged" : "unknown";
}

/** Why the store would not take these as the app's fields, if it would not. */
export function faultOfFields(fields: FieldValues): string | undefined {
  const names = Object.keys(fields);
  const unfit = names.find((name) => !isStorable(fields[name]));
  if (unfit) return `${unfit} is not a plain JSON value`;
  try {
    mergeFields(undefined, fields);
    return undefined;
  } catch {
    return `its fields (${names.join(", ")}) are too large together`;
  }
}

function linksIn({ githubId, appleId }: ForeignUser): Link[] {
  const links: Link[] = [];
  if (githubId) links.push({ provider: "github", issuer: ISSUERS.github, subject: githubId });
  if (appleId) links.push({ provider: "apple", issuer: ISSUERS.apple, subject: appleId });
  return links;
}

/** `isUnverified` says that the source never proved the address. */
export function toImportedAccount(
  { given, isUnverified }: { given: ForeignUser; isUnverified?: boolean },
  email: string,
  { now, trustUnverified }: { now: Date; trustUnverified?: boolean },
): Account {
  const nombre = given.nombre === undefined ? nameFromEmail(email) : given.nombre;
  const createdAt = given.createdAt ?? (given.id ? timeOfId(given.id) : now);
  const known = { ...given, email, nombre, createdAt };
  const links = linksIn(given);
  if (isUnverified && !trustUnverified) {
    // Whoever registered an address without proving it must not keep a way into its account.
    Object.assign(known, { passwordHash: null, googleId: null, apiKeys: undefined });
  } else if (isUnverified && (links.length > 0 || given.googleId)) {
    // Recovery takes such links away, in case the address was never their holder's.
    known.security = { ...given.security, links, isAddressProven: false };
  } else if (links.length > 0) {
    known.security = { ...given.security, links };
  }
  return newAccount(known);
}
