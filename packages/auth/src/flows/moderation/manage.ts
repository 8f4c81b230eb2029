import type { z } from "zod";
import { inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { withFields } from "../../parts/fields/input.ts";
import { type Actor, grantableRole, requireMayGrant, writerOf } from "../../parts/users/actor.ts";
import type { Role } from "../../parts/users/roles.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { resetPassword } from "../account/password.ts";
import { namesIn, profileInputs, settleCompleteness } from "../account/profile.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { fieldsFrom } from "../fields.ts";
import { actOnTarget, targetInputs } from "./target.ts";

export const setRoleInput = inputObject({ ...targetInputs, rol: grantableRole });
export const editUserInput = withFields(inputObject({ ...targetInputs, ...profileInputs }));

export async function setRole(core: Core, actor: Actor, input: { id: string; rol: Role }): Promise<Usuario> {
  const { rol } = input;
  requireMayGrant(actor, rol);
  const isNotLastSuperadmin = rol !== "superadmin" || undefined;
  const user = await actOnTarget(core, actor, input.id, (id, isOutranked) =>
    core.store.users.update(id, { rol }, { ...isOutranked, isNotLastSuperadmin }),
  );
  await announce(core, "roleChanged", actor, user, rol);
  return showUser(core, user);
}

export async function editUser(
  core: Core,
  actor: Actor,
  { id: targetId, ...input }: z.output<typeof editUserInput>,
): Promise<Usuario> {
  const change = { ...input, fields: await fieldsFrom(core, writerOf(actor), input.fields) };
  const written = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, change, isOutranked),
  );
  const user = (await settleCompleteness(core, written, change)) ?? written;
  const names = namesIn(change);
  if (names.length > 0) await announce(core, "edited", actor, user, names.join(", "));
  return showUser(core, user);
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
