import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { inferOutput } from "@trpc/tanstack-react-query";
import { trpc } from "../api.ts";
import { useHasFactors } from "../config.ts";

export type Overview = inferOutput<typeof trpc.user.security>;

/** The signed-in user's ways in. It stays pending where the server does not show them. */
export function useOverview(): UseQueryResult<Overview, unknown> {
  return useQuery(trpc.user.security.queryOptions(undefined, { enabled: useHasFactors() }));
}
