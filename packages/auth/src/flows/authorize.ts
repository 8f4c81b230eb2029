import { AuthError } from "../base/errors.ts";
import { parseId } from "../base/ids.ts";
import { requireFeature } from "../parts/features.ts";
import { OWNER, permissionsOf } from "../parts/teams/roles.ts";
import type { Access } from "../parts/tokens/access.ts";
import { requireAccess } from "../parts/tokens/access.ts";
import type { Principal } from "../parts/tokens/principal.ts";
import type { Core } from "./core.ts";

/** This is the team that a guarded request is for, with the caller's role and permissions there. */
export interface TeamAccess {
  /** This is the team's id. */
  id: string;
  /** This is the caller's role in the team. */
  role: string;
  /** The caller's role holds these permissions. */
  permissions: readonly string[];
}

/** This is the API key that a guarded request came with. */
export interface KeyAccess {
  /** This is the key's id, which is not its secret. */
  id: string;
  /** The key was given this name when it was created. */
  name: string;
  /** The key has these scopes. */
  scopes: readonly string[];
}

/**
 * An invalid team id is replaced with this id, which no team has. The guard then runs as usual and finds no membership.
 */
const NO_TEAM = "0".repeat(24);

export function teamAccessFor(teamId: unknown, permission: string | undefined): Access {
  return { team: { id: parseId(teamId) ?? NO_TEAM, permission } };
}

/**
 * Refuses everyone, with a warning, when a guard names an unknown permission or scope. Otherwise a misspelt permission
 * would refuse users with no hint of why, and a misspelt scope would let in every user and refuse every key.
 */
function requireKnownNames({ settings, warnOfName }: Core, { team, scope }: Access): void {
  if (team) requireFeature(settings, "teams");
  const permission = team?.permission;
  if (permission !== undefined && !permissionsOf(settings.teams.roles, OWNER).includes(permission)) {
    warnOfName(
      `A guard names the permission ${quoted(permission)}, which no role has, so it refuses everyone. Add it to teams.roles (TEAM_ROLES)`,
    );
    throw new AuthError("PERMISSION_REQUIRED");
  }
  if (scope !== undefined && settings.features.includes("api-keys") && !settings.apiKeys.scopes.includes(scope)) {
    warnOfName(
      `A guard names the scope ${quoted(scope)}, which is not defined, so it refuses everyone. Add it to apiKeys.scopes (API_KEY_SCOPES)`,
    );
    throw new AuthError("SCOPE_REQUIRED");
  }
}

function quoted(name: string): string {
  return JSON.stringify(String(name).slice(0, 60));
}

/** The whole check of a host's route, once the guard has said who is calling. */
export function requireHostAccess(core: Core, principal: Principal, access: Access): void {
  if (access.team || access.scope !== undefined) requireKnownNames(core, access);
  requireAccess(core.settings, principal, access);
}

export function showTeamAccess({ settings }: Core, { membership }: Principal): TeamAccess {
  if (!membership) throw new AuthError("NOT_A_MEMBER");
  return {
    id: membership.teamId,
    role: membership.role,
    permissions: permissionsOf(settings.teams.roles, membership.role),
  };
}

export function showKeyAccess({ key }: Principal): KeyAccess | null {
  return key ? { id: key.id, name: key.name, scopes: [...key.scopes] } : null;
}
