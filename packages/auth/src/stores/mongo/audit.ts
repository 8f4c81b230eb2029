import { mongo } from "mongoose";
import { toPage } from "../../base/paging.ts";
import type { AuditEntry, AuditFilter, AuditStore } from "../../parts/audit/audit-store.ts";
import { batchCalls } from "../batches.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";
import { afterPosition, NEWEST_FIRST, positionOf } from "./paging.ts";

interface AuditDocument extends Omit<AuditEntry, "id"> {
  _id: mongo.ObjectId;
}

function toEntry({ _id, teamId: _teamId, ...entry }: AuditDocument): AuditEntry {
  return { id: _id.toHexString(), ...entry, event: entry.event ?? null, params: entry.params ?? {} };
}

function audit({ db }: Handles): mongo.Collection<AuditDocument> {
  return db.collection(COLLECTIONS.audit);
}

function ofUser(id: string): mongo.Document[] {
  return [{ actorId: id }, { targetId: id }];
}

function ofAddress(email: string): mongo.Document[] {
  // The semicolon follows the colon, so this range holds every text that starts with the email and a colon.
  const targets = [{ details: email }, { details: { $gte: `${email}:`, $lt: `${email};` } }];
  return [{ user: email }, ...targets.map((target) => ({ ...target, targetId: { $ne: null } }))];
}

function matching({ userId, address, type, teamId }: AuditFilter): mongo.Document[] {
  const parts: mongo.Document[] = [{ ...(type && { type }), ...(teamId && { teamId }) }];
  if (userId) parts.push({ $or: ofUser(userId) });
  if (address)
    parts.push({ $or: [...address.spellings.flatMap(ofAddress), ...(address.ownerId ? ofUser(address.ownerId) : [])] });
  return parts;
}

export function mongoAudit(database: Database): AuditStore {
  return {
    append: batchCalls(async (entries: AuditEntry[]) => {
      const documents = entries.map(({ id, ...entry }) => ({ _id: new mongo.ObjectId(id), ...entry }));
      await database.write((handles) => audit(handles).insertMany(documents));
    }),
    async list(filter, { limit, after }) {
      const documents = await database.read((handles, signal) =>
        audit(handles)
          .find({ $and: [...matching(filter), afterPosition(after)] }, { sort: NEWEST_FIRST, limit: limit + 1, signal })
          .toArray(),
      );
      return toPage(documents, limit, toEntry, positionOf);
    },
    deleteBefore: (time) => database.deleteBefore(COLLECTIONS.audit, "createdAt", time),
  };
}
