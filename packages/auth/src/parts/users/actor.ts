import { AuthError } from "../../base/errors.ts";
import { choiceInput } from "../../base/input.ts";
import type { Language } from "../../base/messages/catalogue.ts";
import type { Writer } from "../fields/field.ts";
import { ROLES, type Role } from "./roles.ts";

/**
 * An actor makes a change. It is a signed-in user, or the operator: the command or the host's code, which outranks
 * everyone.
 */
export interface Actor {
  id: string | null;
  email: string;
  rol: Role | "operator";
  ip: string | null;
  /** The host's code acts in this user's name, having decided for itself that they may moderate. */
  isDeputy?: true;
  /**
   * This is when the actor signed in, in seconds since the epoch. The host's code has no such time, and counts as
   * recent.
   */
  authTime?: number;
  /** The language that their request asks for. */
  language?: Language;
}

export interface UserActor extends Actor {
  id: string;
  rol: Role;
}

export const OPERATOR: Actor = { id: null, email: "cli", rol: "operator", ip: null };

export function actorFor(
  { id, email, rol }: Pick<UserActor, "id" | "email" | "rol">,
  { ip, language }: Pick<Actor, "ip" | "language">,
): UserActor {
  return { id, email, rol, ip, language };
}

function rolesBelow({ rol }: Actor): readonly Role[] {
  return rol === "operator" ? ROLES : ROLES.slice(0, ROLES.indexOf(rol));
}

export function outranks(user: { rol: Role }, other: { rol: Role }): boolean {
  return ROLES.indexOf(user.rol) > ROLES.indexOf(other.rol);
}

/** Whom the actor may act on. A moderator whom the host has named may be a plain user, and then acts on other users. */
export function rolesWithinReach(actor: Actor): readonly Role[] {
  return actor.isDeputy && actor.rol === "user" ? ["user"] : rolesBelow(actor);
}

/** Only the operator makes a superadmin, so the API does not offer that role. */
export const grantableRole = choiceInput("rol", ["user", "admin"]);

export function requireMayGrant(actor: Actor, rol: Role): void {
  if (!rolesBelow(actor).includes(rol))
    throw new AuthError(actor.isDeputy ? "FORBIDDEN_TARGET" : "SUPERADMIN_REQUIRED");
}

/** Returns the actor's level for writing another user's fields. The host's code may write them all. */
export function writerOf({ rol, isDeputy }: Actor): Writer {
  return rol === "operator" || isDeputy ? "server" : "admin";
}
