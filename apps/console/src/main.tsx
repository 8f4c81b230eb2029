import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import { queryClient } from "./api.ts";
import { noteArrival } from "./entry/return-to.tsx";
import { LanguageProvider } from "./i18n/language.tsx";
import { correctLanguageAfterProvider } from "./i18n/mail-language.ts";
import { App } from "./shell/app.tsx";
import { SITE } from "./site.ts";
import "@eco-it/react/styles.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/data.css";

noteArrival();
correctLanguageAfterProvider();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <LanguageProvider>
      <QueryClientProvider client={queryClient}>
        <Router base={SITE.base}>
          <App />
        </Router>
      </QueryClientProvider>
    </LanguageProvider>
  </StrictMode>,
);
