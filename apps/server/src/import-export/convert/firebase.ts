import { type FirebaseSettings, firebaseHash } from "@eco-it/auth/internal";
import { RowFault } from "../faults.ts";
import { fromBase64 } from "../firebase-config.ts";
import { fromFieldCell } from "../own-csv.ts";
import { linkColumn, type NormalizedRow } from "./columns.ts";
import { isRecord, readText } from "./values.ts";

/** Where each provider's id stands in a row of the CSV. Three cells of its profile follow each. */
const PROVIDER_CELLS = {
  ...{ 7: "google.com", 11: "facebook.com", 15: "twitter.com", 19: "github.com", 28: "apple.com" },
  ...{ 32: "microsoft.com", 36: "gc.apple.com", 40: "playgames.google.com", 44: "linkedin.com", 48: "yahoo.com" },
};
const OWN_CELLS = {
  ...["localId", "email", "emailVerified", "passwordHash", "salt", "displayName", "photoUrl"],
  ...{ 23: "createdAt", 24: "lastSignedInAt", 25: "phoneNumber", 26: "disabled", 27: "customAttributes" },
};
const CELLS: Record<number, string | undefined> = { ...OWN_CELLS, ...PROVIDER_CELLS };
const PROFILE_CELL = "a provider's profile";
/** A spreadsheet drops the empty columns at the end, and `createdAt` is never empty. */
const MIN_CELLS = 24;
/** A row with none of these only adds to a user, as a file of roles does. */
const USER_KEYS = ["email", "phoneNumber", "createdAt", "providerUserInfo"];

/** Firebase does not escape every quote and comma in its CSV, and nobody can mend such a row with certainty. */
export const BROKEN_FIREBASE_ROW =
  "Firebase's CSV breaks on a quote or a comma in a name, a photo's URL or a claim. Export as JSON instead";

/** Recognises a line of Firebase's CSV by its first cells, which no quote or comma of a user can shift. */
export function startsLikeFirebase(line: string): boolean {
  return /^[^,@]+,([^,@]+@[^,@]+)?,(true|false),[\w+/=]*,[\w+/=]*,.*(,{8}|,\d{13},)/.test(line);
}

/** Names for the cells of Firebase's CSV, which has no header, or null if this first row is not from one. */
export function firebaseColumns(cells: string[]): string[] | null {
  const [id, email = "", isVerified = ""] = cells;
  const fits =
    cells.length >= MIN_CELLS &&
    id &&
    !id.includes("@") &&
    (!email || email.includes("@")) &&
    /^\p{L}{4,9}$/u.test(isVerified);
  return fits && /^"?\d/.test(cells[MIN_CELLS - 1] ?? "")
    ? cells.map((_cell, index) => CELLS[index] ?? PROFILE_CELL)
    : null;
}

function readHash(passwordHash: unknown, salt: unknown, settings: FirebaseSettings | undefined): string | undefined {
  const text = readText({ name: "passwordHash", value: passwordHash });
  if (!text) return undefined;
  if (!settings) {
    throw new Error(
      "its passwords need Firebase's hash parameters. Save them from Authentication > Users > Password hash parameters, and pass --firebase-hash-config FILE",
    );
  }
  const [hashBytes, saltBytes] = [text, readText({ name: "salt", value: salt }) ?? ""].map(fromBase64);
  if (String(hashBytes) === "REDACTED")
    throw new RowFault("passwordHash is redacted. Export with the right to read hashes");
  if (!saltBytes?.length || hashBytes?.length !== settings.signerKey.length)
    throw new RowFault("passwordHash or salt is damaged, or the signer key in --firebase-hash-config is cut short");
  return firebaseHash(settings, saltBytes, hashBytes);
}

/** Claims that were split at a comma would put their second half where Apple's id belongs. */
function hasShifted({ createdAt, customAttributes }: Record<string, unknown>): boolean {
  const hasBrokenClaims = typeof customAttributes === "string" && !isRecord(fromFieldCell(customAttributes));
  return hasBrokenClaims || !/^"?\d/.test(String(createdAt));
}

/** A user of `firebase auth:export` in columns that we know, or null for a row of another source. */
export function fromFirebase(
  values: Record<string, unknown>,
  settings: FirebaseSettings | undefined,
): NormalizedRow | null {
  const hasOtherHash = "password" in values || String(values.passwordHash).startsWith("$");
  if (!("localId" in values) || hasOtherHash) return null;
  if (!USER_KEYS.some((key) => key in values)) {
    const { localId, ...added } = values;
    return { values: { id: localId, ...added } };
  }
  // A spreadsheet pads a shifted row to the width of the rest.
  if (PROFILE_CELL in values && hasShifted(values))
    throw new RowFault(`its cells have shifted. ${BROKEN_FIREBASE_ROW}`);
  const { localId: id, passwordHash, salt, providerUserInfo = [], [PROFILE_CELL]: _profile, ...rest } = values;
  if (!Array.isArray(providerUserInfo) || !providerUserInfo.every(isRecord))
    throw new RowFault("providerUserInfo is not a list of providers");
  const inCells = Object.values(PROVIDER_CELLS).map((providerId) => ({ providerId, rawId: rest[providerId] }));
  for (const { providerId } of inCells) delete rest[providerId];
  const links = [...providerUserInfo, ...inCells].filter(
    ({ rawId, providerId }) => rawId && providerId !== "password" && providerId !== "phone",
  );
  const kept = links.flatMap(({ providerId, rawId }) => {
    const column = linkColumn(String(providerId).replace(/\.com$/, ""));
    return column ? [[column, rawId]] : [];
  });
  return {
    values: {
      id,
      // Its JSON leaves out what is false.
      emailVerified: false,
      disabled: false,
      ...rest,
      ...Object.fromEntries(kept),
      passwordHash: readHash(passwordHash, salt, settings) ?? null,
      isAnonymous: !rest.email && !rest.phoneNumber && links.length === 0,
    },
    otherLinks: links.length - kept.length,
    isFromFirebase: true,
  };
}
