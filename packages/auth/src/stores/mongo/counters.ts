import type { mongo } from "mongoose";
import type { CounterStore } from "../../parts/limits/counter-store.ts";
import { batchReads } from "../batches.ts";
import { gatherHits } from "../counters.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";

function counters({ db }: Handles): mongo.Collection<{ key: string; points: number; expire: Date }> {
  return db.collection(COLLECTIONS.counters);
}

export function mongoCounters(database: Database): CounterStore {
  const find = batchReads(
    (keys) =>
      database.read((handles, signal) =>
        counters(handles)
          .find({ key: { $in: keys } }, { signal })
          .toArray(),
      ),
    ({ key }) => key,
  );
  return {
    hit: gatherHits(async ({ key, hits, now, endsAt }) => {
      const isRunning = { $and: [{ $gt: ["$points", 0] }, { $gt: ["$expire", new Date(now)] }] };
      const $set = {
        points: { $cond: [isRunning, { $add: ["$points", hits] }, hits] },
        expire: { $cond: [isRunning, "$expire", new Date(endsAt)] },
      };
      // Of two first hits at once, the server itself repeats the one that meets the unique index.
      const counter = await database.write((handles) =>
        counters(handles).findOneAndUpdate({ key }, [{ $set }], { upsert: true, returnDocument: "after" }),
      );
      if (!counter) throw new Error("an upsert returned no counter");
      return { hits: counter.points, endsAt: counter.expire.getTime() };
    }),
    async giveBack(key, { endsAt }) {
      await database.write((handles) =>
        counters(handles).updateOne({ key, expire: new Date(endsAt), points: { $gt: 0 } }, { $inc: { points: -1 } }),
      );
    },
    async read(key) {
      const found = await find(key);
      const endsAt = found?.expire.getTime() ?? 0;
      return found?.points && endsAt > Date.now() ? { hits: found.points, endsAt } : null;
    },
    async clear(key) {
      await database.write((handles) => counters(handles).deleteOne({ key }));
    },
    deleteExpired: (now) => database.deleteBefore(COLLECTIONS.counters, "expire", now),
  };
}
