import type { mongo } from "mongoose";
import { refuseNewerFormat } from "../../parts/store.ts";
import { COLLECTIONS, type Handles, type Link } from "./link.ts";

const FORMAT = 1;

/** Refuses a newer store, and marks a new one unless it is only being read. */
export async function checkFormat(link: Link, readOnly: boolean): Promise<void> {
  const meta = ({ db }: Handles): mongo.Collection<{ _id: string; version: number }> => db.collection(COLLECTIONS.meta);
  const format = await link.read((handles, signal) => meta(handles).findOne({ _id: "format" }, { signal }));
  refuseNewerFormat(format?.version ?? FORMAT, FORMAT);
  if (format || readOnly) return;
  await link.write((handles) =>
    meta(handles).updateOne({ _id: "format" }, { $setOnInsert: { version: FORMAT } }, { upsert: true }),
  );
}
