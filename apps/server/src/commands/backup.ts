import { randomUUID } from "node:crypto";
import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from "node:fs";
import { describeCause } from "@eco-it/auth/internal";
import { keyFile } from "../settings/encryption-key.ts";
import { loadSettings } from "../settings/settings.ts";
import { print } from "../terminal.ts";

function syncToDisk(file: string): void {
  const descriptor = openSync(file, "r+");
  fsyncSync(descriptor);
  closeSync(descriptor);
}

export async function backup(file: string): Promise<void> {
  const settings = await loadSettings();
  const source = settings.store;
  if (source.isShared)
    throw new Error(`backup copies the SQLite store, and ${source.setting} is set. ${source.backupAdvice}`);
  if (!existsSync(source.file)) throw new Error(`There is no store at ${source.file}. Check DATA_DIR`);
  if (existsSync(file)) throw new Error(`${file} already exists. Give the backup a new name`);

  const store = await source.open({ readOnly: true });
  // A copy that stops half-way must not look like a backup.
  const draft = `${file}.${randomUUID()}.partial`;
  try {
    await store.backup(draft);
    syncToDisk(draft);
    renameSync(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`Cannot write ${file}: ${describeCause(error)}`);
  } finally {
    await store.close();
  }
  await print(`Copied the store to ${file}`);
  const key = keyFile(settings);
  if (key && existsSync(key))
    await print(`Keep ${key} too, in another place: no TOTP secret in the copy can be read without it`);
}
