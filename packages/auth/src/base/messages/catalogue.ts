import { en } from "./en.ts";
import { es } from "./es.ts";

export type Messages = typeof es;

/** Names a message. Whoever answers the request words it, by giving it a catalogue. */
export type Phrase = (messages: Messages) => string;

export const DEFAULT_MESSAGES: Messages = es;

export const LOCALES = ["es", "en", "auto"] as const;
type Locale = (typeof LOCALES)[number];

/** The catalogue for a setting. `auto` takes the one that an Accept-Language header prefers, and else Spanish. */
export function messagesFor(locale: Locale, acceptLanguage = ""): Messages {
  if (locale !== "auto") return locale === "en" ? en : es;
  let best = { messages: es, weight: 0 };
  for (const [, language, weight = 1] of acceptLanguage
    .toLowerCase()
    .matchAll(/(?:^|,)\s*(es|en)(?:-[\w-]+)?\s*(?:;\s*q=([\d.]+))?\s*(?=,|$)/g)) {
    if (Number(weight) > best.weight) best = { messages: language === "en" ? en : es, weight: Number(weight) };
  }
  return best.messages;
}
