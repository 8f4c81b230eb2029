import { AuthError } from "../../base/errors.ts";
import type { Register } from "../fields/field.ts";
import type { Roles } from "../teams/roles.ts";
import { permissionsOf } from "../teams/roles.ts";
import type { ApiKey } from "../users/api-key.ts";
import { type Role, refusalOfRole } from "../users/roles.ts";
import type { Membership } from "../users/standing.ts";
import { hasFactor, type User } from "../users/user.ts";
import type { Principal } from "./principal.ts";
import { hasTwoFactors } from "./proof.ts";

export const SECOND_FACTOR_POLICIES = ["nobody", "admins", "all"] as const;

export interface Policy {
  secondFactorFor: (typeof SECOND_FACTOR_POLICIES)[number];
}

export interface Rules extends Policy {
  teams: { roles: Roles };
}

/**
 * This names a scope of an API key. It is any string until you declare your own, as in `interface Register { scopes:
 * "notes:read" }`.
 */
export type Scope = Register extends { scopes: infer Declared extends string } ? Declared : string;

/** What a route asks of a session that the guard has let through. */
export interface Access {
  role?: Role;
  /**
   * `policy` lets in everyone whom the second-factor policy stops. `setup` lets in only those who have no factor yet.
   */
  waives?: "policy" | "setup";
  /** The caller must be a member here. A key passes only if it is this team's, and has the permission as a scope. */
  team?: { id: string; permission?: string };
  /** A key with this scope and no team passes, as a signed-in user does. */
  scope?: string;
}

export const ENROLLING: Access = { waives: "setup" };

export function needsTwoFactors({ secondFactorFor }: Policy, rol: Role): boolean {
  return secondFactorFor === "all" || (secondFactorFor === "admins" && rol !== "user");
}

/** Whether this account needs a second factor after a password, a code or a provider. */
export function isGuardedByFactor(policy: Policy, user: User): boolean {
  return hasFactor(user, "totp") || (hasFactor(user, "passkey") && needsTwoFactors(policy, user.rol));
}

function opens(key: ApiKey, { team, scope }: Access): boolean {
  if (team && scope) return false;
  const wanted = team ? team.permission : scope;
  return key.team?.id === team?.id && wanted !== undefined && key.scopes.includes(wanted);
}

/** The second factor that counts is that of the person who signed in, who in an impersonation is the admin. */
function refusalOfPolicy(policy: Policy, principal: Principal, { waives }: Access): AuthError | null {
  const person = principal.impersonator ?? principal.user;
  if (waives === "policy" || !needsTwoFactors(policy, person.rol) || hasTwoFactors(principal.token)) return null;
  if (hasFactor(person, "passkey")) return new AuthError("PASSKEY_REQUIRED");
  return waives === "setup" ? null : new AuthError("SECOND_FACTOR_SETUP_REQUIRED");
}

export function refusalInTeam(roles: Roles, membership: Membership | undefined, permission?: string): AuthError | null {
  if (!membership) return new AuthError("NOT_A_MEMBER");
  const isAllowed = permission === undefined || permissionsOf(roles, membership.role).includes(permission);
  return isAllowed ? null : new AuthError("PERMISSION_REQUIRED");
}

/** The kind of credential is judged first, then the role, then the second-factor policy, and last the team. */
export function refusalOfAccess(rules: Rules, principal: Principal, access: Access = {}): AuthError | null {
  const { role, team } = access;
  if (principal.key && !opens(principal.key, access)) return new AuthError("SCOPE_REQUIRED");
  if (principal.impersonator && role && role !== "user") return new AuthError("IMPERSONATING");
  return (
    (role && refusalOfRole(principal.user.rol, role)) ??
    refusalOfPolicy(rules, principal, access) ??
    (team ? refusalInTeam(rules.teams.roles, principal.membership, team.permission) : null)
  );
}

export function requireAccess(rules: Rules, principal: Principal, access?: Access): void {
  const refusal = refusalOfAccess(rules, principal, access);
  if (refusal) throw refusal;
}
