import type { Device, DeviceStore } from "../../parts/devices/device-store.ts";
import type { Database } from "./database.ts";

type DeviceRow = Omit<Device, "createdAt" | "expiresAt"> & { createdAt: number; expiresAt: number };

const COLUMNS = "id, userId, tokenVersion, method, passkeyMark, ip, userAgent, createdAt, expiresAt";

function fromRow(row: DeviceRow): Device {
  return { ...row, createdAt: new Date(row.createdAt), expiresAt: new Date(row.expiresAt) };
}

export function sqliteDevices(database: Database): DeviceStore {
  const add = database.statement(`INSERT INTO devices (${COLUMNS}) VALUES (${COLUMNS.replace(/\w+/g, ":$&")})`);
  const find = database.statement<DeviceRow>(`SELECT ${COLUMNS} FROM devices WHERE id = ?`);
  const list = database.statement<DeviceRow>(
    `SELECT ${COLUMNS} FROM devices WHERE userId = ? AND tokenVersion = ? AND expiresAt > ?
     ORDER BY createdAt DESC, rowid DESC LIMIT ?`,
  );

  return {
    async add(device) {
      const row = { ...device, createdAt: device.createdAt.getTime(), expiresAt: device.expiresAt.getTime() };
      await database.write(() => add.run(row));
    },
    find: (id) => database.run(() => find.all(id).map(fromRow)[0] ?? null),
    list: (userId, tokenVersion, now, limit) =>
      database.run(() => list.all(userId, tokenVersion, now.getTime(), limit).map(fromRow)),
    deleteExpired: (now) => database.deleteBefore("devices", "expiresAt", now),
  };
}
