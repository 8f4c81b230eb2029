import { deserialize, serialize } from "node:v8";
import { addressKey, IMPORT_LIMITS } from "@eco-it/auth/internal";
import Sqlite from "better-sqlite3";
import type { Entry, Person } from "./convert/person.ts";
import { describeLocation } from "./faults.ts";
import { temporaryFileError } from "./spool.ts";
import type { Account } from "./store-context.ts";

/** Where two files give one of these differently, neither may silently win. */
const MUST_AGREE = ["rol", "passwordHash", "googleId", "githubId", "appleId", "security", "apiKeys", "teams"] as const;

function disagreement({ given: one }: Person, { given: other }: Person): string | undefined {
  if (one.email && other.email && addressKey(one.email) !== addressKey(other.email)) return "email";
  // The earlier id wins, but memberships and API keys belong to the id that they were exported with.
  if (one.id && one.id !== other.id && (other.teams || other.apiKeys)) return "id";
  return MUST_AGREE.find(
    (name) => one[name] && other[name] && JSON.stringify(one[name]) !== JSON.stringify(other[name]),
  );
}

function banEnd({ status, banHasta }: Partial<Account>): number {
  return status === "banned" ? (banHasta ?? IMPORT_LIMITS.latestDate).getTime() : -1;
}

/** What any file says against a user holds: the longest ban, a deletion, an unproven address. Else the earlier file wins. */
function merge(earlier: Person, later: Person): Person {
  const stated = Object.entries(earlier.given).filter(([, value]) => value !== undefined && value !== null);
  const { status, banHasta } = banEnd(later.given) > banEnd(earlier.given) ? later.given : earlier.given;
  // Auth0's two exports spell one id with and without a prefix.
  const [importedId] = [earlier.given.importedId, later.given.importedId]
    .flatMap((id) => id ?? [])
    .sort((a, b) => a.length - b.length);
  return {
    given: {
      ...later.given,
      ...Object.fromEntries(stated),
      ...(status === "banned" && { status, banHasta }),
      importedId,
      fields: (earlier.given.fields ?? later.given.fields) && { ...later.given.fields, ...earlier.given.fields },
    },
    isExact: earlier.isExact && later.isExact,
    isUnverified: earlier.isUnverified || later.isUnverified,
    isDeleted: earlier.isDeleted || later.isDeleted,
    isAnonymous: earlier.isAnonymous || later.isAnonymous,
    hadSecondFactor: earlier.hadSecondFactor || later.hadSecondFactor,
    hadControlCharacters: earlier.hadControlCharacters || later.hadControlCharacters,
    isFromFirebase: earlier.isFromFirebase || later.isFromFirebase,
    otherLinks: (earlier.otherLinks ?? 0) + (later.otherLinks ?? 0),
  };
}

interface Kept {
  rowid: number;
  entry: Buffer;
}

/** The people of several files, one entry each. They wait in a temporary database, which SQLite deletes by itself. */
export class FileJoiner {
  readonly #database = new Sqlite("").exec(`
    CREATE TABLE people (sourceId TEXT, email TEXT, lastFile INTEGER, isDeleted INTEGER, entry BLOB);
    CREATE INDEX by_id ON people (sourceId);
    CREATE INDEX by_email ON people (email);
    BEGIN;`);
  readonly #insert = this.#database.prepare("INSERT INTO people VALUES (:sourceId, :email, :file, :isDeleted, :entry)");
  readonly #update = this.#database.prepare(
    `UPDATE people SET sourceId = coalesce(sourceId, :sourceId), email = coalesce(email, :email), lastFile = :file, entry = :entry
     WHERE rowid = :rowid`,
  );
  // A whole row never joins one of its own file: that is a repeat, which the check names.
  readonly #byId = this.#database.prepare<object, Kept>(
    "SELECT rowid, entry FROM people WHERE sourceId = :sourceId AND lastFile < :file",
  );
  // A deleted user's address may have gone to someone with another id.
  readonly #byEmail = this.#database.prepare<object, Kept>(
    `SELECT rowid, entry FROM people WHERE email = :email AND lastFile < :file
     AND NOT ((isDeleted OR :isDeleted) AND coalesce(sourceId <> :sourceId, 0)) ORDER BY isDeleted`,
  );
  #file = 0;

  async add(entries: AsyncIterable<Entry>): Promise<void> {
    this.#file++;
    for await (const entry of entries) {
      try {
        this.#take(entry);
      } catch (error) {
        throw error instanceof Sqlite.SqliteError ? temporaryFileError(error) : error;
      }
    }
  }

  #take(entry: Entry): void {
    const person = "person" in entry ? entry.person : undefined;
    const keys = {
      sourceId: person?.sourceId ?? null,
      email: person?.given.email ? addressKey(person.given.email) : null,
      isDeleted: Number(person?.isDeleted ?? false),
      file: this.#file,
    };
    const kept =
      this.#byId.get({ ...keys, file: this.#file + Number(person?.isPart ?? false) }) ?? this.#byEmail.get(keys);
    if (!person || !kept) {
      this.#insert.run({ ...keys, entry: serialize(entry) });
      return;
    }
    const earlier: Entry & { person: Person } = deserialize(kept.entry);
    const joined = merge(earlier.person, person);
    const field = !joined.isDeleted && disagreement(earlier.person, person);
    if (field)
      this.#take({
        location: entry.location,
        fault: `its ${field === "teams" || field === "apiKeys" ? `list of ${field}` : field} is not the one that this user has in ${describeLocation(earlier.location)}`,
      });
    else this.#update.run({ ...keys, rowid: kept.rowid, entry: serialize({ ...earlier, person: joined }) });
  }

  async *entries(): AsyncGenerator<Entry> {
    try {
      for (const { entry } of this.#database.prepare<[], Kept>("SELECT entry FROM people ORDER BY rowid").iterate()) {
        yield deserialize(entry);
      }
    } catch (error) {
      // Reading pushes the last pages out of memory, so it can run out of room too.
      throw temporaryFileError(error);
    }
  }

  close(): void {
    this.#database.close();
  }
}
