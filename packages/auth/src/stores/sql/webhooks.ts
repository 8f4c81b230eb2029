import type { Lane, Webhook, WebhookStore } from "../../parts/webhooks/webhook-store.ts";
import { insertInto, type SqlDatabase, type Statement } from "./database.ts";

type WebhookRow = Omit<Webhook, "createdAt"> & { createdAt: number };

const COLUMNS = "id, body, createdAt, tries";
/** Each postponement is a round trip, and this many must meet the deadline on a distant database too. */
const POSTPONED_TOGETHER = 32;
const IS_DUE: Record<Lane, string> = {
  first: "dueAt IS NULL ORDER BY createdAt DESC",
  retry: "dueAt <= :now ORDER BY dueAt",
};

export function sqlWebhooks(database: SqlDatabase): WebhookStore {
  const webhooks = database.table("webhooks");
  const add = `${insertInto(webhooks, COLUMNS)} ON CONFLICT DO NOTHING`;
  const postpone = `UPDATE ${webhooks} SET dueAt = :dueAt WHERE id = :id`;
  const remove = `DELETE FROM ${webhooks} WHERE ${database.isIn("id", ":ids")}`;
  const backlog = `SELECT (SELECT count(*) FROM ${webhooks}) AS count, (SELECT min(createdAt) FROM ${webhooks}) AS oldest`;

  return {
    async add({ id, body, createdAt }) {
      await database.change(add, { id, body, createdAt: createdAt.getTime(), tries: 0 });
    },
    async claim(lane, now, until, limit) {
      const due = `SELECT id FROM ${webhooks} WHERE ${IS_DUE[lane]} LIMIT :limit`;
      const values = { now: now.getTime(), until: until.getTime(), limit };
      // An idle poll takes no lock.
      if ((await database.query(due, { ...values, limit: 1 })).length === 0) return [];
      const take = `WITH due AS MATERIALIZED (${due} ${database.skipLocked})
        UPDATE ${webhooks} SET dueAt = :until, tries = tries + 1 WHERE id IN (SELECT id FROM due) RETURNING ${COLUMNS}`;
      const rows = await database.change<WebhookRow>(take, values);
      return rows.map((row) => ({ ...row, createdAt: new Date(row.createdAt) }));
    },
    async settle(outcomes) {
      const ids = outcomes.filter(({ dueAt }) => !dueAt).map(({ id }) => id);
      if (ids.length > 0) await database.change(remove, { ids });
      const postponements = outcomes.flatMap(({ id, dueAt }): Statement[] =>
        dueAt ? [[postpone, { id, dueAt: dueAt.getTime() }]] : [],
      );
      while (postponements.length > 0) await database.changeTogether(postponements.splice(0, POSTPONED_TOGETHER));
    },
    async backlog() {
      const [{ count = 0, oldest = null } = {}] = await database.query<{ count?: number; oldest?: number | null }>(
        backlog,
      );
      return { count, oldest: oldest === null ? null : new Date(oldest) };
    },
    deleteBefore: (time) => database.deleteBefore("webhooks", "createdAt", time),
  };
}
