import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { choiceInput, inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { type Actor, rolesBelow } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { newAccountInputs } from "../../parts/users/profile-input.ts";
import type { Role } from "../../parts/users/roles.ts";
import { toUsuario, type Usuario } from "../../parts/users/usuario.ts";
import { resetPassword } from "../account/password.ts";
import { type ProfileChange, settleCompleteness } from "../account/profile.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { actOnTarget, targetInputs } from "./target.ts";

/** Only the operator makes a superadmin, so the API does not offer that role. */
const grantableRole = choiceInput("rol", ["user", "admin"]);

export const createUserInput = inputObject({ ...newAccountInputs, rol: grantableRole.default("user") });

export const setRoleInput = inputObject({ ...targetInputs, rol: grantableRole });

function requireMayGrant(actor: Actor, rol: Role): void {
  if (!rolesBelow(actor).includes(rol))
    throw new AuthError(actor.isDeputy ? "FORBIDDEN_TARGET" : "SUPERADMIN_REQUIRED");
}

export async function createUser(
  core: Core,
  actor: Actor,
  { password, ...fields }: Omit<z.output<typeof createUserInput>, "rol"> & { rol: Role; passwordExpiresAt?: Date },
): Promise<Usuario> {
  requireMayGrant(actor, fields.rol);
  const passwordHash = await core.hasher.hash(password);
  const account = await addAccount(core.store.users, { ...fields, passwordHash, createdAt: core.now() });
  if (!account) throw new AuthError("EMAIL_TAKEN");
  await announce(core, "created", actor, account, account.rol);
  return toUsuario(account, core.now());
}

export async function setRole(core: Core, actor: Actor, input: { id: string; rol: Role }): Promise<Usuario> {
  const { rol } = input;
  requireMayGrant(actor, rol);
  const isNotLastSuperadmin = rol !== "superadmin" || undefined;
  const user = await actOnTarget(core, actor, input.id, (id, isOutranked) =>
    core.store.users.update(id, { rol }, { ...isOutranked, isNotLastSuperadmin }),
  );
  await announce(core, "roleChanged", actor, user, rol);
  return toUsuario(user, core.now());
}

export async function editUser(core: Core, actor: Actor, targetId: string, change: ProfileChange): Promise<Usuario> {
  const written = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, change, isOutranked),
  );
  const user = (await settleCompleteness(core, written, change)) ?? written;
  await announce(core, "edited", actor, user, Object.keys(change).join(", "));
  return toUsuario(user, core.now());
}

export async function setPassword(core: Core, actor: Actor, targetId: string, password: string): Promise<void> {
  await resetPassword(core, actor, await core.hasher.hash(password), (change) =>
    actOnTarget(core, actor, targetId, (id, isOutranked) => core.store.users.update(id, change, isOutranked)),
  );
}

export async function logoutUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, { endAllTokensAt: core.now() }, isOutranked),
  );
  await announce(core, "signedOut", actor, user, AUDIT_NOTES.allTokens);
}

export async function deleteUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.delete(id, { ...isOutranked, isNotLastSuperadmin: true }),
  );
  await announce(core, "deleted", actor, user);
}
