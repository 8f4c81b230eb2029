import { searchKey } from "../../base/search-key.ts";
import { SEARCHED_FIELDS, searchTerms } from "../../parts/users/search.ts";
import type { WordSearch } from "../../parts/users/word-search.ts";
import type { Parameters, Statement } from "./database.ts";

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

const WORDS_OF_USER = `replace(replace(
  ' ' || coalesce(nombreKey, '') || ' ' || coalesce(apellidoKey, '') || ' ' || emailKey, '-', ' '), 'ı', 'i')`;

function escapeLike(text: string): string {
  return text.replace(/[!%_]/g, "!$&");
}

export function wordCondition(search: WordSearch): Statement {
  const [text, joiner, patterns] =
    "words" in search
      ? [WORDS_OF_USER, " AND ", search.words.map((word) => `% ${escapeLike(word)}%`)]
      : ["emailKey", " OR ", search.domains.map((domain) => `%@${escapeLike(domain)}${search.isWhole ? "" : "%"}`)];
  const terms = patterns.map((_pattern, index) => `${text} LIKE :word${index} ESCAPE '!'`);
  return [
    `(${terms.join(joiner) || "1 = 0"})`,
    Object.fromEntries(patterns.map((pattern, index) => [`word${index}`, pattern])),
  ];
}
