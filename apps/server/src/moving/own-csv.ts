import { ownKeys } from "@eco-it/auth/internal";

export const OWN_CSV_COLUMNS = [...Object.keys(ownKeys.shape).filter((name) => name !== "_id"), "importedId"];

/** The ways in which exporters write nothing. A surname "Null" is not one. */
export const NOTHING = /^(|null|NULL|\\N|undefined)$/;

// A spreadsheet runs a cell that starts with one of these signs. Where it splits on semicolons or tabs, a cell
// also starts after each of those, and quotes do not stop that. Text that already has an apostrophe there gets
// one more, so that taking one away always gives the text back.
const FORMULA = `'*[ "]*[=+\\-@＝＋－＠]`;
const BEFORE_FORMULA = new RegExp(`(^|[;\\t\\r\\n])(?=${FORMULA})`, "g");
const AT_START = new RegExp(`^'(?=${FORMULA}|'*(\\d|(null|NULL|\\\\N|undefined)$))`);
const FURTHER_ON = new RegExp(`([;\\t\\r\\n])'(?=${FORMULA})`, "g");

export function defuseFormulas(text: string): string {
  const defused = text.replace(BEFORE_FORMULA, "$1'");
  const wouldBeMisread = /^'+\d/.test(text) || (text !== "" && NOTHING.test(text.replace(/^'+(?=.)/, "")));
  return wouldBeMisread ? `'${defused}` : defused;
}

/** Undoes `defuseFormulas`. Spreadsheets, too, put an apostrophe first to keep a value as text. */
export function restoreFormulas(text: string, isOwnCsv: boolean): string {
  const restored = text.replace(AT_START, "");
  return isOwnCsv ? restored.replace(FURTHER_ON, "$1") : restored;
}

/** A field's value is its JSON, or its bare text where that is not JSON too. */
export function fromFieldCell(cell: string): unknown {
  try {
    return JSON.parse(cell);
  } catch {
    return cell;
  }
}

export function toFieldCell(value: unknown): string | undefined {
  const isBare = typeof value === "string" && value !== "" && value === value.trim() && fromFieldCell(value) === value;
  return isBare ? value : JSON.stringify(value);
}
