import { mkdtempSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { OpenOptions, Store } from "../../parts/store.ts";
import { failedToOpen } from "../failed-to-open.ts";
import { sqliteAudit } from "./audit.ts";
import { sqliteCodes } from "./codes.ts";
import { sqliteCounters } from "./counters.ts";
import { Database } from "./database.ts";
import { sqliteDevices } from "./devices.ts";
import { sqliteFields } from "./fields.ts";
import { copyReadOnlyStore, createPrivateFile, isWritable, requireWritable } from "./files.ts";
import { isOlderFormat, migrate } from "./migrations.ts";
import { userReads } from "./user-reads.ts";
import { userWrites } from "./user-writes.ts";
import { sqliteWebhooks } from "./webhooks.ts";

export interface SqliteStore extends Store {
  /** Writes a consistent copy to a new file, while others go on using the store. */
  backup(file: string): Promise<void>;
}

/** Zero where the driver's package cannot be found, as in a bundle that holds the driver itself. */
function driverVersion(): string {
  try {
    // A CommonJS bundle has no `import.meta.url`.
    return String(createRequire(import.meta.url ?? process.argv[1])("better-sqlite3/package.json").version);
  } catch {
    return "0";
  }
}

/** Version 13 installs on an older Node with only a warning, and then crashes the process. */
function refuseUnfitDriver(): void {
  const version = driverVersion();
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (Number.parseInt(version, 10) >= 13 && (major < 22 || (major === 22 && minor < 14))) {
    throw new Error(`better-sqlite3 ${version} needs Node 22.14 or later. Install better-sqlite3@12`);
  }
}

async function openInPlace(file: string): Promise<SqliteStore> {
  if (file !== ":memory:") {
    createPrivateFile(file);
    requireWritable(file);
  }
  const database = new Database(file);
  try {
    const format = await migrate(database);
    return await database.run(() => storeOver(database, format));
  } catch (error) {
    database.connection.close();
    throw error;
  }
}

async function openCopy(file: string): Promise<SqliteStore> {
  const folder = mkdtempSync(join(tmpdir(), "eco-auth-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // The copy holds password hashes, so it goes however the process ends.
  process.once("exit", remove);
  copyReadOnlyStore(file, join(folder, "auth.sqlite"));
  const store = await openInPlace(join(folder, "auth.sqlite"));
  return { ...store, close: () => store.close().then(remove) };
}

/** A look at the store must not lock the release that wrote it out, so it is a copy that gets migrated. */
async function needsMigrating(file: string): Promise<boolean> {
  const database = new Database(file);
  return isOlderFormat(database).finally(() => database.connection.close());
}

/** Opens the store in `file`, creating or migrating it. `":memory:"` gives one for tests. */
export async function openSqliteStore(file: string, { readOnly = false }: OpenOptions = {}): Promise<SqliteStore> {
  try {
    refuseUnfitDriver();
    if (!readOnly || (isWritable(file) && !(await needsMigrating(file)))) return await openInPlace(file);
    return await (statSync(file, { throwIfNoEntry: false }) ? openCopy(file) : openInPlace(":memory:"));
  } catch (error) {
    throw failedToOpen(`the SQLite store ${file}`, error);
  }
}

function storeOver(database: Database, format: Store["format"]): SqliteStore {
  const { connection } = database;
  // FULL syncs each commit, so a ban that was acknowledged outlasts a power cut.
  connection.pragma("synchronous = FULL");

  return {
    users: { ...userReads(database), ...userWrites(database) },
    codes: sqliteCodes(database),
    audit: sqliteAudit(database),
    devices: sqliteDevices(database),
    fields: sqliteFields(database),
    webhooks: sqliteWebhooks(database),
    format,
    counters: sqliteCounters(database),
    async ping() {
      await database.run(() => database.statement("SELECT 1 FROM users LIMIT 1").get());
    },
    onWarning() {},
    async backup(file) {
      createPrivateFile(file);
      // One read transaction. The backup API would start over at each write by another process.
      await database.run(() => connection.prepare("VACUUM INTO ?").run(file));
    },
    async close() {
      connection.close();
    },
  };
}
