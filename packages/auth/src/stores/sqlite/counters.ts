import type { Count, CounterStore } from "../../parts/limits/counter-store.ts";
import { gatherHits } from "../counters.ts";
import type { Database } from "./database.ts";

const IS_RUNNING = "counters.points > 0 AND counters.expire > :now";

export function sqliteCounters(database: Database): CounterStore {
  const add = database.statement<Count>(
    `INSERT INTO counters (key, points, expire) VALUES (:key, :hits, :endsAt) ON CONFLICT (key) DO UPDATE SET
       points = CASE WHEN ${IS_RUNNING} THEN counters.points + :hits ELSE :hits END,
       expire = CASE WHEN ${IS_RUNNING} THEN counters.expire ELSE :endsAt END
     RETURNING points AS hits, expire AS endsAt`,
  );
  const giveBack = database.statement(
    "UPDATE counters SET points = points - 1 WHERE key = :key AND expire = :endsAt AND points > 0",
  );
  const read = database.statement<Count>(
    `SELECT points AS hits, expire AS endsAt FROM counters WHERE key = :key AND ${IS_RUNNING}`,
  );
  const clear = database.statement("DELETE FROM counters WHERE key = :key");

  return {
    hit: gatherHits((change) => database.write(() => add.get(change) as Count)),
    giveBack: (key, { endsAt }) => database.write(() => void giveBack.run({ key, endsAt })),
    read: (key) => database.run(() => read.get({ key, now: Date.now() }) ?? null),
    clear: (key) => database.write(() => void clear.run({ key })),
    deleteExpired: (now) => database.deleteBefore("counters", "expire", now),
  };
}
