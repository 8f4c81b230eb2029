import { mongo } from "mongoose";
import type { ChangeFeed } from "../../parts/users/user-store.ts";
import { Digests } from "../digests.ts";
import { followUsers } from "./change-stream.ts";
import type { Database } from "./database.ts";
import { hasIdIn, STANDING_KEYS } from "./user-documents.ts";

const FOLLOW_AGAIN_MS = 30_000;

/** With `updatedAt`, a change that is undone and made again never looks like none. */
const DIGESTED = Object.fromEntries(["_id", "updatedAt", ...STANDING_KEYS].map((name) => [name, `$${name}`]));

function digestOf(database: Database, ids: string[]): Promise<string | null> {
  const pipeline = [
    { $match: hasIdIn(ids) },
    { $sort: { _id: 1 } },
    { $group: { _id: null, each: { $push: { $toHashedIndexKey: DIGESTED } } } },
    { $project: { _id: { $toString: { $toHashedIndexKey: "$each" } } } },
  ];
  return database.read(async ({ users }, signal) => {
    try {
      return String((await users.aggregate(pipeline, { signal }).toArray())[0]?._id);
    } catch (error) {
      if (error instanceof mongo.MongoServerError) return null;
      throw error;
    }
  });
}

/**
 * Follows a change stream when it can. While no stream is open, it compares a digest of each group of users instead.
 */
export class MongoChangeFeed implements ChangeFeed {
  readonly #database: Database;
  readonly #closed = new AbortController();
  readonly #digests = new Digests((ids) => digestOf(this.#database, ids));
  /** Undefined while no stream is being followed. */
  #heard: Set<string> | undefined;
  #hasGap = false;
  #followAt = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  async changedAmong(ids: string[]): Promise<string[]> {
    if (performance.now() >= this.#followAt) void this.#follow();
    const heard = this.#heard;
    if (!heard) return this.#digests.changedAmong(ids);
    const changed = this.#hasGap ? ids : ids.filter((id) => heard.has(id));
    heard.clear();
    this.#hasGap = false;
    this.#digests.forget();
    return changed;
  }

  close(): void {
    this.#closed.abort();
  }

  async #follow(): Promise<void> {
    this.#followAt = Number.POSITIVE_INFINITY;
    const heard = new Set<string>();
    const onStart = (): void => {
      this.#heard = heard;
      this.#hasGap = true;
    };
    // Whatever stopped it, the digests take over.
    await followUsers(this.#database, { onStart, onChange: (id) => heard.add(id) }, this.#closed.signal).catch(
      () => {},
    );
    this.#heard = undefined;
    this.#followAt = performance.now() + FOLLOW_AGAIN_MS;
  }
}
