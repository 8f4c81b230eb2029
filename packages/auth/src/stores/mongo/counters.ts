import type { mongo } from "mongoose";
import type { CounterStore } from "../../parts/limits/counter-store.ts";
import { batchReads } from "../batches.ts";
import { counterWrites } from "../counters.ts";
import { COLLECTIONS, type Handles, type Link } from "./link.ts";

/** As rate-limiter-flexible writes them. */
function counters({ db }: Handles): mongo.Collection<{ key: string; points: number; expire: Date }> {
  return db.collection(COLLECTIONS.counters);
}

export function mongoCounters(link: Link): CounterStore {
  const find = batchReads(async (keys) => {
    const found = await link.read((handles, signal) =>
      counters(handles)
        .find({ key: { $in: keys } }, { signal })
        .toArray(),
    );
    return found.map(({ key, points, expire }) => ({ id: key, points, expire }));
  });
  return {
    ...counterWrites((work) => link.write(({ limiter }) => work(limiter))),
    async read(key) {
      const found = await find(key);
      const msLeft = (found?.expire.getTime() ?? 0) - Date.now();
      return found && msLeft > 0 ? { hits: found.points, msLeft } : null;
    },
    async deleteExpired(now) {
      await link.write((handles) => counters(handles).deleteMany({ expire: { $lt: now } }));
    },
  };
}
