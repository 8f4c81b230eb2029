import { recall, remember } from "@eco-it/react/parts";

export type Language = "es" | "en";

function isLanguage(code: string | null): code is Language {
  return code === "es" || code === "en";
}

function languageFor(chosen: string | null): Language {
  return [chosen, ...navigator.languages.map((tag) => tag.slice(0, 2))].find(isLanguage) ?? "en";
}

// This lives outside React, because the client makes calls before the first render.
let current = languageFor(recall("localStorage", "language"));

export function currentLanguage(): Language {
  return current;
}

export function chooseLanguage(code: string): Language {
  remember("localStorage", "language", code);
  current = languageFor(code);
  return current;
}

/** Whether the user has switched the page to a language other than the browser's. */
export function differsFromBrowser(): boolean {
  return !navigator.language.startsWith(current);
}
