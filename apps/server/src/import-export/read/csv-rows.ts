import { pipeline } from "node:stream";
import { TABLE_COLUMNS } from "@eco-it/auth/internal";
import { CsvError, type InfoRecord, parse } from "csv-parse";
import { columnFor } from "../convert/columns.ts";
import { BROKEN_FIREBASE_ROW } from "../convert/firebase.ts";
import { faultAt } from "../faults.ts";
import { MAX_ROW_LENGTH, ROW_TOO_LONG } from "../limits.ts";
import { EMPTY_CELL, isAsExported, ROW_START, unescapeFormulas } from "../own-csv.ts";
import type { Header } from "./csv-header.ts";
import { countLineBreaks, type Row } from "./row.ts";

const IDENTITY_FIELDS: unknown[] = ["id", "email"];

/** Reads the cells of each row under one header. */
class RowReader {
  readonly #header: Header;
  readonly #isOwnCsv: boolean;
  readonly #emailIndex: number;
  readonly #identityIndexes: number[];

  constructor(header: Header) {
    const fields = header.names.map((name) => columnFor(name)?.field);
    this.#header = header;
    this.#isOwnCsv = TABLE_COLUMNS.every((name, index) => header.names[index] === name);
    this.#emailIndex = fields.indexOf("email");
    this.#identityIndexes = fields.flatMap((field, index) => (IDENTITY_FIELDS.includes(field) ? [index] : []));
  }

  read(line: number, cells: string[]): Row | null {
    const { names } = this.#header;
    const hasApostrophes = this.#hasApostrophes(cells);
    const values = cells.map((cell) => this.#valueOf(cell.trim(), hasApostrophes));
    if (values.every((value) => value === null)) return null;
    // Firebase does not quote a comma in a photo's URL, and the cells after it then shift among empty ones.
    if (this.#header.isImplied && cells.length !== names.length)
      return {
        line,
        fault: `it has ${cells.length} cells where the first row has ${names.length}. ${BROKEN_FIREBASE_ROW}`,
      };
    // A missing cell could be a ban, so a short row is refused like a long one.
    const isShort = cells.length <= names.findLastIndex(Boolean);
    if (isShort || values.slice(names.length).some(Boolean)) {
      return { line, fault: `it has ${cells.length} cells where the header has ${names.length}` };
    }
    const isVerbatim = this.#isOwnCsv && isAsExported(cells);
    if (this.#swallowsRows(cells, isVerbatim)) {
      const advice = this.#header.isImplied ? BROKEN_FIREBASE_ROW : "Remove it, or double it";
      return { line, fault: `a quote opens here and takes in the rows after it. ${advice}` };
    }
    const named = names.map((name, index) => [name || `column ${index + 1}`, values[index] ?? null]);
    return { line, isVerbatim, values: Object.fromEntries(named.filter(([, value], index) => names[index] || value)) };
  }

  /** Auth0 puts one before each text. Names do not count: one may have been edited since, or start with its own. */
  #hasApostrophes(cells: string[]): boolean {
    const texts = this.#identityIndexes.flatMap((index) => cells[index] || []);
    return texts.length > 0 && texts.every((text) => text.startsWith("'"));
  }

  #valueOf(text: string, hasApostrophes: boolean): string | null {
    if (hasApostrophes) return text.replace(/^'/, "") || null;
    // Spreadsheets keep a value as text with ="…".
    const kept = /^="(.*)"$/.exec(text)?.[1] ?? text;
    return EMPTY_CELL.test(kept) ? null : unescapeFormulas(kept, this.#isOwnCsv);
  }

  /** Two stray quotes make valid CSV of the rows between them. Such a row has later lines that are rows themselves. */
  #swallowsRows(cells: string[], isVerbatim: boolean): boolean {
    const { names, delimiter } = this.#header;
    if (!cells.some((cell) => /[\r\n]/.test(cell))) return false;
    const [firstLine = "", ...laterLines] = cells.join(delimiter).split(/[\r\n]+/);
    // A ban's reason may quote a row. After a stray quote, the first line would be a whole row too.
    if (isVerbatim && firstLine.split(delimiter).length <= names.findLastIndex(Boolean)) return false;
    return laterLines.some((text) => {
      if (isVerbatim && !ROW_START.test(text.replace(delimiter, ","))) return false;
      const parts = text.split(delimiter);
      const key = this.#emailIndex < 0 ? "@" : parts[this.#emailIndex];
      return parts.length > names.findLastIndex(Boolean) && Boolean(key?.includes("@"));
    });
  }
}

async function* after(length: number, chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let toSkip = length;
  let sinceLineBreak = 0;
  for await (const chunk of chunks) {
    // csv-parse limits the text of a row, but not its number of empty cells.
    sinceLineBreak = /[\r\n]/.test(chunk) ? 0 : sinceLineBreak + chunk.length;
    if (sinceLineBreak > MAX_ROW_LENGTH) throw new CsvError("CSV_MAX_RECORD_SIZE", "");
    if (toSkip < chunk.length) yield chunk.slice(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
  }
}

export async function* csvRows(chunks: AsyncIterable<string>, header: Header): AsyncGenerator<Row> {
  let nextLine = header.line + 1 + countLineBreaks(header.names.join(" "));
  const reader = new RowReader(header);
  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    skip_empty_lines: true,
    max_record_size: MAX_ROW_LENGTH,
    // Lines are counted as the parser goes, since it drops the rows it has buffered when it fails.
    on_record(cells: string[], { empty_lines: skipped }: InfoRecord): string[] {
      const line = nextLine + skipped;
      nextLine += 1 + countLineBreaks(cells.join(" "));
      return Object.assign(cells, { line });
    },
  });
  try {
    for await (const cells of pipeline(after(header.length, chunks), parser, () => {})) {
      const row = reader.read(cells.line, cells);
      if (row) yield row;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === "CSV_MAX_RECORD_SIZE" ? ROW_TOO_LONG : "a quote is left open or out of place";
    throw faultAt(nextLine + parser.info.empty_lines, header.isImplied ? BROKEN_FIREBASE_ROW : cause);
  }
}
