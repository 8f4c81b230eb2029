import type { mongo } from "mongoose";
import { CODE_PURPOSES, type CodeKey, type CodeStore, type StoredCode } from "../../parts/codes/code-store.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";

interface CodeDocument extends StoredCode {
  _id: string;
  wrongTries: number;
}

const projection = { _id: 0, wrongTries: 0 };

function byKey({ purpose, email }: CodeKey): { _id: string } {
  return { _id: `${purpose}:${email}` };
}

function codes({ db }: Handles): mongo.Collection<CodeDocument> {
  return db.collection(COLLECTIONS.codes);
}

export function mongoCodes(database: Database): CodeStore {
  return {
    async put(code) {
      await database.write((handles) =>
        codes(handles).replaceOne(byKey(code), { ...code, wrongTries: 0 }, { upsert: true }),
      );
    },
    find: (key) => database.read((handles, signal) => codes(handles).findOne(byKey(key), { projection, signal })),
    async attempt(key, hash, now, maxWrongTries) {
      const usable = { ...byKey(key), expiresAt: { $gt: now }, wrongTries: { $lt: maxWrongTries } };
      const wrongTries = { $add: ["$wrongTries", { $toInt: { $ne: ["$hash", { $literal: hash }] } }] };
      const code = await database.write((handles) =>
        codes(handles).findOneAndUpdate(usable, [{ $set: { wrongTries } }], { projection }),
      );
      return code?.hash === hash ? { ...code, accountId: code.accountId ?? null } : null;
    },
    async take(code) {
      const { deletedCount } = await database.write((handles) =>
        codes(handles).deleteOne({ ...byKey(code), hash: code.hash }),
      );
      return deletedCount === 1;
    },
    async deleteFor(email) {
      const ids = CODE_PURPOSES.map((purpose) => byKey({ purpose, email })._id);
      await database.write((handles) => codes(handles).deleteMany({ _id: { $in: ids } }));
    },
    deleteExpired: (time) => database.deleteBefore(COLLECTIONS.codes, "expiresAt", time),
  };
}
