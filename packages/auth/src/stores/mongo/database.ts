import type { Connection } from "mongoose";
import { mongo } from "mongoose";
import pLimit, { type LimitFunction } from "p-limit";
import { withDeadline } from "../deadline.ts";
import type { Users } from "./user-documents.ts";

export const COLLECTIONS = {
  users: "users",
  teams: "auth_teams",
  codes: "auth_codes",
  counters: "auth_counters",
  audit: "auth_audit",
  devices: "auth_devices",
  webhooks: "auth_webhooks",
  meta: "auth_meta",
};

/** These override the URI: a ban must survive a failover, and a secondary could answer without the ban. */
const CONSISTENCY: mongo.DbOptions = {
  writeConcern: { w: "majority", journal: true },
  readPreference: "primary",
  readConcern: new mongo.ReadConcern("local"),
};

const MAX_WRITES_AT_ONCE = 25;
const DOCUMENTS_PER_DELETE = 1000;
const SMALLEST_POOL_TO_SPARE = 5;

export interface Handles {
  client: mongo.MongoClient;
  db: mongo.Db;
  users: Users;
}

/** The way to the database, with the store's deadline, over a connection that a host may close and open again. */
export class Database {
  readonly #connection: Connection;
  /** Whether the pool is large enough for a change stream to keep one connection. */
  readonly hasConnectionToSpare: boolean;
  #current: Handles | undefined;
  readonly #writes: LimitFunction;
  readonly #abandonedWrites = new Set<AbortSignal>();

  constructor(connection: Connection) {
    this.#connection = connection;
    const poolSize = connection.getClient().options.maxPoolSize || Number.POSITIVE_INFINITY;
    this.#writes = pLimit(Math.min(MAX_WRITES_AT_ONCE, Math.ceil(poolSize / 4)));
    this.hasConnectionToSpare = poolSize >= SMALLEST_POOL_TO_SPARE;
  }

  /** Mongoose makes a new client each time it connects. */
  get handles(): Handles {
    const client = this.#connection.getClient();
    if (client !== this.#current?.client) {
      const db = client.db(this.#connection.name, CONSISTENCY);
      this.#current = { client, db, users: db.collection(COLLECTIONS.users) };
    }
    return this.#current;
  }

  read<Result>(work: (handles: Handles, signal: AbortSignal) => Promise<Result>): Promise<Result> {
    return withDeadline("MongoDB", (signal) => work(this.handles, signal));
  }

  /** Deletes a little at a time, so that each step of a large backlog meets the deadline. */
  async deleteBefore(collection: string, field: string, time: Date): Promise<void> {
    const isOld = { [field]: { $lt: time } };
    for (;;) {
      const found = await this.read(({ db }, signal) =>
        db
          .collection(collection)
          .find(isOld, { projection: { _id: 1 }, limit: DOCUMENTS_PER_DELETE, signal })
          .toArray(),
      );
      const _id = { $in: found.map((document) => document._id) };
      if (found.length > 0) await this.write(({ db }) => db.collection(collection).deleteMany({ _id, ...isOld }));
      if (found.length < DOCUMENTS_PER_DELETE) return;
    }
  }

  /**
   * A write cannot be cancelled, and keeps its pooled connection until the server answers. So writes get only part of
   * the pool, which leaves the rest for reads while the server takes no writes. A write whose deadline passes in the
   * queue is never sent.
   */
  write<Result>(work: (handles: Handles) => Promise<Result>): Promise<Result> {
    return withDeadline("MongoDB", async (signal) => {
      if (this.#abandonedWrites.size >= this.#writes.concurrency) throw new Error("MongoDB is taking no writes");
      return this.#writes(async () => {
        signal.throwIfAborted();
        signal.addEventListener("abort", () => this.#abandonedWrites.add(signal));
        try {
          return await work(this.handles);
        } finally {
          this.#abandonedWrites.delete(signal);
        }
      });
    });
  }
}
