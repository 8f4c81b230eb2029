import { useQuery } from "@tanstack/react-query";
import type { inferOutput } from "@trpc/tanstack-react-query";
import { trpc } from "./api.ts";
import { SITE } from "./site.ts";

export type Config = inferOutput<typeof trpc.auth.config>;

const configQuery = trpc.auth.config.queryOptions(undefined, { staleTime: 60_000 });

/** What this installation allows. Undefined until the server has said, and nothing optional is offered before that. */
export function useConfig(): Config | undefined {
  return useQuery(configQuery).data;
}

export function useAppName(): string {
  const { data, isPending } = useQuery(configQuery);
  return SITE.appName ?? data?.appName ?? (isPending ? "" : "Eco-It Auth");
}

export function useFeature(...anyOf: string[]): boolean {
  return useConfig()?.features.some((name) => anyOf.includes(name)) ?? false;
}

/** Whether the server shows a user's ways in. */
export function useHasFactors(): boolean {
  return useFeature("totp", "passkeys", "linking");
}
