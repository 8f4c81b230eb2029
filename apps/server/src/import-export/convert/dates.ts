import { IMPORT_LIMITS } from "@eco-it/auth/internal";
import type { Cell } from "./columns.ts";
import { badValue, isRecord, readText } from "./values.ts";

const ADVICE = "Write it as YYYY-MM-DD";
const MONTHS = ["jan ene", "feb", "mar", "apr abr", "may", "jun", "jul", "aug ago", "sep set", "oct", "nov", "dec dic"];

/** Spreadsheets count days from 1899-12-30. */
const SERIAL_OF_EPOCH = 25_569;

const TIME =
  /[T\s](?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?\s?(?:(?<half>[ap])\.?\s?m\.?)?\s?(?:Z|UTC|GMT)?(?:(?<sign>[+-])(?<zoneHours>\d\d):?(?<zoneMinutes>\d\d)?(?:\sUTC|\s\(.*\))?)?$/i;

/** What most exports hold, and `Date` reads several times as fast as the rules below. */
const CANONICAL = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{3})?Z$/;

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The order of day and month in a column, where one is known. */
export type DateOrderOf = (column: string) => DateOrder | undefined;

const NUMERIC_DAY = /^(\d+)([-/.])(\d\d?)\2(\d+),?$/;

type Day = [year: number, month: number, day: number];

/** Milliseconds from midnight UTC. A time that names no zone is taken as UTC. */
function timeOfDay(parts: Record<string, string | undefined>): number {
  const { hour, minute, second = 0, fraction = 0, half, sign, zoneHours = 0, zoneMinutes = 0 } = parts;
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return Number.NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const milliseconds = Number(`${fraction}00`.slice(0, 3));
  return ((hours * 60 + Number(minute) - zone) * 60 + Number(second)) * 1000 + milliseconds;
}

/** "15 ene 2024", "January 15, 2024", "Mon Jan 15 2024". The last word that names a month counts: "mar" is also a weekday. */
function dayWithNamedMonth(text: string): Day | null {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const month = words
    .map((word) => MONTHS.findIndex((names) => names.includes(word.slice(0, 3))) + 1)
    .findLast(Boolean);
  const numbers = text.match(/\d+/g) ?? [];
  const year = numbers.find((number) => number.length === 4);
  const day = numbers.find((number) => number.length <= 2);
  return month && year && day && numbers.length === 2 ? [Number(year), month, Number(day)] : null;
}

function dayPart(text: string): string {
  return text.slice(0, TIME.exec(text)?.index).trim();
}

/** The order that a date shows by itself, as 25/12/2099 does. */
export function orderShownBy(value: unknown): DateOrder | undefined {
  const [, first = "", , second, year] =
    (typeof value === "string" && value.length <= 100 && NUMERIC_DAY.exec(dayPart(value))) || [];
  const [a, b] = [Number(first), Number(second)];
  if (first.length > 2 || year?.length !== 4 || Math.min(a, b) > 12 || Math.max(a, b) <= 12) return undefined;
  return a > 12 ? "dmy" : "mdy";
}

function readDay(cell: Cell, text: string, orderOf: DateOrderOf): Day | null {
  const [, first = "", separator, second = "", third = ""] = NUMERIC_DAY.exec(text) ?? [];
  if (!separator) return dayWithNamedMonth(text);
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  if (first.length === 4) return [a, b, c];
  if (third.length !== 4) throw badValue(cell, `is ambiguous: its year has no century. ${ADVICE}`);
  const [shown, ofColumn] = [orderShownBy(text), orderOf(cell.name)];
  if (shown && ofColumn && shown !== ofColumn) {
    throw badValue(
      cell,
      `contradicts its column, where the ${ofColumn === "dmy" ? "day" : "month"} comes first. ${ADVICE}`,
    );
  }
  // No country that writes dots puts the month first.
  const order = shown ?? ofColumn ?? (a === b || a > 12 || separator === "." ? "dmy" : undefined);
  if (!order)
    throw badValue(cell, `is ambiguous: the day could be ${a} or ${b}. ${ADVICE}, or pass --date-order dmy or mdy`);
  return order === "dmy" ? [c, b, a] : [c, a, b];
}

function fromCalendar(cell: Cell, text: string, orderOf: DateOrderOf): number {
  const time = TIME.exec(text);
  const day = readDay(cell, dayPart(text), orderOf);
  if (!day) return Number.NaN;
  const midnight = new Date(Date.UTC(day[0], day[1] - 1, day[2]));
  // Date.UTC would turn 31 February into a day of March.
  if (midnight.getUTCMonth() !== day[1] - 1 || midnight.getUTCFullYear() !== day[0]) return Number.NaN;
  return midnight.getTime() + (time?.groups ? timeOfDay(time.groups) : 0);
}

function toMilliseconds(cell: Cell, text: string, orderOf: DateOrderOf): number {
  const asWritten = CANONICAL.test(text) && new Date(text);
  // The day is compared, since Date turns 31 February into a day of March.
  if (asWritten && asWritten.getUTCDate() === Number(text.slice(8, 10))) return asWritten.getTime();
  const isMongoDate = isRecord(cell.value) && "$date" in cell.value;
  if (/^\d{13}$/.test(text) || (isMongoDate && /^-?\d+$/.test(text))) return Number(text);
  // A spreadsheet may give Firebase's milliseconds a decimal or thousands separators.
  if (/^\d{13}[.,]0{1,2}$|^\d([,.\s]\d{3}){4}$/.test(text)) return Number(text.replace(/\D/g, "").slice(0, 13));
  // Ten digits that start like a year and a month may be YYYYMMDDHH.
  if (/^(?!20\d\d[01])\d{10}(\.\d+)?$/.test(text)) return Math.round(Number(text) * 1000);
  if (/^\d{5}([.,]\d+)?$/.test(text))
    return Math.round((Number(text.replace(",", ".")) - SERIAL_OF_EPOCH) * 86_400) * 1000;
  if (/^infinity$/i.test(text)) return IMPORT_LIMITS.latestDate.getTime();
  return text.length > 100 ? Number.NaN : fromCalendar(cell, text.replace(/^ISODate\("(.*)"\)$/, "$1"), orderOf);
}

export function readDate(cell: Cell | undefined, orderOf: DateOrderOf): Date | undefined {
  const text = readText(cell);
  if (!cell || !text) return undefined;
  const milliseconds = toMilliseconds(cell, text, orderOf);
  if (!(milliseconds >= 0)) throw badValue(cell, `is not a date from 1970 on. ${ADVICE}`);
  return new Date(Math.min(milliseconds, IMPORT_LIMITS.latestDate.getTime()));
}
