import type { mongo } from "mongoose";
import { refuseNewerFormat, type Store } from "../../parts/store.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";

/** Formats 2 and 3 only add keys and collections. The number keeps out a release that would ignore what they mean. */
const FORMAT = 3;

function meta({ db }: Handles): mongo.Collection<{ _id: string; version: number }> {
  return db.collection(COLLECTIONS.meta);
}

/** Refuses a newer store. */
export async function checkFormat(database: Database): Promise<Store["format"]> {
  const format = await database.read((handles, signal) => meta(handles).findOne({ _id: "format" }, { signal }));
  refuseNewerFormat(format?.version ?? FORMAT, FORMAT);
  return { found: format?.version ?? 0, current: FORMAT };
}

/** One write, which any number of instances may repeat. */
export async function markFormat(database: Database): Promise<void> {
  await database.write((handles) =>
    meta(handles).updateOne({ _id: "format" }, { $max: { version: FORMAT } }, { upsert: true }),
  );
}
