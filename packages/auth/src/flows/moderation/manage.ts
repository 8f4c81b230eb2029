import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { choiceField, inputObject, parseInput } from "../../base/input.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import { type Actor, OPERATOR, rolesBelow } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { newAccountFields } from "../../parts/users/profile-input.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import { toUsuario, type Usuario } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";
import { actOnTarget, targetFields } from "./target.ts";

/** Only the operator makes a superadmin, so the API does not offer that role. */
const grantableRole = choiceField("el rol", ["user", "admin"]);

export const createUserInput = inputObject({ ...newAccountFields, rol: grantableRole.default("user") });
const operatorUserInput = createUserInput.extend({ rol: choiceField("el rol", ROLES).default("user") });
export type NewUser = z.input<typeof operatorUserInput>;

export const setRoleInput = inputObject({ ...targetFields, rol: grantableRole });

function requireMayGrant(actor: Actor, rol: Role): void {
  if (!rolesBelow(actor).includes(rol)) throw new AuthError("SUPERADMIN_REQUIRED");
}

export async function createUser(
  core: Core,
  actor: Actor,
  { password, ...fields }: z.output<typeof operatorUserInput> & { passwordExpiresAt?: Date },
): Promise<Usuario> {
  requireMayGrant(actor, fields.rol);
  const passwordHash = await core.hasher.hash(password);
  const account = await addAccount(core.store.users, { ...fields, passwordHash, createdAt: core.now() });
  if (!account) throw new AuthError("EMAIL_TAKEN");
  await recordAudit(core, "register", actor, account, account.rol);
  return toUsuario(account, core.now());
}

export async function createUserAsOperator(core: Core, user: NewUser, passwordExpiresAt?: Date): Promise<Usuario> {
  return createUser(core, OPERATOR, { ...parseInput(operatorUserInput, user), passwordExpiresAt });
}

export async function setRole(core: Core, actor: Actor, input: { id: string; rol: Role }): Promise<Usuario> {
  const { rol } = input;
  requireMayGrant(actor, rol);
  const isNotLastSuperadmin = rol !== "superadmin" || undefined;
  const user = await actOnTarget(core, actor, input.id, (id, isOutranked) =>
    core.store.users.update(id, { rol }, { ...isOutranked, isNotLastSuperadmin }),
  );
  await recordAudit(core, "role_change", actor, user, rol);
  return toUsuario(user, core.now());
}

export async function logoutUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, { endAllTokensAt: core.now() }, isOutranked),
  );
  await recordAudit(core, "logout", actor, user, "todas las sesiones");
}

export async function deleteUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.delete(id, { ...isOutranked, isNotLastSuperadmin: true }),
  );
  await recordAudit(core, "delete", actor, user);
}
