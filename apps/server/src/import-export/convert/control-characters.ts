import type { Person } from "./person.ts";

const ON_ONE_LINE = /\p{Cc}+/gu;
const BESIDES_LINE_BREAKS = /[^\P{Cc}\t\n\r]+/gu;

/** These are the characters that the API refuses in each text. */
const FORBIDDEN = [
  ["nombre", ON_ONE_LINE],
  ["apellido", ON_ONE_LINE],
  ["telefono", ON_ONE_LINE],
  ["banReason", BESIDES_LINE_BREAKS],
] as const;

/** Users wrote these texts themselves, so a control character becomes a space and does not stop the import. */
export function replaceControlCharacters(person: Person): void {
  for (const [field, forbidden] of FORBIDDEN) {
    const text = person.given[field];
    const cleaned = text?.replace(forbidden, " ");
    if (cleaned === text || cleaned === undefined) continue;
    person.given[field] = cleaned.trim() || undefined;
    person.hadControlCharacters = true;
  }
}
