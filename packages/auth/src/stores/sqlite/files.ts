import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  statfsSync,
} from "node:fs";
import { dirname } from "node:path";
import { type Connect, sqliteCodeOf } from "./driver.ts";

/** The file holds password hashes, and SQLite gives its journal the same permissions. */
export function createPrivateFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  // Closing a descriptor of a file that SQLite has open in this process would drop its locks.
  if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
}

/** SQLite opens a file that it cannot write without a word, and fails only at the first write. */
export function requireWritable(file: string): void {
  const journals = [`${file}-wal`, `${file}-shm`].filter(existsSync);
  for (const path of [file, ...(journals.length < 2 ? [dirname(file)] : []), ...journals])
    accessSync(path, constants.W_OK);
}

export function isWritable(file: string): boolean {
  try {
    requireWritable(file);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes a consistent copy of a store without writing to it. Reading the store in place needs its journal, or the right
 * to create a journal.
 */
export function copyReadOnlyStore(connect: Connect, file: string, copy: string): void {
  createPrivateFile(copy);
  if (!existsSync(`${file}-wal`) && !isWritable(file)) {
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    return;
  }
  const source = connect(file, { readonly: true });
  try {
    source.prepare("VACUUM INTO ?").run(copy);
  } finally {
    source.close();
  }
}

/** SQLite says only "disk I/O error" for most writes that a full disk or a quota refuses. */
export function explained(error: unknown, file: string): unknown {
  const code = sqliteCodeOf(error);
  if (!(error instanceof Error) || !/^SQLITE_(IOERR|FULL)/.test(code)) return error;
  try {
    const { bavail, bsize } = statfsSync(dirname(file));
    const free = `${Math.floor((bavail * bsize) / 1024 ** 2)} MB free`;
    return new Error(`${error.message} (${code}). The disk of ${file} may be full or over a quota: it has ${free}`);
  } catch {
    return error;
  }
}
