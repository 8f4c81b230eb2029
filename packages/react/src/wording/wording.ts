import { createContext, useContext } from "react";
import type { Messages } from "./en.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import type { Formats } from "./formats.ts";
import { formatsFor } from "./formats.ts";

export interface Wording {
  t: Messages;
  format: Formats;
}

export type Overrides<Texts> = {
  [Name in keyof Texts]?: Texts[Name] extends string | ((...values: never[]) => string)
    ? Texts[Name]
    : Overrides<Texts[Name]>;
};

function merged<Texts extends object>(texts: Texts, overrides: object = {}): Texts {
  const replaced = Object.entries(overrides).map(([name, text]) => [
    name,
    typeof text === "object" ? merged(Object(texts)[name] ?? {}, text ?? {}) : (text ?? Object(texts)[name]),
  ]);
  return { ...texts, ...Object.fromEntries(replaced) };
}

export function wordingFor(locale: string, messages?: Overrides<Messages>): Wording {
  return { t: merged(/^es\b/i.test(locale) ? es : en, messages), format: formatsFor(locale) };
}

export const WordingContext = createContext<Wording | null>(null);

export function useWording(): Wording {
  const wording = useContext(WordingContext);
  if (!wording) throw new Error("This needs the <AuthProvider> of @eco-it/react above it");
  return wording;
}
