import { en } from "./en.ts";
import { es } from "./es.ts";

export type Messages = typeof es;

/** Names a message. Whoever answers the request words it, by giving it a catalogue. */
export type Phrase = (messages: Messages) => string;

export const DEFAULT_MESSAGES: Messages = es;

export const LANGUAGES = ["es", "en"] as const;
export type Language = (typeof LANGUAGES)[number];

export const LOCALES = [...LANGUAGES, "auto"] as const;
type Locale = (typeof LOCALES)[number];

/** The language of ours that an Accept-Language header prefers, if it names one. */
export function languageIn(acceptLanguage = ""): Language | undefined {
  let best: { language?: Language; weight: number } = { weight: 0 };
  for (const [, language, weight = 1] of acceptLanguage
    .toLowerCase()
    .matchAll(/(?:^|,)\s*(es|en)(?:-[\w-]+)?\s*(?:;\s*q=([\d.]+))?\s*(?=,|$)/g)) {
    if (Number(weight) > best.weight) best = { language: language === "en" ? "en" : "es", weight: Number(weight) };
  }
  return best.language;
}

/** The catalogue for a setting. `auto` takes the one that an Accept-Language header prefers, and else Spanish. */
export function messagesFor(locale: Locale, acceptLanguage?: string): Messages {
  return (locale === "auto" ? languageIn(acceptLanguage) : locale) === "en" ? en : es;
}
