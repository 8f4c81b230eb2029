import type { Device, DeviceStore } from "../../parts/devices/device-store.ts";
import { insertInto, type SqlDatabase } from "./database.ts";

type DeviceRow = Omit<Device, "createdAt" | "expiresAt"> & { createdAt: number; expiresAt: number };

const COLUMNS = "id, userId, tokenVersion, method, passkeyMark, ip, userAgent, createdAt, expiresAt";

function fromRow(row: DeviceRow): Device {
  return { ...row, createdAt: new Date(row.createdAt), expiresAt: new Date(row.expiresAt) };
}

export function sqlDevices(database: SqlDatabase): DeviceStore {
  const devices = database.table("devices");
  const add = insertInto(devices, COLUMNS);
  const find = `SELECT ${COLUMNS} FROM ${devices} WHERE id = :id`;
  const list = `SELECT ${COLUMNS} FROM ${devices}
    WHERE userId = :userId AND tokenVersion = :tokenVersion AND expiresAt > :now
    ORDER BY createdAt DESC, rowid DESC LIMIT :limit`;

  return {
    async add(device) {
      const row = { ...device, createdAt: device.createdAt.getTime(), expiresAt: device.expiresAt.getTime() };
      await database.change(add, row);
    },
    find: async (id) => (await database.query<DeviceRow>(find, { id })).map(fromRow)[0] ?? null,
    list: async (userId, tokenVersion, now, limit) =>
      (await database.query<DeviceRow>(list, { userId, tokenVersion, now: now.getTime(), limit })).map(fromRow),
    deleteExpired: (now) => database.deleteBefore("devices", "expiresAt", now),
  };
}
