import type { mongo } from "mongoose";
import { describeCause } from "../../base/logger.ts";
import { normalizeEmail } from "../../parts/users/email.ts";
import { withDeadline } from "../deadline.ts";
import { COLLECTIONS, type Database } from "./database.ts";
import { createIndexes, listIndexes, missingIndexes, nameOf } from "./indexes.ts";
import { IS_UNUSABLE } from "./user-documents.ts";

const CHECK_EVERY_MS = 30_000;
/** A build that duplicates have blocked reads the whole collection before it fails. */
const RETRY_AFTER_MS = 10 * 60_000;
const MAX_NAMED = 100;
const MAX_ODD_ADDRESSES = 10_000;

/** Watches the `users` collection, which other apps share, and warns the operator when their changes cause trouble. */
export class Upkeep {
  readonly #database: Database;
  readonly #untold: string[] = [];
  #listener = (message: string): void => void this.#untold.push(message);
  #timer: NodeJS.Timeout | undefined;
  #rebuilding: Promise<void> | undefined;
  #retryAt = 0;

  constructor(database: Database) {
    this.#database = database;
  }

  warn(message: string): void {
    this.#listener(message);
  }

  onWarning(listener: (message: string) => void): void {
    this.#listener = listener;
    for (const message of this.#untold.splice(0)) listener(message);
  }

  async reportUnusableUsers(): Promise<void> {
    const [total, named] = await this.#database.read(({ users }, signal) =>
      Promise.all([
        users.countDocuments(IS_UNUSABLE, { signal }),
        users.find(IS_UNUSABLE, { projection: { _id: 1 }, limit: MAX_NAMED, signal }).toArray(),
      ]),
    );
    if (total === 0) return;
    const ids = named.map(({ _id }) => JSON.stringify(_id)).join(", ");
    const more = total > named.length ? ` and ${total - named.length} more` : "";
    this.warn(
      `These users cannot sign in and are left out of lists and exports, as their _id is no ObjectId: ${ids}${more}`,
    );
  }

  async reportBlockingIndexes(): Promise<void> {
    for (const { name, key, unique, sparse, partialFilterExpression } of await listIndexes(
      this.#database,
      COLLECTIONS.users,
    )) {
      if (!unique || sparse || partialFilterExpression || "email" in key || "_id" in key) continue;
      this.warn(
        `The unique index ${name} on users will refuse a second user who lacks its fields. Drop it, or make it partial`,
      );
    }
  }

  /** It reads every address, so the start does not wait for it. */
  async #reportUnreachableAddresses(): Promise<void> {
    const odd = await this.#database.read(({ users }, signal) =>
      users
        .find({ email: /[A-Z]|^\s|\s$/ }, { projection: { _id: 0, email: 1 }, limit: MAX_ODD_ADDRESSES, signal })
        .toArray(),
    );
    const stored = odd.map(({ email }) => String(email));
    const inLowerCase = await this.#database.read(({ users }, signal) =>
      users.distinct("email", { email: { $in: stored.map(normalizeEmail) } }, { signal } as mongo.DistinctOptions),
    );
    const twins = new Set(inLowerCase);
    const unreachable = stored.filter((email) => email !== email.trim() || twins.has(normalizeEmail(email)));
    if (unreachable.length === 0) return;
    const named = JSON.stringify(unreachable.slice(0, MAX_NAMED));
    this.warn(
      `These addresses cannot sign in, as they are stored with spaces, or are also stored in lower case: ${named}`,
    );
  }

  start(): void {
    this.#reportUnreachableAddresses().catch(() => {});
    // An outage is reported by the requests that meet it.
    this.#timer = setInterval(() => this.mendIndexes().catch(() => {}), CHECK_EVERY_MS).unref();
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  /** Builds again what a host has dropped. A write that relies on a unique index calls this first. */
  async mendIndexes(): Promise<void> {
    const missing = await missingIndexes(this.#database, COLLECTIONS.users);
    if (missing.length > 0 && !this.#rebuilding && performance.now() >= this.#retryAt) {
      this.warn(
        `The indexes ${missing.map(nameOf).join(", ")} on users were dropped, and are being built again. ` +
          "Mongoose's syncIndexes() does that: call createIndexes() instead",
      );
      this.#rebuilding = createIndexes(this.#database, COLLECTIONS.users, missing)
        .catch((error: unknown) => {
          this.#retryAt = performance.now() + RETRY_AFTER_MS;
          this.warn(`An index on users could not be built again: ${describeCause(error)}`);
        })
        .finally(() => {
          this.#rebuilding = undefined;
        });
    }
    if (missing.some(({ unique }) => unique)) await withDeadline("MongoDB", async () => this.#rebuilding);
  }
}
