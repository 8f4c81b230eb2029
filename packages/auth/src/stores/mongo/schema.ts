import type { mongo } from "mongoose";
import { refuseNewerFormat, type Store } from "../../parts/store.ts";
import { COLLECTIONS, type Handles, type Link } from "./link.ts";

/** Formats 2 and 3 only add keys and collections. The number keeps out a release that would ignore what they mean. */
const FORMAT = 3;

function meta({ db }: Handles): mongo.Collection<{ _id: string; version: number }> {
  return db.collection(COLLECTIONS.meta);
}

/** Refuses a newer store. */
export async function checkFormat(link: Link): Promise<Store["format"]> {
  const format = await link.read((handles, signal) => meta(handles).findOne({ _id: "format" }, { signal }));
  refuseNewerFormat(format?.version ?? FORMAT, FORMAT);
  return { found: format?.version ?? 0, current: FORMAT };
}

/** One write, which any number of instances may repeat. */
export async function markFormat(link: Link): Promise<void> {
  await link.write((handles) =>
    meta(handles).updateOne({ _id: "format" }, { $max: { version: FORMAT } }, { upsert: true }),
  );
}
