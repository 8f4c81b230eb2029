import { quoted, RowFault } from "../faults.ts";
import { type Cell, ignoreAdvice, normalizeWord } from "./columns.ts";

const EXTENDED_JSON_KEYS = ["$oid", "$date", "$numberInt", "$numberLong", "$numberDouble", "$numberDecimal"];

/** How a spreadsheet writes a long number. */
export const EXPONENT = /^\d([.,]\d+)?E\+\d+$/i;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The plain value inside MongoDB's Extended JSON, such as `{"$date":{"$numberLong":"0"}}`. */
export function unwrap(value: unknown): unknown {
  const key = isRecord(value) && EXTENDED_JSON_KEYS.find((name) => name in value);
  return key ? unwrap(value[key]) : value;
}

export function badValue({ name, value }: Cell, cause: string): RowFault {
  return new RowFault(`${name} ${quoted(value)} ${cause}`);
}

export function readText(cell: Cell | undefined): string | undefined {
  const value = unwrap(cell?.value);
  if (!cell || value === null || value === undefined) return undefined;
  if (typeof value === "object") throw new RowFault(`${cell.name} is a list or an object, where text is expected`);
  const text = String(value).trim();
  if ((cell.isVerbatim ? /[\0\p{Cs}]/u : /[\0\p{Cs}\ufffd]/u).test(text))
    throw new RowFault(`${cell.name} has a broken character. Export the file again as UTF-8`);
  return text || undefined;
}

/** Text made of digits, which spreadsheets and JSON turn into numbers and round. */
export function readDigits(cell: Cell | undefined): string | undefined {
  const text = readText(cell);
  if (!cell || !text) return undefined;
  if (cell.isVerbatim) return text;
  const [, first, decimals = "", exponent] = /^(\d)[.,](\d{1,14})E\+(\d+)$/i.exec(text) ?? [];
  // An exponent that has a digit for every place has lost none.
  if (first && decimals.length === Number(exponent)) return first + decimals;
  if (/^\d{1,3}(,\d{3}){1,4}$/.test(text)) return text.replaceAll(",", "");
  const isUnsafe = typeof cell.value === "number" && !Number.isSafeInteger(cell.value);
  // A spreadsheet keeps 15 digits and writes zeros for the rest.
  if (isUnsafe || EXPONENT.test(text) || /^\d{15}0{6}$/.test(text)) {
    throw badValue(cell, "was rounded as a number and has lost digits. Export it again with that column as text");
  }
  return text.replace(/^(\d+)[.,]0{1,2}$/, "$1");
}

export function readInteger(cell: Cell | undefined): number | undefined {
  const text = readText(cell);
  if (!cell || !text) return undefined;
  if (!/^\d{1,9}([.,]0{1,2})?$/.test(text)) throw badValue(cell, "is not a whole number");
  return Number.parseInt(text, 10);
}

/** `words` lists, for each choice, the ways of writing it. */
export function readChoice<Choice extends string>(
  cell: Cell | undefined,
  words: Record<Choice, string[]>,
): Choice | undefined {
  const text = readText(cell);
  if (!cell || !text) return undefined;
  if (Object.hasOwn(words, text)) return text as Choice;
  const word = normalizeWord(text);
  const choices = Object.keys(words) as Choice[];
  const choice = choices.find((name) => name === word || words[name].includes(word));
  if (!choice)
    throw badValue(
      cell,
      `is not one of: ${choices.join(", ")}. If the column means something else, ${ignoreAdvice(cell.name)}`,
    );
  return choice;
}

const BOOLEAN_WORDS = {
  true: ["t", "1", "yes", "y", "verdadero", "si", "s", "x", "wahr", "vrai"],
  false: ["f", "0", "no", "n", "falso", "falsch", "faux"],
};

export function readBoolean(cell: Cell | undefined): boolean | undefined {
  const choice = readChoice(cell, BOOLEAN_WORDS);
  return choice && choice === "true";
}

/** A list or an object, which a CSV holds as JSON text. */
export function readJson(cell: Cell | undefined): unknown {
  if (typeof cell?.value !== "string") return cell?.value;
  try {
    return JSON.parse(cell.value);
  } catch {
    throw new RowFault(`${cell.name} is not valid JSON`);
  }
}
