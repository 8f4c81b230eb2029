import { AuthError } from "@eco-it/auth";
import { describeError, type FirebaseSettings, FORMAT_KEY, readExportRecord } from "@eco-it/auth/internal";
import { takeFields } from "./convert/app-fields.ts";
import { fromAccountTable } from "./convert/better-auth.ts";
import { ColumnMapper, type Field } from "./convert/columns.ts";
import { replaceControlCharacters } from "./convert/control-characters.ts";
import { type DateOrder, type DateOrderOf, orderShownBy } from "./convert/dates.ts";
import { fromFirebase } from "./convert/firebase.ts";
import type { Entry, Person } from "./convert/person.ts";
import { toPerson } from "./convert/to-person.ts";
import { faultAt, RowFault } from "./faults.ts";
import { MAX_ROWS } from "./limits.ts";
import type { Row } from "./read/row.ts";
import { openSource, type Source } from "./read/source.ts";

export interface ReadOptions {
  encoding?: string;
  ignoreColumn?: string[];
  dateOrder?: DateOrder;
}

interface FileOptions extends ReadOptions {
  now: Date;
  isOneOfSeveral: boolean;
  fieldNames: string[];
  firebase?: FirebaseSettings;
}

export function nothingImported(files: string, error: unknown): Error {
  return error instanceof AuthError ? error : new Error(`Nothing was imported from ${files}: ${describeError(error)}`);
}

/** One file of an import, as the people in it. */
export class UserFile {
  readonly name: string;
  rowCount = 0;
  readonly #source: Source;
  readonly #columns: ColumnMapper;
  readonly #options: FileOptions;
  #isOwnExport = false;
  #dateOrders: Map<string, DateOrder> | undefined;

  private constructor(name: string, source: Source, options: FileOptions) {
    this.name = name;
    this.#source = source;
    this.#columns = new ColumnMapper(options.ignoreColumn);
    this.#options = options;
  }

  static async open(name: string, options: FileOptions): Promise<UserFile> {
    const source = await openSource(name, { encoding: options.encoding, mayLackEmail: options.isOneOfSeveral }).catch(
      (error: unknown) => Promise.reject(nothingImported(name, error)),
    );
    return new UserFile(name, source, options);
  }

  get description(): string {
    return this.#source.description;
  }

  get unusedColumns(): string[] {
    return this.#columns.unused;
  }

  canCarry(fields: Field[]): boolean {
    return this.#isOwnExport || fields.some((field) => this.#columns.seen.has(field));
  }

  async *entries(): AsyncGenerator<Entry> {
    this.rowCount = 0;
    try {
      for await (const row of this.#source.rows()) {
        if (++this.rowCount > MAX_ROWS) throw faultAt(row.line, `the file has over ${MAX_ROWS} rows. Split it`);
        let isOrderAsked = false;
        const read = (): Entry =>
          this.#toEntry(row, (column) => {
            isOrderAsked = true;
            return this.#options.dateOrder ?? this.#dateOrders?.get(column);
          });
        const entry = read();
        const needsSurvey = isOrderAsked && !this.#options.dateOrder && !this.#dateOrders;
        if (needsSurvey) this.#dateOrders = await this.#surveyDates();
        yield needsSurvey ? read() : entry;
      }
    } catch (error) {
      throw nothingImported(this.name, error);
    }
  }

  #toEntry(row: Row, orderOf: DateOrderOf): Entry {
    const location = this.#options.isOneOfSeveral ? `${this.name}, line ${row.line}` : row.line;
    if ("fault" in row) return { location, fault: row.fault };
    try {
      // In our own CSV, a column such as `localId` is a field of the app.
      if (row.isVerbatim) return { location, person: this.#toPerson(row.values, orderOf, true) };
      if (FORMAT_KEY in row.values) return { location, person: this.#fromOwnExport(row.values) };
      const { firebase, isOneOfSeveral } = this.#options;
      const { values, isPart, otherLinks, isFromFirebase } = fromFirebase(row.values, firebase) ??
        fromAccountTable(row.values, isOneOfSeveral) ?? { values: row.values };
      const person = this.#toPerson(values, orderOf, false);
      return { location, person: Object.assign(person, { isPart, otherLinks, isFromFirebase }) };
    } catch (error) {
      if (error instanceof RowFault) return { location, fault: error.message };
      throw error;
    }
  }

  #toPerson(values: Record<string, unknown>, orderOf: DateOrderOf, isVerbatim: boolean): Person {
    const { fields, rest } = takeFields(values, this.#options.fieldNames, Boolean(this.#source.isCsv));
    const person = toPerson(this.#columns.map(rest, isVerbatim), rest, orderOf, this.#options.now);
    person.given.fields = fields;
    if (!isVerbatim) replaceControlCharacters(person);
    return person;
  }

  #fromOwnExport(values: Record<string, unknown>): Person {
    this.#isOwnExport = true;
    const read = readExportRecord(values);
    if ("fault" in read) throw new RowFault(read.fault);
    const given = read.account;
    return { given, sourceId: given.id, isExact: true };
  }

  /** The first clear date of each column settles its order. This costs a reading, so it waits for a date that needs it. */
  async #surveyDates(): Promise<Map<string, DateOrder>> {
    const orders = new Map<string, DateOrder>();
    for await (const row of this.#source.rows()) {
      for (const [column, value] of Object.entries("values" in row ? row.values : {})) {
        const order = orders.get(column) ?? orderShownBy(value);
        if (order) orders.set(column, order);
      }
    }
    return orders;
  }
}
