import type { Client, Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { useEffect } from "react";
import { useFeature } from "../state/config.ts";
import type { Output, Query } from "../state/queries.ts";
import { useOwnQuery, useQueries } from "../state/queries.ts";
import type { Messages } from "../wording/en.ts";
import type { Failure } from "../wording/errors.ts";
import { describeFailure } from "../wording/errors.ts";
import { useWording } from "../wording/wording.ts";

export const OWNER = "owner";

export function useTeamsQuery(): Query<{ teams: Team[] }> {
  const { client } = useAuth();
  const [isOn, queries] = [useFeature("teams"), useQueries()];
  useEffect(() => (isOn ? client.on("teams", () => queries.afterTeamsChanged()) : undefined), [client, isOn, queries]);
  return useOwnQuery(isOn && "teams", ({ api }) => api.teams.list.query());
}

/** Returns the user's teams, each with their role and permissions. A removal or a new role shows within a second. */
export function useTeams(): { teams: Team[] | undefined; error: Failure | undefined } {
  const { data, error } = useTeamsQuery();
  const wording = useWording();
  return { teams: data?.teams, error: error ? describeFailure(error, wording) : undefined };
}

export function useTeamOptions(): Output<Client["api"]["teams"]["options"]["query"]> | undefined {
  return useOwnQuery(useFeature("teams") && "team-options", ({ api }) => api.teams.options.query()).data;
}

export interface Reach {
  /** The roles that the user may give, from the one with the fewest permissions. */
  roles: string[];
  covers(role: string): boolean;
}

/** This decides only what is offered. The server decides what is allowed. */
export function useReach({ role: own, permissions: held }: Team): Reach {
  const defined = useTeamOptions()?.roles;
  const covers = (role: string): boolean =>
    role === OWNER
      ? own === OWNER
      : Boolean(defined) &&
        (defined?.find(({ name }) => name === role)?.permissions ?? []).every((name) => held.includes(name));
  const ascending = [...(defined ?? [])].reverse().sort((a, b) => a.permissions.length - b.permissions.length);
  return { covers, roles: ascending.map(({ name }) => name).filter(covers) };
}

/** An app's own role is shown under its capitalized name, unless `messages.teams.roles` has a label for it. */
export function roleLabel(role: string, { teams }: Messages): string {
  return Object.hasOwn(teams.roles, role) ? String(teams.roles[role]) : role.charAt(0).toUpperCase() + role.slice(1);
}
