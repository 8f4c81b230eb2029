import { ROLES, type Role } from "./roles.ts";

/** Who makes a change: a signed-in user, or the operator, who has the store itself and outranks all. */
export interface Actor {
  id: string | null;
  email: string;
  rol: Role | "operator";
  ip: string | null;
}

export interface UserActor extends Actor {
  id: string;
  rol: Role;
}

export const OPERATOR: Actor = { id: null, email: "cli", rol: "operator", ip: null };

export function actorFor({ id, email, rol }: Omit<UserActor, "ip">, ip: string | null): UserActor {
  return { id, email, rol, ip };
}

export function rolesBelow({ rol }: Actor): readonly Role[] {
  return rol === "operator" ? ROLES : ROLES.slice(0, ROLES.indexOf(rol));
}
