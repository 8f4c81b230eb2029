import { type AppRouter, createClient } from "@eco-it/client";
import { mayPass } from "@eco-it/react/parts";
import { QueryClient } from "@tanstack/react-query";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { currentLanguage } from "./i18n/current-language.ts";
import { SITE } from "./site.ts";

/** The server writes mails in this language. The client's own `locale` is fixed, so it could not follow the switch. */
const fetchInLanguage: typeof fetch = (input, init) => {
  const headers = new Headers(init?.headers ?? (input instanceof Request ? input.headers : undefined));
  headers.set("Accept-Language", currentLanguage());
  return fetch(input, { ...init, headers });
};

export const client = createClient({ url: SITE.api, mode: "cookie", fetch: fetchInLanguage });

export const queryClient: QueryClient = new QueryClient({
  // "always" makes a call fail with a message when the browser is offline, instead of waiting in silence.
  defaultOptions: {
    queries: { networkMode: "always", retry: (failures, error) => failures < 1 && mayPass(error) },
  },
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client: client.api, queryClient });

// What one user was allowed to see must not be shown to the next.
let cachedFor: string | undefined;
client.on("change", ({ user }) => {
  if (user?.id !== cachedFor) queryClient.removeQueries();
  cachedFor = user?.id;
});
