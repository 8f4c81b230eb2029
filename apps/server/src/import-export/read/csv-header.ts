import { parse } from "csv-parse/sync";
import { isAccountTable } from "../convert/better-auth.ts";
import { columnFor } from "../convert/columns.ts";
import { BROKEN_FIREBASE_ROW, firebaseColumns, startsLikeFirebase } from "../convert/firebase.ts";
import { faultAt, quoted } from "../faults.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const MAX_LINES_ABOVE = 50;
const MAX_TITLE_CELLS = 4;

export interface Header {
  line: number;
  names: string[];
  delimiter: string;
  /** How many characters of the file come before the first row. */
  length: number;
  /** The file has none, and its names are Firebase's. */
  isImplied?: true;
}

function namesIn(text: string, delimiter: string): string[] {
  try {
    const [cells = []] = parse(text, { delimiter, trim: true, relax_quotes: true });
    return cells;
  } catch {
    return [];
  }
}

function countKnownColumns(names: string[], mayLackEmail: boolean): number {
  const fields = names.flatMap((name) => columnFor(name)?.field ?? []);
  return fields.includes("email") || ((mayLackEmail || isAccountTable(names)) && fields.includes("id"))
    ? fields.length
    : 0;
}

/** The line at `index`, with those after it that a quoted line break joins to it. */
function recordAt(lines: string[], index: number): string {
  let record = "";
  for (const line of lines.slice(index)) {
    record += line;
    if (record.split('"').length % 2 === 1) return record;
  }
  return lines[index] ?? "";
}

/** A longer line could be a header that we do not know, and a line with an address could be a user. */
function isTitle(line: string): boolean {
  return !line.includes("@") && line.split(/[,;\t|]/).filter((cell) => /\w/.test(cell)).length <= MAX_TITLE_CELLS;
}

/** Firebase writes no header, but a spreadsheet may have put a title or a `sep=` line above the first user. */
function findFirebaseStart(lines: string[]): Header | undefined {
  let length = 0;
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = firebaseColumns(namesIn(recordAt(lines, index), delimiter));
      if (names) return { line: index, names, delimiter, length, isImplied: true };
    }
    if (startsLikeFirebase(line)) throw faultAt(index + 1, BROKEN_FIREBASE_ROW);
    if (!isTitle(line)) return undefined;
    length += line.length;
  }
  return undefined;
}

/** The line and the delimiter that give the most columns we know. Lines above it are a title. */
export function findHeader(head: string, mayLackEmail: boolean): Header {
  const lines = head.split(/(?<=\n|\r(?!\n))/, MAX_LINES_ABOVE);
  let best: Header | undefined;
  let mostKnown = 0;
  let start = 0;
  for (const [index, line] of lines.entries()) {
    // The users have begun, and a later header must not turn them into a title.
    if (best && line.includes("@")) break;
    const text = recordAt(lines, index);
    for (const delimiter of DELIMITERS) {
      const names = namesIn(text, delimiter);
      const known = countKnownColumns(names, mayLackEmail);
      if (known <= mostKnown) continue;
      best = { line: index + 1, names, delimiter, length: start + text.length };
      mostKnown = known;
    }
    start += line.length;
  }
  const header = findFirebaseStart(best ? lines.slice(0, best.line - 1) : lines) ?? best;
  if (!header) throw new Error("it is neither JSON nor a CSV whose header has an email column");
  if (!header.isImplied) refuseRepeats(header);
  return header;
}

function refuseRepeats({ names, line }: Header): void {
  const known = names.filter(columnFor).map((name) => name.toLowerCase());
  const repeated = known.find((name, index) => known.indexOf(name) !== index);
  if (repeated) throw faultAt(line, `the header has ${quoted(repeated)} twice`);
}
