import { mongo } from "mongoose";
import { toPage } from "../../base/paging.ts";
import type { AuditEntry, AuditStore } from "../../parts/audit/audit-store.ts";
import { batchCalls } from "../batches.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";
import { afterPosition, NEWEST_FIRST, positionOf } from "./paging.ts";

interface AuditDocument extends Omit<AuditEntry, "id"> {
  _id: mongo.ObjectId;
}

function toEntry({ _id, ...entry }: AuditDocument): AuditEntry {
  return { id: _id.toHexString(), ...entry, event: entry.event ?? null, params: entry.params ?? {} };
}

function audit({ db }: Handles): mongo.Collection<AuditDocument> {
  return db.collection(COLLECTIONS.audit);
}

export function mongoAudit(database: Database): AuditStore {
  return {
    append: batchCalls(async (entries: AuditEntry[]) => {
      const documents = entries.map(({ id, ...entry }) => ({ _id: new mongo.ObjectId(id), ...entry }));
      await database.write((handles) => audit(handles).insertMany(documents));
    }),
    async list({ userId, type }, { limit, after }) {
      const matching = { ...(userId && { $or: [{ actorId: userId }, { targetId: userId }] }), ...(type && { type }) };
      const documents = await database.read((handles, signal) =>
        audit(handles)
          .find({ $and: [matching, afterPosition(after)] }, { sort: NEWEST_FIRST, limit: limit + 1, signal })
          .toArray(),
      );
      return toPage(documents, limit, toEntry, positionOf);
    },
    deleteBefore: (time) => database.deleteBefore(COLLECTIONS.audit, "createdAt", time),
  };
}
