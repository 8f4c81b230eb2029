export interface Formats {
  number(value: number): string;
  /** In the browser's time zone, like `dateTime`. */
  date(iso: string): string;
  dateTime(iso: string): string;
  /** A `YYYY-MM-DD` day, which has no time zone. */
  day(day: string): string;
  /** Rounded up, since it tells how long to wait. */
  duration(seconds: number): string;
}

const UNITS = [
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

export function formatsFor(locale: string): Formats {
  function dates(options: Intl.DateTimeFormatOptions): (iso: string) => string {
    const format = new Intl.DateTimeFormat(locale, options);
    return (iso) => format.format(new Date(iso));
  }
  return {
    number: new Intl.NumberFormat(locale).format,
    date: dates({ dateStyle: "medium" }),
    dateTime: dates({ dateStyle: "medium", timeStyle: "short" }),
    day: dates({ month: "short", day: "numeric", timeZone: "UTC" }),
    duration(seconds) {
      const [unit, size] = UNITS.find(([, length]) => seconds >= 2 * length) ?? UNITS[2];
      return Math.ceil(seconds / size).toLocaleString(locale, { style: "unit", unit, unitDisplay: "long" });
    },
  };
}
