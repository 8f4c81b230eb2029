import { mongo } from "mongoose";
import type { Position } from "../../base/paging.ts";

export const NEWEST_FIRST = { createdAt: -1, _id: -1 } as const;

const IS_DATE = { $gte: new Date(-8.64e15) };

/** Matches the dated documents after a position. Each branch is one range of an index that ends in `NEWEST_FIRST`. */
export function afterPosition(position: Position | undefined): mongo.Document {
  if (!position) return { createdAt: IS_DATE };
  const { createdAt, id } = position;
  const sameTime = { createdAt: { ...IS_DATE, $eq: createdAt }, _id: { $lt: new mongo.ObjectId(id) } };
  return { $or: [sameTime, { createdAt: { $lt: createdAt ?? IS_DATE.$gte } }] };
}

/**
 * Matches the documents with no valid date, which come last, ordered by id. MongoDB never compares a date with a number
 * or text.
 */
export function undatedAfter(position: Position | undefined): mongo.Document {
  const isAmongThem = position && !position.createdAt;
  return { createdAt: { $not: IS_DATE }, ...(isAmongThem && { _id: { $lt: new mongo.ObjectId(position.id) } }) };
}

export function positionOf({ _id, createdAt }: { _id: mongo.ObjectId; createdAt?: unknown }): Position {
  return { createdAt: createdAt instanceof Date ? createdAt : null, id: _id.toHexString() };
}
