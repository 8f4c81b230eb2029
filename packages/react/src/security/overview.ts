import type { Client } from "@eco-it/client";
import { useFeature } from "../state/config.ts";
import type { Output, Query } from "../state/queries.ts";
import { useOwnQuery } from "../state/queries.ts";

export type Overview = Output<Client["api"]["user"]["security"]["query"]>;

/** Whether the server shows a user's sign-in methods. */
export function useHasFactors(): boolean {
  return useFeature("totp", "passkeys", "linking");
}

export function useHasSecurityPage(): boolean {
  return useFeature("totp", "passkeys", "linking", "devices", "email-change");
}

/** The signed-in user's sign-in methods. It stays empty where the server does not show them. */
export function useOverview(): Query<Overview> {
  return useOwnQuery(useHasFactors() && "security", ({ api }) => api.user.security.query());
}
