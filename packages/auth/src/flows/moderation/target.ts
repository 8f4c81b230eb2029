import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject, stringInput } from "../../base/input.ts";
import { type Actor, rolesWithinReach } from "../../parts/users/actor.ts";
import type { Role } from "../../parts/users/roles.ts";
import type { Standing } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import type { Core } from "../core.ts";

export const TARGET_ERRORS = ["NOT_FOUND", "FORBIDDEN_TARGET"] as const;

export const targetInputs = { id: stringInput("id") };
export const targetInput = inputObject(targetInputs);

export async function findTarget(core: Core, givenId: string): Promise<User> {
  const id = parseId(givenId);
  const user = id && (await core.store.users.findById(id));
  if (!user) throw new AuthError("NOT_FOUND");
  return user;
}

/**
 * Runs a write that only someone who outranks its target may make. The rank is a condition of the write
 * itself, so a promotion at the same moment cannot slip between check and change.
 */
export async function actOnTarget(
  core: Core,
  actor: Actor,
  givenId: string,
  write: (id: string, isOutranked: { rolIn: readonly Role[] }) => Promise<User | null>,
): Promise<User> {
  const id = parseId(givenId);
  if (id && id === actor.id) throw new AuthError("FORBIDDEN_TARGET");
  const rolIn = rolesWithinReach(actor);
  const written = id && (await write(id, { rolIn }));
  if (written) return written;
  const { rol } = await findTarget(core, givenId);
  throw new AuthError(rol === "superadmin" && rolIn.includes(rol) ? "LAST_SUPERADMIN" : "FORBIDDEN_TARGET");
}

/** Reads a user with all of their memberships. */
export async function findStandingOf(core: Core, givenId: unknown): Promise<Standing | undefined> {
  const id = parseId(givenId);
  return id ? (await core.store.users.findStandings([id]))[0] : undefined;
}
