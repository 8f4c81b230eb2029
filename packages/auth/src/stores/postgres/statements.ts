import type { ClientBase, CustomTypesConfig } from "pg";
import type { Value } from "../sql/database.ts";
import { fromStored, toStored } from "./text.ts";

export type Parameters = Record<string, Value | readonly Value[] | undefined>;
export type Run = <Row>(sql: string, parameters?: Parameters) => Promise<Row[]>;

/** Quoted text, a cast, a parameter or a name in camel case. The first two stay as they are. */
const TOKEN = /'[^']*'|"[^"]*"|::\w+|:\w+|\b[a-z]+[A-Z]\w*/g;

const OID = { bool: 16, int8: 20, int2: 21, int4: 23, json: 114, float8: 701 };
const PARSERS: Record<number, (text: string) => unknown> = {
  [OID.bool]: (text) => text === "t",
  [OID.int2]: Number,
  [OID.int4]: Number,
  [OID.int8]: Number,
  [OID.float8]: Number,
  [OID.json]: (text) => JSON.parse(fromStored(text, "\\u0000")),
};

/** These parsers go with each query, so a host's pool neither affects them nor is changed by them. */
const TYPES = { getTypeParser: (oid: number) => PARSERS[oid] ?? fromStored } as CustomTypesConfig;

/** `createdAt` is `created_ms`, which says what it holds and leaves the name `created_at` for the host's column. */
function columnOf(name: string): string {
  return name.replace(/At$/, "Ms").replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
}

function nameOf(column: string): string {
  return column.replace(/_ms$/, "_at").replace(/_[a-z]/g, (pair) => pair.slice(1).toUpperCase());
}

function translate(sql: string): { text: string; names: string[] } {
  const names: string[] = [];
  const text = sql.replace(TOKEN, (token) => {
    if (/^['"]|^::/.test(token)) return token;
    if (!token.startsWith(":")) return columnOf(token);
    const name = token.slice(1);
    return `$${names.indexOf(name) + 1 || names.push(name)}`;
  });
  return { text, names };
}

function bindable(value: Parameters[string]): unknown {
  if (typeof value === "string") return toStored(value);
  return Array.isArray(value) ? value.map(bindable) : value;
}

/**
 * Returns what runs our statements on a connection. None of them is named, since a pooler in transaction mode may send
 * each to another session.
 */
export function createRunner(): (client: ClientBase) => Run {
  const translated = new Map<string, ReturnType<typeof translate>>();

  return (client) =>
    async <Row>(sql: string, parameters: Parameters = {}) => {
      const statement = translated.get(sql) ?? translate(sql);
      translated.set(sql, statement);
      const values = statement.names.map((name) => bindable(parameters[name]));
      // Several statements at once give a list of results, and no rows.
      const { fields = [], rows = [] } = await client.query({
        text: statement.text,
        values,
        types: TYPES,
        rowMode: "array",
      });
      const names = fields.map(({ name }) => nameOf(name));
      return rows.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])) as Row);
    };
}
