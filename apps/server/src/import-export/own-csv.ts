import { TABLE_COLUMNS } from "@eco-it/auth/internal";

/** How every CSV export starts. Without the mark, Excel reads the accents in the machine's own code page. */
export const OWN_CSV_START = `\ufeff${TABLE_COLUMNS.join(",")}`;

const BOOLEAN_INDEX = TABLE_COLUMNS.indexOf("perfilCompleto");
const TIME_INDEX = TABLE_COLUMNS.indexOf("createdAt");

/**
 * Tells whether a row under our header is still as the export wrote it, so that its text needs no repair.
 * A spreadsheet that rounds numbers also rewrites `true` and `false`.
 */
export function isAsExported(cells: string[]): boolean {
  return /^(true|false)$/.test(cells[BOOLEAN_INDEX] ?? "") && /^\d{4}-.*\.\d{3}Z$/.test(cells[TIME_INDEX] ?? "");
}

/** The ways in which exporters write nothing. A surname "Null" is not one. */
export const EMPTY_CELL = /^(|null|NULL|\\N|undefined)$/;

// A spreadsheet runs a cell that starts with one of these signs. Where it splits on semicolons or tabs, a cell
// also starts after each of those, and quotes do not stop that. Text that already has an apostrophe there gets
// one more, so that taking one away always gives the text back.
const FORMULA = `'*[ "]*[=+\\-@＝＋－＠]`;
const BEFORE_FORMULA = new RegExp(`(^|[;\\t\\r\\n])(?=${FORMULA})`, "g");
const AT_START = new RegExp(`^'(?=${FORMULA}|'*(\\d|(null|NULL|\\\\N|undefined)$))`);
const FURTHER_ON = new RegExp(`([;\\t\\r\\n])'(?=${FORMULA})`, "g");

// A line of text that starts like one of our rows would pass for a row that a stray quote took in.
// It gets an apostrophe in the same way.
const ID_CELL = "(?:[0-9a-f]{24})?,";
export const ROW_START = new RegExp(`^${ID_CELL}`);
const BEFORE_ROW_START = new RegExp(`([\\r\\n])(?='*${ID_CELL})`, "g");
const MARKED_ROW_START = new RegExp(`([\\r\\n])'(?='*${ID_CELL})`, "g");

export function escapeFormulas(text: string): string {
  const escaped = text.replace(BEFORE_FORMULA, "$1'").replace(BEFORE_ROW_START, "$1'");
  const wouldBeMisread = /^'+\d/.test(text) || (text !== "" && EMPTY_CELL.test(text.replace(/^'+(?=.)/, "")));
  return wouldBeMisread ? `'${escaped}` : escaped;
}

/** Undoes `escapeFormulas`. Spreadsheets, too, put an apostrophe first to keep a value as text. */
export function unescapeFormulas(text: string, isOwnCsv: boolean): string {
  const restored = text.replace(AT_START, "");
  return isOwnCsv ? restored.replace(FURTHER_ON, "$1").replace(MARKED_ROW_START, "$1") : restored;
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
  const isPlainText = typeof value === "string" && /^\P{Cc}+$/u.test(value) && value === value.trim();
  const isBare = isPlainText && fromFieldCell(value) === value;
  return isBare ? value : JSON.stringify(value);
}
