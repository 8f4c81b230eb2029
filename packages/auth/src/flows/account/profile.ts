import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { apellido, edad, nombre, optionalProfileFields, telefono } from "../../parts/users/profile-input.ts";
import { isProfileComplete } from "../../parts/users/user.ts";
import { toUsuario, type Usuario } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";

export const completeProfileInput = inputObject({ apellido, edad, telefono });
export const updateProfileInput = inputObject({ nombre: nombre.optional(), ...optionalProfileFields });

export async function updateProfile(
  core: Core,
  id: string,
  change: z.output<typeof updateProfileInput>,
): Promise<Usuario> {
  let user = await core.store.users.update(id, change);
  // An imported profile that is marked complete despite a gap stays so, until its owner clears a field.
  const mayChange = !user?.perfilCompleto || Object.values(change).includes(null);
  // Judged again on what each write returns, which holds the edits made at the same moment.
  while (mayChange && user && user.perfilCompleto !== isProfileComplete(user)) {
    user = await core.store.users.update(id, { perfilCompleto: !user.perfilCompleto });
  }
  if (!user) throw new AuthError("TOKEN_USER_NOT_FOUND");
  return toUsuario(user, core.now());
}

export async function deleteOwnAccount(core: Core, actor: UserActor): Promise<void> {
  if (!(await core.store.users.delete(actor.id, { isNotLastSuperadmin: true }))) {
    throw new AuthError((await core.store.users.findById(actor.id)) ? "LAST_SUPERADMIN" : "TOKEN_USER_NOT_FOUND");
  }
  await recordAudit(core, "delete", actor, actor);
}
