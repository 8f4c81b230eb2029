import { AuthProvider } from "@eco-it/react";
import { type Wording as SharedWording, useWording as useSharedWording } from "@eco-it/react/parts";
import type { ReactElement, ReactNode } from "react";
import { createContext, useContext, useEffect, useMemo, useState } from "react";
import { client } from "../api.ts";
import type { Language } from "./current-language.ts";
import { chooseLanguage, currentLanguage } from "./current-language.ts";
import type { ConsoleMessages } from "./en.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import { tellServerTheLanguage } from "./mail-language.ts";

const MESSAGES = { es, en };

/** The texts of `@eco-it/react`, with those of the console's own pages beside them. */
export interface Wording extends SharedWording {
  t: SharedWording["t"] & ConsoleMessages;
}

const LanguageContext = createContext<{ language: Language; choose(language: string): void }>({
  language: "en",
  choose() {},
});

/** Provides the client too, since `AuthProvider` takes the language. */
export function LanguageProvider({ children }: { children: ReactNode }): ReactElement {
  const [language, setLanguage] = useState(currentLanguage);

  function choose(code: string): void {
    setLanguage(chooseLanguage(code));
    tellServerTheLanguage();
  }

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  // The browser's regional form of the language decides how dates and numbers look.
  const locale =
    navigator.languages.find((tag) => /^\w\w(-[A-Z]{2})?$/.test(tag) && tag.startsWith(language)) ?? language;
  return (
    <LanguageContext value={{ language, choose }}>
      <AuthProvider client={client} locale={locale}>
        {children}
      </AuthProvider>
    </LanguageContext>
  );
}

export function useWording(): Wording {
  const { t, format } = useSharedWording();
  const { language } = useContext(LanguageContext);
  return useMemo(() => ({ t: { ...t, ...MESSAGES[language] }, format }), [t, format, language]);
}

export function LanguageSwitch(): ReactElement {
  const { language, choose } = useContext(LanguageContext);
  return (
    <select
      className="language"
      aria-label={useWording().t.language}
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
