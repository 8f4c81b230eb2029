import { AuthError } from "../../base/errors.ts";
import { parseId } from "../../base/ids.ts";
import { inputObject, stringField } from "../../base/input.ts";
import { type Actor, rolesBelow } from "../../parts/users/actor.ts";
import type { User } from "../../parts/users/user.ts";
import type { UserCondition } from "../../parts/users/user-store.ts";
import type { Core } from "../core.ts";

export const targetFields = { id: stringField("el id") };
export const targetInput = inputObject(targetFields);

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
  write: (id: string, isOutranked: UserCondition) => Promise<User | null>,
): Promise<User> {
  const id = parseId(givenId);
  const rolIn = rolesBelow(actor);
  const written = id && (await write(id, { rolIn }));
  if (written) return written;
  const { rol } = await findTarget(core, givenId);
  throw new AuthError(rol === "superadmin" && rolIn.includes(rol) ? "LAST_SUPERADMIN" : "FORBIDDEN_TARGET");
}
