import type { FieldStore } from "../../parts/fields/field.ts";
import type { Database } from "./database.ts";

export function sqliteFields(database: Database): FieldStore {
  return {
    // One column holds them all, and every read has it.
    include() {},
    async record(names) {
      const sql = "INSERT OR IGNORE INTO field_names SELECT value FROM json_each(?)";
      await database.write(() => database.statement(sql).run(JSON.stringify(names)));
    },
    recorded: () =>
      database.run(() =>
        database
          .statement<{ name: string }>("SELECT name FROM field_names ORDER BY rowid")
          .all()
          .map(({ name }) => name),
      ),
  };
}
