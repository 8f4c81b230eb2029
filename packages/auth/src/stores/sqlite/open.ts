import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { OpenOptions, Store } from "../../parts/store.ts";
import { failedToOpen } from "../failed-to-open.ts";
import { sharedParts } from "../sql/shared-parts.ts";
import { Database } from "./database.ts";
import { type Connect, loadDriver } from "./driver.ts";
import { copyReadOnlyStore, createPrivateFile, isWritable, requireWritable } from "./files.ts";
import { isOlderFormat, migrate } from "./migrations.ts";
import { userReads } from "./user-reads.ts";
import { userWrites } from "./user-writes.ts";

/** `openSqliteStore` returns this store, which can also back itself up. */
export interface SqliteStore extends Store {
  /** Writes a consistent copy to a new file, while others go on using the store. */
  backup(file: string): Promise<void>;
}

async function openInPlace(connect: Connect, file: string): Promise<SqliteStore> {
  if (file !== ":memory:") {
    createPrivateFile(file);
    requireWritable(file);
  }
  const database = new Database(connect, file);
  try {
    const format = await migrate(database);
    return await database.run(() => storeOver(database, format));
  } catch (error) {
    database.connection.close();
    throw error;
  }
}

async function openCopy(connect: Connect, file: string): Promise<SqliteStore> {
  const folder = mkdtempSync(join(tmpdir(), "eco-auth-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // The copy holds password hashes, so it goes however the process ends.
  process.once("exit", remove);
  copyReadOnlyStore(connect, file, join(folder, "auth.sqlite"));
  const store = await openInPlace(connect, join(folder, "auth.sqlite"));
  return { ...store, close: () => store.close().then(remove) };
}

/** A read-only open migrates a copy of an older store, so that the release which wrote the store can still open it. */
async function needsMigrating(connect: Connect, file: string): Promise<boolean> {
  const database = new Database(connect, file);
  return isOlderFormat(database).finally(() => database.connection.close());
}

/** Opens the store in `file`, creating or migrating it. Pass `":memory:"` for a store in a test. */
export async function openSqliteStore(file: string, { readOnly = false }: OpenOptions = {}): Promise<SqliteStore> {
  try {
    const connect = await loadDriver();
    if (!readOnly || (isWritable(file) && !(await needsMigrating(connect, file))))
      return await openInPlace(connect, file);
    return await (statSync(file, { throwIfNoEntry: false })
      ? openCopy(connect, file)
      : openInPlace(connect, ":memory:"));
  } catch (error) {
    throw failedToOpen(`the SQLite store ${file}`, error);
  }
}

function storeOver(database: Database, format: Store["format"]): SqliteStore {
  const { connection } = database;
  // FULL syncs each commit, so a ban that was acknowledged outlasts a power cut.
  connection.exec("PRAGMA synchronous = FULL");

  return {
    ...sharedParts(database),
    users: { ...userReads(database), ...userWrites(database) },
    format,
    async ping() {
      await database.query("SELECT 1 FROM users LIMIT 1");
    },
    whenAwake: (work) => work(),
    onWarning() {},
    stopTimers() {},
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
