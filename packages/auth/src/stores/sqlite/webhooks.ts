import type { Lane, Webhook, WebhookStore } from "../../parts/webhooks/webhook-store.ts";
import type { Database } from "./database.ts";

type WebhookRow = Omit<Webhook, "createdAt"> & { createdAt: number };

const DUE: Record<Lane, string> = {
  first: "SELECT id FROM webhooks WHERE dueAt IS NULL ORDER BY createdAt DESC LIMIT :limit",
  retry: "SELECT id FROM webhooks WHERE dueAt <= :now ORDER BY dueAt LIMIT :limit",
};

export function sqliteWebhooks(database: Database): WebhookStore {
  const add = database.statement(
    "INSERT INTO webhooks (id, body, createdAt, tries) VALUES (?, ?, ?, 0) ON CONFLICT DO NOTHING",
  );
  const postpone = database.statement("UPDATE webhooks SET dueAt = ? WHERE id = ?");
  const remove = database.statement("DELETE FROM webhooks WHERE id = ?");
  const backlog = database.statement<{ count: number; oldest: number | null }>(
    "SELECT (SELECT count(*) FROM webhooks) AS count, (SELECT min(createdAt) FROM webhooks) AS oldest",
  );

  return {
    async add({ id, body, createdAt }) {
      await database.write(() => add.run(id, body, createdAt.getTime()));
    },
    async claim(lane, now, until, limit) {
      const values = { now: now.getTime(), until: until.getTime(), limit };
      // An idle poll takes no write lock.
      if (!(await database.run(() => database.statement(DUE[lane]).get(values)))) return [];
      const take = database.statement<WebhookRow>(
        `UPDATE webhooks SET dueAt = :until, tries = tries + 1 WHERE id IN (${DUE[lane]})
         RETURNING id, body, createdAt, tries`,
      );
      const rows = await database.write(() => take.all(values));
      return rows.map((row) => ({ ...row, createdAt: new Date(row.createdAt) }));
    },
    settle: (outcomes) =>
      database.write(() => {
        for (const { id, dueAt } of outcomes) {
          if (dueAt) postpone.run(dueAt.getTime(), id);
          else remove.run(id);
        }
      }),
    async backlog() {
      const { count = 0, oldest } = (await database.run(() => backlog.get())) ?? {};
      return { count, oldest: oldest == null ? null : new Date(oldest) };
    },
    deleteBefore: (time) => database.deleteBefore("webhooks", "createdAt", time),
  };
}
