import type { mongo } from "mongoose";
import type { Device, DeviceStore } from "../../parts/devices/device-store.ts";
import { batchCalls } from "../batches.ts";
import { COLLECTIONS, type Database, type Handles } from "./database.ts";
import { NEWEST_FIRST } from "./paging.ts";

const projection = { _id: 0 };

function devices({ db }: Handles): mongo.Collection<Device> {
  return db.collection(COLLECTIONS.devices);
}

export function mongoDevices(database: Database): DeviceStore {
  return {
    add: batchCalls(async (added: Device[]) => {
      await database.write((handles) => devices(handles).insertMany(added.map((device) => ({ ...device }))));
    }),
    find: (id) => database.read((handles, signal) => devices(handles).findOne({ id }, { projection, signal })),
    list: (userId, tokenVersion, now, limit) =>
      database.read((handles, signal) =>
        devices(handles)
          .find({ userId, tokenVersion, expiresAt: { $gt: now } }, { projection, sort: NEWEST_FIRST, limit, signal })
          .toArray(),
      ),
    deleteExpired: (now) => database.deleteBefore(COLLECTIONS.devices, "expiresAt", now),
  };
}
