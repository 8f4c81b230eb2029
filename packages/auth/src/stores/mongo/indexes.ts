import { mongo } from "mongoose";
import { SEARCHED_FIELDS } from "../../parts/users/search.ts";
import { COLLECTIONS, type Database } from "./database.ts";
import { NEWEST_FIRST } from "./paging.ts";

/** Ignores case and accents with no shadow fields, which another writer would not fill. "es" would keep ñ apart. */
export const SEARCH_COLLATION = { locale: "en", strength: 1 };

const NO_SUCH_COLLECTION = 26;

type Index = mongo.IndexDescriptionInfo;
export type WantedIndex = Omit<mongo.IndexDescription, "key"> & { key: Index["key"] };

const IS_IN_A_TEAM = { "authTeams.teamId": { $exists: true } };
/** The other statuses sort after "active". A partial index can have `$in` only from MongoDB 6. */
const IS_NOT_ACTIVE = { status: { $gt: "active" } };

const INDEXES: Record<string, WantedIndex[]> = {
  [COLLECTIONS.users]: [
    // Under the default name, which is the one that a host's own model will ask for.
    { key: { email: 1 }, unique: true },
    // Eco-It stores null for most users, which a sparse index would count as duplicates.
    { key: { googleId: 1 }, name: "auth_googleId", unique: true, partialFilterExpression: { googleId: { $gt: "" } } },
    {
      key: { authLinks: 1 },
      name: "auth_links",
      unique: true,
      partialFilterExpression: { authLinks: { $exists: true } },
    },
    { key: NEWEST_FIRST },
    { key: { rol: 1, ...NEWEST_FIRST } },
    { key: { status: 1, ...NEWEST_FIRST } },
    // Counts the bans that are in force without reading a document.
    { key: { status: 1, banHasta: 1 }, name: "auth_bans", partialFilterExpression: { status: "banned" } },
    {
      key: { authFactors: 1, _id: 1 },
      name: "auth_factors",
      partialFilterExpression: { authFactors: { $exists: true } },
    },
    { key: { "authTeams.teamId": 1, _id: -1 }, name: "auth_team_members", partialFilterExpression: IS_IN_A_TEAM },
    {
      key: { "authTeams.teamId": 1, "authTeams.role": 1, _id: -1 },
      name: "auth_team_roles",
      partialFilterExpression: IS_IN_A_TEAM,
    },
    {
      key: { "authTeams.teamId": -1, _id: -1 },
      name: "auth_team_keys",
      partialFilterExpression: { ...IS_IN_A_TEAM, authKeys: { $exists: true } },
    },
    ...SEARCHED_FIELDS.map((name) => ({
      key: { [name]: 1 },
      name: `auth_search_${name}`,
      collation: SEARCH_COLLATION,
    })),
    ...SEARCHED_FIELDS.map((name) => ({
      key: { status: 1, [name]: 1 },
      name: `auth_search_status_${name}`,
      collation: SEARCH_COLLATION,
      partialFilterExpression: IS_NOT_ACTIVE,
    })),
  ],
  [COLLECTIONS.teams]: [
    { key: NEWEST_FIRST },
    { key: { nameKey: 1 } },
    { key: { isBusy: 1 }, partialFilterExpression: { isBusy: true } },
  ],
  [COLLECTIONS.audit]: [
    { key: NEWEST_FIRST },
    ...["type", "actorId", "targetId", "user"].map((name) => ({ key: { [name]: 1, ...NEWEST_FIRST } })),
    { key: { details: 1 } },
    { key: { teamId: 1, ...NEWEST_FIRST }, partialFilterExpression: { teamId: { $exists: true } } },
  ],
  [COLLECTIONS.devices]: [
    { key: { id: 1 } },
    { key: { userId: 1, tokenVersion: 1, ...NEWEST_FIRST } },
    { key: { expiresAt: 1 } },
  ],
  [COLLECTIONS.webhooks]: [{ key: { dueAt: 1, createdAt: 1 } }, { key: { createdAt: 1 } }],
  [COLLECTIONS.codes]: [{ key: { expiresAt: 1 } }],
  [COLLECTIONS.counters]: [
    { key: { expire: -1 }, expireAfterSeconds: 0 },
    { key: { key: 1 }, unique: true },
  ],
};

export const INDEXED_COLLECTIONS = Object.keys(INDEXES);

export function nameOf({ name, key }: WantedIndex): string {
  return name ?? Object.entries(key).flat().join("_");
}

function isUniqueEmail({ unique, key }: Index): boolean {
  return Boolean(unique) && String(Object.keys(key)) === "email";
}

/** Another app's index does the job of one of ours under any name, and for the email with any options. */
function serves(found: Index, wanted: WantedIndex): boolean {
  if (wanted.unique && "email" in wanted.key) return isUniqueEmail(found);
  if (JSON.stringify(found.key) !== JSON.stringify(wanted.key)) return false;
  if (found.name === wanted.name) return true;
  if (wanted.unique) return Boolean(found.unique) && !wanted.partialFilterExpression;
  const { collation } = wanted;
  return (
    !collation || (found.collation?.locale === collation.locale && found.collation.strength === collation.strength)
  );
}

export function listIndexes(database: Database, collection: string): Promise<Index[]> {
  return database.read(({ db }) =>
    db
      .collection(collection)
      .indexes()
      .catch((error: unknown) => {
        if (error instanceof mongo.MongoServerError && error.code === NO_SUCH_COLLECTION) return [];
        throw error;
      }),
  );
}

/**
 * A host's unique index may cover only documents with a field of its own, such as `deleted: false`, which ours lack.
 * Its duplicates are meant, so this one covers only accounts as we create them.
 */
const UNIQUE_AMONG_OURS: WantedIndex = {
  key: { email: 1 },
  name: "auth_email",
  unique: true,
  partialFilterExpression: { tokenVersion: 0 },
};

function leavesOursOut(found: Index[]): boolean {
  const onEmail = found.filter(isUniqueEmail);
  const isNarrow = ({ partialFilterExpression: filter = {} }: Index): boolean =>
    Object.keys(filter).some((name) => name !== "email");
  return onEmail.length > 0 && onEmail.every((index) => isNarrow(index) && index.name !== UNIQUE_AMONG_OURS.name);
}

export async function missingIndexes(database: Database, collection: string): Promise<WantedIndex[]> {
  const found = await listIndexes(database, collection);
  return (INDEXES[collection] ?? [])
    .filter((wanted) => !found.some((index) => serves(index, wanted)))
    .map((wanted) =>
      found.some(({ name }) => name === nameOf(wanted)) ? { ...wanted, name: `auth_${nameOf(wanted)}` } : wanted,
    )
    .concat(leavesOursOut(found) ? UNIQUE_AMONG_OURS : []);
}

/**
 * Safe from several instances at once. It has no deadline, since a large collection takes its time. Each unique
 * index is built alone, so that duplicates which block one leave the others in place.
 */
export async function createIndexes(database: Database, collection: string, indexes: WantedIndex[]): Promise<void> {
  const groups = [
    ...indexes.filter(({ unique }) => unique).map((index) => [index]),
    indexes.filter(({ unique }) => !unique),
  ];
  const results = await Promise.allSettled(
    groups
      .filter(({ length }) => length > 0)
      .map((group) => database.handles.db.collection(collection).createIndexes(group)),
  );
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
