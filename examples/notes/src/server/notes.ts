import { EventEmitter } from "node:events";
import Sqlite from "better-sqlite3";

export interface Note {
  id: number;
  authorId: string;
  text: string;
}

/** The app's own data. It knows users and teams only by their ids. */
export class Notes {
  /** Each event is named after the team whose notes have changed. */
  readonly changes = new EventEmitter().setMaxListeners(0);
  readonly #database: Sqlite.Database;

  constructor(file: string) {
    this.#database = new Sqlite(file).exec(
      "CREATE TABLE IF NOT EXISTS team_notes (id INTEGER PRIMARY KEY, teamId TEXT, authorId TEXT, text TEXT)",
    );
  }

  newestIn(teamId: string): Note[] {
    const sql = "SELECT id, authorId, text FROM team_notes WHERE teamId = ? ORDER BY id DESC LIMIT 100";
    return this.#database.prepare<[string], Note>(sql).all(teamId);
  }

  countBy(authorId: string): number {
    return Number(this.#database.prepare("SELECT count(*) FROM team_notes WHERE authorId = ?").pluck().get(authorId));
  }

  add(teamId: string, authorId: string, text: string): void {
    this.#database
      .prepare("INSERT INTO team_notes (teamId, authorId, text) VALUES (?, ?, ?)")
      .run(teamId, authorId, text);
    this.changes.emit(teamId);
  }

  removeAllBy(authorId: string): void {
    const teamIds = this.#database.prepare<[string], string>(
      "DELETE FROM team_notes WHERE authorId = ? RETURNING teamId",
    );
    for (const teamId of new Set(teamIds.pluck().all(authorId))) this.changes.emit(teamId);
  }

  removeAllIn(teamId: string): void {
    this.#database.prepare("DELETE FROM team_notes WHERE teamId = ?").run(teamId);
  }
}
