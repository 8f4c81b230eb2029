import { setImmediate as nextTurn } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import { describeError } from "@eco-it/auth/internal";
import Sqlite from "better-sqlite3";

export function temporaryFileError(cause: unknown): Error {
  const advice = "Set TMPDIR to a folder that has room";
  return new Error(`Nothing was imported. Cannot write a temporary file: ${describeError(cause)}. ${advice}`, {
    cause,
  });
}

/**
 * Keeps batches between the check and the write, so that no row is converted twice. Every key and date comes back as
 * it went in. The first 8 MB stay in memory, and the rest go to a temporary file that only its owner can read.
 * SQLite removes that file's name as soon as it is open, so even a killed import leaves no password hash behind.
 */
export class Spool<Item> {
  readonly #database = new Sqlite("").exec(`
    PRAGMA page_size = 65536;
    PRAGMA cache_size = -8000;
    CREATE TABLE batches (items BLOB);
    BEGIN;`);
  readonly #insert = this.#database.prepare("INSERT INTO batches VALUES (?)");
  #failure: Error | undefined;

  add(items: Item[]): void {
    this.#write(() => this.#insert.run(serialize(items)));
  }

  /** Writes out what is still in memory. Otherwise reading would do that, and could run out of room halfway through the import. */
  finish(): void {
    this.#write(() => this.#database.exec("COMMIT"));
  }

  /** After a failed write SQLite may have dropped the earlier batches, so a second try must fail too. */
  #write(work: () => void): void {
    if (this.#failure) throw this.#failure;
    try {
      work();
    } catch (cause) {
      this.#failure = temporaryFileError(cause);
      throw this.#failure;
    }
  }

  async *items(): AsyncGenerator<Item> {
    const batches = this.#database.prepare<[], Buffer>("SELECT items FROM batches ORDER BY rowid").pluck();
    for (const batch of batches.iterate()) {
      yield* deserialize(batch);
      // Reading never waits, so without this a write to a remote store could not go on meanwhile.
      await nextTurn();
    }
  }

  close(): void {
    this.#database.close();
  }
}
