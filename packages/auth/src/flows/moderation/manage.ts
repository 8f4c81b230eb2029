import type { z } from "zod";
import { inputObject } from "../../base/input.ts";
import { withFields } from "../../parts/fields/input.ts";
import { forgetWrongGuesses } from "../../parts/limits/guess-limits.ts";
import { type Actor, grantableRole, requireMayGrant, writerOf } from "../../parts/users/actor.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Role } from "../../parts/users/roles.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { deleteAccount } from "../account/delete.ts";
import { moveAddress } from "../account/email.ts";
import { announceReset, withPassword } from "../account/password.ts";
import { namesIn, profileInputs, settleCompleteness } from "../account/profile.ts";
import { auditReclaim, NOTHING_RECLAIMED, withPendingReclaim } from "../account/reclaim.ts";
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
  await announce(core, "user.role_changed", actor, user, { rol });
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
  if (names.length > 0) await announce(core, "user.updated", actor, user, { fields: names.join(", ") });
  return showUser(core, user);
}

export async function setPassword(core: Core, actor: Actor, targetId: string, password: string): Promise<void> {
  const change = withPassword(core, await core.hasher.hash(password));
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, change, isOutranked),
  );
  await announceReset(core, actor, user);
}

/** Lets a user who has lost their second factors sign in again. */
export async function resetSecondFactor(core: Core, actor: Actor, targetId: string): Promise<void> {
  const security = { totp: undefined, pendingTotp: undefined, passkeys: undefined };
  let reclaimed = NOTHING_RECLAIMED;
  const user = await actOnTarget(core, actor, targetId, (id, { rolIn }) =>
    revise(core.store.users, id, (account) => {
      const plan = withPendingReclaim(core, account, { security, endAllTokensAt: core.now() });
      // Whoever stole the factors may have created API keys with them.
      reclaimed = { ...plan, keys: account.apiKeys ?? [] };
      return rolIn.includes(account.rol) ? { ...plan.revision, apiKeys: [] } : null;
    }),
  );
  const detail = await auditReclaim(core, actor, user, reclaimed);
  await announce(core, "second_factor.reset", actor, user, {}, { detail });
  await forgetWrongGuesses(core, "totp", user.id);
}

/** Moves an account to another address with no code, for someone who has lost their mailbox. */
export async function setEmail(core: Core, actor: Actor, targetId: string, address: string): Promise<Usuario> {
  const user = await actOnTarget(core, actor, targetId, (id, { rolIn }) =>
    moveAddress(core, actor, id, address, ({ rol }) => rolIn.includes(rol)),
  );
  return showUser(core, user);
}

export async function logoutUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  const user = await actOnTarget(core, actor, targetId, (id, isOutranked) =>
    core.store.users.update(id, { endAllTokensAt: core.now() }, isOutranked),
  );
  await announce(core, "session.all_ended", actor, user);
}

export async function deleteUser(core: Core, actor: Actor, targetId: string): Promise<void> {
  await actOnTarget(core, actor, targetId, (id, isOutranked) => deleteAccount(core, actor, id, isOutranked));
}
