import type { Client } from "@eco-it/client";
import { AuthProvider as ClientProvider } from "@eco-it/client/react";
import type { ReactElement, ReactNode } from "react";
import { useEffect, useMemo } from "react";
import { noteProviderReturn } from "./entry/provider-visit.ts";
import { Queries, QueriesContext } from "./state/queries.ts";
import { forgetPrivate } from "./state/remembered.ts";
import type { Messages } from "./wording/en.ts";
import type { Overrides } from "./wording/wording.ts";
import { WordingContext, wordingFor } from "./wording/wording.ts";

interface AuthProviderProps {
  client: Client;
  /** A language tag such as `"es"` or `"en-GB"`. Spanish and English are built in, and any other starts from English. */
  locale?: string;
  /** Replaces any of the texts. */
  messages?: Overrides<Messages>;
  children?: ReactNode;
}

/**
 * Gives the client and the language to the components and hooks below it.
 *
 * @example
 * <AuthProvider client={client} locale="en"><SignIn /></AuthProvider>
 */
export function AuthProvider({ client, locale = "en", messages, children }: AuthProviderProps): ReactElement {
  const queries = useMemo(() => new Queries(client), [client]);
  const wording = useMemo(() => wordingFor(locale, messages), [locale, messages]);

  useEffect(() => {
    // In cookie mode a provider's sign-in is over before the page loads, and no sign-in screen may be there to tidy up.
    noteProviderReturn(client);
    const refreshIfShown = (): void => void (document.hidden || queries.refresh());
    document.addEventListener("visibilitychange", refreshIfShown);
    const stop = client.on("change", ({ status }) => status === "signed-out" && forgetPrivate());
    return () => {
      stop();
      document.removeEventListener("visibilitychange", refreshIfShown);
    };
  }, [client, queries]);

  return (
    <ClientProvider client={client}>
      <QueriesContext.Provider value={queries}>
        <WordingContext.Provider value={wording}>{children}</WordingContext.Provider>
      </QueriesContext.Provider>
    </ClientProvider>
  );
}
