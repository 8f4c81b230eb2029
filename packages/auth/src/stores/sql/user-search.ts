import { searchKey } from "../../base/search-key.ts";
import { SEARCHED_FIELDS, searchTerms } from "../../parts/users/search.ts";
import type { Parameters } from "./database.ts";

/** One condition in two forms: the first is answered from the indexes of the search keys, and the second cannot be. */
export interface Search {
  byIndexes: string;
  byWalking: string;
  parameters: Parameters;
}

export function searchFor(q: string): Search {
  const { starts, fullNames } = searchTerms(q);
  const keys = [...new Set(starts.map(searchKey))];
  const parameters: Parameters = {};

  function bind(key: string): string {
    const name = `key${Object.keys(parameters).length}`;
    parameters[name] = key;
    return `:${name}`;
  }
  const startsWith = (key: string): string => `BETWEEN ${bind(key)} AND ${bind(`${key}\u{10FFFF}`)}`;

  const terms = [
    ...keys.map(startsWith).flatMap((range) => SEARCHED_FIELDS.map((name) => `${name}Key ${range}`)),
    ...fullNames.map(
      ([nombre, start]) => `nombreKey = ${bind(searchKey(nombre))} AND apellidoKey ${startsWith(searchKey(start))}`,
    ),
  ];
  const byIndexes = `(${terms.join(" OR ")})`;
  return { byIndexes, byWalking: byIndexes.replace(/(\w+Key) /g, "($1 || '') "), parameters };
}
