import type { mongo } from "mongoose";
import type { FieldStore } from "../../parts/fields/field.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";
import type { UserShape } from "./user-documents.ts";

function meta({ db }: Handles): mongo.Collection<{ _id: string; names: string[] }> {
  return db.collection(COLLECTIONS.meta);
}

export function mongoFields(database: Database, shape: UserShape): FieldStore {
  return {
    include: (names) => shape.include(names),
    async record(names) {
      await database.write((handles) =>
        meta(handles).updateOne({ _id: "fields" }, { $addToSet: { names: { $each: names } } }, { upsert: true }),
      );
    },
    recorded: () =>
      database.read(
        async (handles, signal) => (await meta(handles).findOne({ _id: "fields" }, { signal }))?.names ?? [],
      ),
  };
}
