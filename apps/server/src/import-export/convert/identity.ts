import { isEmail, judgeForeignHash, normalizeEmail, readObjectId } from "@eco-it/auth/internal";
import { quoted, RowFault } from "../faults.ts";
import type { Cells } from "./columns.ts";
import { badValue, isRecord, readBoolean, readDigits, readJson, readText } from "./values.ts";

interface Address {
  email?: string;
  /** False only when the source has a column for it, and that does not say yes. */
  isVerified: boolean;
}

/** Auth0 lists the address among its `identifiers` where a connection allows more than one kind. */
function auth0Identifier({ identifiers }: Cells): Record<string, unknown> | undefined {
  const list = readJson(identifiers);
  return Array.isArray(list) ? list.filter(isRecord).find(({ type }) => type === "email") : undefined;
}

export function readAddress(cells: Cells): Address {
  const identifier = auth0Identifier(cells);
  const written = readText(cells.email) ?? readText({ name: "identifiers", value: identifier?.value });
  const email = written && normalizeEmail(written);
  if (written && !isEmail(email ?? "")) {
    // In a row whose cells have shifted, what is here may be a password.
    throw new RowFault(written.includes("@") ? `the email ${quoted(written)} is not an address` : "the email has no @");
  }
  const clerkList = cells.verifiedEmails && (readText(cells.verifiedEmails) ?? "").split(/[|,]/).map(normalizeEmail);
  const isUnverified =
    (cells.isVerified && !readBoolean(cells.isVerified)) ||
    identifier?.verified === false ||
    (cells.verifiedAt && !readText(cells.verifiedAt)) ||
    (clerkList && !clerkList.includes(email ?? ""));
  return { email, isVerified: !isUnverified };
}

interface Ids {
  id?: string;
  importedId?: string;
  /** The same in each of a source's exports. */
  sourceId?: string;
}

/**
 * An ObjectId stays the user's id. Any other is kept beside a new one. Auth0's own id for a user is `alt_id`
 * where there is one, else `_id`, and its other export puts `auth0|` before that.
 */
export function readIds(cells: Cells): Ids {
  const own = readDigits(cells.id)?.replace(/^ObjectId\(["']?(\w+)["']?\)$/i, "$1");
  const written = readDigits(cells.altId) ?? own;
  const bare = written?.replace(/^auth0\|/, "");
  return {
    id: readObjectId(bare) ?? readObjectId(own),
    importedId: readDigits(cells.importedId) ?? (readObjectId(written) ? undefined : written),
    sourceId: readObjectId(bare) ?? bare,
  };
}

/** No message quotes the value, which may be a password. */
export function readPasswordHash({ password, hasher }: Cells): string | undefined {
  const hash = readText(password);
  if (!password || !hash) return undefined;
  if (hasher && !/^(bcrypt|argon2(id|i|d)?)$/i.test(readText(hasher) ?? "bcrypt")) {
    throw badValue(hasher, "is neither bcrypt nor argon2");
  }
  const verdict = judgeForeignHash(hash);
  if (verdict === "usable") return hash;
  if (verdict === "damaged") throw new RowFault(`${password.name} has a hash that is damaged or too costly to verify`);
  throw new RowFault(
    `${password.name} holds cleartext or an unknown kind of hash. Only bcrypt, argon2, Firebase's and better-auth's hashes import`,
  );
}
