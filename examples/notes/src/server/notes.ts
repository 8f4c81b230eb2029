import { EventEmitter } from "node:events";
import Sqlite from "better-sqlite3";

export interface Note {
  id: number;
  authorId: string;
  text: string;
}

/** The app's own data. It knows a user only by id. */
export class Notes {
  readonly changes = new EventEmitter().setMaxListeners(0);
  readonly #database: Sqlite.Database;

  constructor(file: string) {
    this.#database = new Sqlite(file).exec(
      "CREATE TABLE IF NOT EXISTS notes (id INTEGER PRIMARY KEY, authorId TEXT, text TEXT)",
    );
  }

  newest(): Note[] {
    return this.#database.prepare<[], Note>("SELECT * FROM notes ORDER BY id DESC LIMIT 100").all();
  }

  countBy(authorId: string): number {
    return Number(this.#database.prepare("SELECT count(*) FROM notes WHERE authorId = ?").pluck().get(authorId));
  }

  add(authorId: string, text: string): void {
    this.#database.prepare("INSERT INTO notes (authorId, text) VALUES (?, ?)").run(authorId, text);
    this.changes.emit("change");
  }

  removeAllBy(authorId: string): void {
    this.#database.prepare("DELETE FROM notes WHERE authorId = ?").run(authorId);
    this.changes.emit("change");
  }
}
