import { createContext, type ReactElement, type ReactNode, use, useEffect, useMemo, useState } from "react";
import { chooseLanguage, currentLanguage, type Language } from "./current-language.ts";
import { en, type Messages } from "./en.ts";
import { es } from "./es.ts";
import { type Formats, formatsFor } from "./formats.ts";
import { tellServerTheLanguage } from "./mail-language.ts";

const MESSAGES = { es, en };

export interface Wording {
  t: Messages;
  format: Formats;
}

const LanguageContext = createContext<(Wording & { language: Language; choose(language: string): void }) | null>(null);

export function LanguageProvider({ children }: { children: ReactNode }): ReactElement {
  const [language, setLanguage] = useState(currentLanguage);
  function choose(code: string): void {
    setLanguage(chooseLanguage(code));
    tellServerTheLanguage();
  }
  // The browser's regional form of the language decides how dates and numbers look.
  const format = useMemo(
    () =>
      formatsFor(
        navigator.languages.find((tag) => /^\w\w(-[A-Z]{2})?$/.test(tag) && tag.startsWith(language)) ?? language,
      ),
    [language],
  );
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return <LanguageContext value={{ t: MESSAGES[language], format, language, choose }}>{children}</LanguageContext>;
}

export function useWording(): Wording & { language: Language; choose(language: string): void } {
  const wording = use(LanguageContext);
  if (!wording) throw new Error("useWording needs a <LanguageProvider> above it");
  return wording;
}

export function LanguageSwitch(): ReactElement {
  const { t, language, choose } = useWording();
  return (
    <select
      className="language"
      aria-label={t.language}
      value={language}
      onChange={(event) => choose(event.target.value)}
    >
      <option value="es" lang="es">
        Español
      </option>
      <option value="en" lang="en">
        English
      </option>
    </select>
  );
}
