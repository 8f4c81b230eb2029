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
  /** Pass the client that `createClient` of `@eco-it/client` returned. */
  client: Client;
  /**
   * This is a language tag such as `"es"` or `"en-GB"`. Spanish and English are built in. Any other language starts
   * from the English texts.
   */
  locale?: string;
  /** Replaces any of the texts. */
  messages?: Overrides<Messages>;
  /** The components and hooks work anywhere among these children. */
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
    // In cookie mode a provider's sign-in is complete before the page loads, so no sign-in screen may be there to clean
    // the URL.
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
