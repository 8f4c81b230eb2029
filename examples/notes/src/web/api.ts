import { createClient } from "@eco-it/client";
import { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpSubscriptionLink, splitLink } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { Router } from "../server/router.ts";

// In cookie mode the app and the console share one sign-in, and the browser sends it with subscriptions too.
export const client = createClient({ url: "/api", mode: "cookie", locale: "en" });
export const queryClient = new QueryClient();

const link = splitLink<Router>({
  condition: ({ type }) => type === "subscription",
  true: httpSubscriptionLink({ url: "/trpc" }),
  false: httpBatchLink({ url: "/trpc", fetch: client.fetch }),
});
export const trpc = createTRPCOptionsProxy<Router>({
  client: createTRPCClient<Router>({ links: [link] }),
  queryClient,
});

// What one user loaded must not be shown to the next.
let cachedFor: string | undefined;
client.on("change", ({ user }) => {
  if (user?.id !== cachedFor) queryClient.clear();
  cachedFor = user?.id;
});
