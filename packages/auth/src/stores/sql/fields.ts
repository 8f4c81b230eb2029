import type { FieldStore } from "../../parts/fields/field.ts";
import { insertInto, type SqlDatabase } from "./database.ts";

export function sqlFields(database: SqlDatabase): FieldStore {
  const fieldNames = database.table("field_names");
  const record = `${insertInto(fieldNames, "name")} ON CONFLICT DO NOTHING`;

  return {
    // One column holds them all, and every read has it.
    include() {},
    record: (names) => database.changeTogether(names.map((name) => [record, { name }])),
    async recorded() {
      const rows = await database.query<{ name: string }>(`SELECT name FROM ${fieldNames} ORDER BY rowid`);
      return rows.map(({ name }) => name);
    },
  };
}
