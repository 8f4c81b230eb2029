import { AuthError } from "../../base/errors.ts";
import { type Role, refusalOfRole } from "../users/roles.ts";
import { hasFactor, type User } from "../users/user.ts";
import type { Principal } from "./guard.ts";
import { hasTwoFactors } from "./proof.ts";

export const SECOND_FACTOR_POLICIES = ["nobody", "admins", "all"] as const;

export interface Policy {
  secondFactorFor: (typeof SECOND_FACTOR_POLICIES)[number];
}

/** What a route asks of a session that the guard has let through. */
export interface Access {
  role?: Role;
  /** Lets in those whom the policy stops: all of them, or those who have no factor and come to enrol one. */
  waives?: "policy" | "setup";
}

export const ENROLLING: Access = { waives: "setup" };

export function needsTwoFactors({ secondFactorFor }: Policy, rol: Role): boolean {
  return secondFactorFor === "all" || (secondFactorFor === "admins" && rol !== "user");
}

/** Whether a factor stands between one way in and this account. */
export function isGuardedByFactor(policy: Policy, user: User): boolean {
  return hasFactor(user, "totp") || (hasFactor(user, "passkey") && needsTwoFactors(policy, user.rol));
}

/** The role is judged first, and then the second-factor policy. */
function refusalOfAccess(policy: Policy, { token, user }: Principal, { role, waives }: Access = {}): AuthError | null {
  const refusal = role && refusalOfRole(user.rol, role);
  if (refusal) return refusal;
  if (waives === "policy" || !needsTwoFactors(policy, user.rol) || hasTwoFactors(token)) return null;
  if (hasFactor(user, "passkey")) return new AuthError("PASSKEY_REQUIRED");
  return waives === "setup" ? null : new AuthError("SECOND_FACTOR_SETUP_REQUIRED");
}

export function requireAccess(policy: Policy, principal: Principal, access?: Access): void {
  const refusal = refusalOfAccess(policy, principal, access);
  if (refusal) throw refusal;
}

/** For a stream that has heard of a new role, which the route or the policy may refuse. */
export function refusalInRole(
  policy: Policy,
  { token, user }: Principal,
  rol: Role,
  access?: Access,
): AuthError | null {
  return refusalOfAccess(policy, { token, user: { ...user, rol } }, access);
}
