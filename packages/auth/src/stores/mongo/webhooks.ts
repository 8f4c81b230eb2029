import { randomUUID } from "node:crypto";
import type { mongo } from "mongoose";
import type { Webhook, WebhookStore } from "../../parts/webhooks/webhook-store.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";

interface WebhookDocument extends Omit<Webhook, "id"> {
  _id: string;
  dueAt: Date | null;
  /** This random value tells a process which of its candidates it managed to claim. */
  claim?: string;
}

function webhooks({ db }: Handles): mongo.Collection<WebhookDocument> {
  return db.collection(COLLECTIONS.webhooks);
}

export function mongoWebhooks(database: Database): WebhookStore {
  const find = (filter: mongo.Filter<WebhookDocument>, options: mongo.FindOptions = {}): Promise<WebhookDocument[]> =>
    database.read((handles, signal) =>
      webhooks(handles)
        .find(filter, { ...options, signal })
        .toArray(),
    );

  return {
    async add({ id, ...rest }) {
      const $setOnInsert = { ...rest, tries: 0, dueAt: null };
      await database.write((handles) => webhooks(handles).updateOne({ _id: id }, { $setOnInsert }, { upsert: true }));
    },
    async claim(lane, now, until, limit) {
      const isDue = { dueAt: lane === "first" ? null : { $lte: now } };
      const sort: mongo.Sort = lane === "first" ? { createdAt: -1 } : { dueAt: 1 };
      const candidates = await find(isDue, { projection: { _id: 1 }, sort, limit });
      if (candidates.length === 0) return [];
      const [_id, claim] = [{ $in: candidates.map((candidate) => candidate._id) }, randomUUID()];
      await database.write((handles) =>
        webhooks(handles).updateMany({ _id, ...isDue }, { $set: { dueAt: until, claim }, $inc: { tries: 1 } }),
      );
      return (await find({ _id, claim })).map(({ _id: id, body, createdAt, tries }) => ({
        id,
        body,
        createdAt,
        tries,
      }));
    },
    async settle(outcomes) {
      const writes = outcomes.map(({ id: _id, dueAt }) =>
        dueAt ? { updateOne: { filter: { _id }, update: { $set: { dueAt } } } } : { deleteOne: { filter: { _id } } },
      );
      await database.write((handles) => webhooks(handles).bulkWrite(writes, { ordered: false }));
    },
    async backlog() {
      const [oldest] = await find({}, { projection: { createdAt: 1 }, sort: { createdAt: 1 }, limit: 1 });
      if (!oldest) return { count: 0, oldest: null };
      return {
        count: await database.read((handles) => webhooks(handles).estimatedDocumentCount()),
        oldest: oldest.createdAt,
      };
    },
    deleteBefore: (time) => database.deleteBefore(COLLECTIONS.webhooks, "createdAt", time),
  };
}
