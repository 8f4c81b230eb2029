import { useConfigQuery } from "@eco-it/react/parts";
import { SITE } from "./site.ts";

export function useAppName(): string {
  const { data, error } = useConfigQuery();
  return SITE.appName ?? data?.appName ?? (data || error ? "Eco-It Auth" : "");
}
