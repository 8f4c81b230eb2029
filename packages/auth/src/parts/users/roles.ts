import { AuthError, type ErrorCode } from "../../base/errors.ts";

/** From the lowest rank to the highest. */
export const ROLES = ["user", "admin", "superadmin"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_GATES = {
  admin: { admits: ["admin", "superadmin"], refusal: "ADMIN_REQUIRED" },
  superadmin: { admits: ["superadmin"], refusal: "SUPERADMIN_REQUIRED" },
  user: { admits: ["user"], refusal: "USER_ROLE_REQUIRED" },
} satisfies Record<Role, { admits: Role[]; refusal: ErrorCode }>;

export function requireRole(rol: Role, gate: Role): void {
  const { admits, refusal }: { admits: Role[]; refusal: ErrorCode } = ROLE_GATES[gate];
  if (!admits.includes(rol)) throw new AuthError(refusal);
}
