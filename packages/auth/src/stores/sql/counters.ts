import type { Count, CounterStore } from "../../parts/limits/counter-store.ts";
import { gatherHits } from "../counters.ts";
import type { SqlDatabase } from "./database.ts";

const IS_RUNNING = "counter.points > 0 AND counter.expire > :now";

export function sqlCounters(database: SqlDatabase): CounterStore {
  const counters = database.table("counters");
  const add = `INSERT INTO ${counters} AS counter (key, points, expire) VALUES (:key, :hits, :endsAt)
    ON CONFLICT (key) DO UPDATE SET
      points = CASE WHEN ${IS_RUNNING} THEN counter.points + excluded.points ELSE excluded.points END,
      expire = CASE WHEN ${IS_RUNNING} THEN counter.expire ELSE excluded.expire END
    RETURNING points AS hits, expire AS endsAt`;
  const giveBack = `UPDATE ${counters} SET points = points - 1 WHERE key = :key AND expire = :endsAt AND points > 0`;
  const read = `SELECT points AS hits, expire AS endsAt FROM ${counters} AS counter WHERE key = :key AND ${IS_RUNNING}`;
  const clear = `DELETE FROM ${counters} WHERE key = :key`;

  return {
    hit: gatherHits(async (change) => (await database.change<Count>(add, change))[0] as Count),
    giveBack: (key, { endsAt }) => database.changeTogether([[giveBack, { key, endsAt }]]),
    read: async (key) => (await database.query<Count>(read, { key, now: Date.now() }))[0] ?? null,
    clear: (key) => database.changeTogether([[clear, { key }]]),
    deleteExpired: (now) => database.deleteBefore("counters", "expire", now),
  };
}
