import { AuthError, type ErrorCode } from "../../base/errors.ts";

/** From the lowest rank to the highest. */
export const ROLES = ["user", "admin", "superadmin"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_GATES = {
  admin: { admits: ["admin", "superadmin"], refusal: "ADMIN_REQUIRED" },
  superadmin: { admits: ["superadmin"], refusal: "SUPERADMIN_REQUIRED" },
  user: { admits: ["user"], refusal: "USER_ROLE_REQUIRED" },
} satisfies Record<Role, { admits: Role[]; refusal: ErrorCode }>;

export function refusalOfRole(rol: Role, gate: Role): AuthError | null {
  const { admits, refusal }: { admits: Role[]; refusal: ErrorCode } = ROLE_GATES[gate];
  return admits.includes(rol) ? null : new AuthError(refusal);
}
