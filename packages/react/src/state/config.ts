import type { Client } from "@eco-it/client";
import type { Output, Query } from "./queries.ts";
import { usePublicQuery } from "./queries.ts";

export type Config = Output<Client["api"]["auth"]["config"]["query"]>;

export function useConfigQuery(): Query<Config> {
  return usePublicQuery("config", ({ api }) => api.auth.config.query());
}

/**
 * Returns what this installation allows, or undefined until the server has answered. Nothing optional is offered before
 * then.
 */
export function useConfig(): Config | undefined {
  return useConfigQuery().data;
}

export function useFeature(...anyOf: string[]): boolean {
  return useConfig()?.features.some((name) => anyOf.includes(name)) ?? false;
}
