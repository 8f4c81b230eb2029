/** Something wrong with one row. The other rows are still checked. */
export class RowFault extends Error {}

/** A fault after which the rest of the file cannot be read. */
export function faultAt(line: number, cause: string): Error {
  return new Error(`line ${line}: ${cause}`);
}

export function quoted(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Where a row stands: its line, or its file and line where there are several files. */
export type RowLocation = number | string;

export function describeLocation(location: RowLocation): string {
  return typeof location === "number" ? `line ${location}` : location;
}
