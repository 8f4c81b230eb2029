import { AuthError } from "../../base/errors.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import { outranks } from "../../parts/users/actor.ts";
import type { ApiKey } from "../../parts/users/api-key.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Role } from "../../parts/users/roles.ts";
import { ROLES } from "../../parts/users/roles.ts";
import type { Standing } from "../../parts/users/standing.ts";
import { isOrphaned } from "../../parts/users/standing.ts";
import type { User } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { actOnTarget, findStandingOf, findTarget } from "../moderation/target.ts";
import { eachMember } from "../teams/members.ts";
import { requireMember } from "../teams/rights.ts";
import type { KeyInfo } from "./shown.ts";
import { paramsOfKey, showKey } from "./shown.ts";

function noSuchKey(): AuthError {
  return new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchKey });
}

function keysOf(standing: Standing): KeyInfo[] {
  return standing.apiKeys.filter((key) => !isOrphaned(key, standing)).map((key) => showKey(standing.user.id, key));
}

export async function listKeys(core: Core, userId: string): Promise<KeyInfo[]> {
  const standing = await findStandingOf(core, userId);
  if (!standing) throw new AuthError("NOT_FOUND");
  return keysOf(standing);
}

/** Returns null when there is no such user, or their role is not among `rolIn`. */
async function removeKey(
  core: Core,
  actor: Actor,
  userId: string,
  keyId: string,
  rolIn: readonly Role[] = ROLES,
): Promise<User | null> {
  let removed: ApiKey | undefined;
  const user = await revise(core.store.users, userId, ({ rol, apiKeys = [] }) => {
    if (!rolIn.includes(rol)) return null;
    removed = apiKeys.find(({ id }) => id === keyId);
    if (!removed) throw noSuchKey();
    return { apiKeys: apiKeys.filter((key) => key !== removed) };
  });
  if (user && removed) await announce(core, "key.revoked", actor, user, paramsOfKey(removed));
  return user;
}

export async function revokeOwnKey(core: Core, actor: UserActor, keyId: string): Promise<void> {
  if (!(await removeKey(core, actor, actor.id, keyId))) throw noSuchKey();
}

export async function listKeysOfUser(core: Core, actor: UserActor, userId: string): Promise<KeyInfo[]> {
  const target = await findTarget(core, userId);
  if (!outranks(actor, target)) throw new AuthError("FORBIDDEN_TARGET");
  return listKeys(core, target.id);
}

export async function revokeKeyOfUser(core: Core, actor: Actor, userId: string, keyId: string): Promise<void> {
  await actOnTarget(core, actor, userId, (id, { rolIn }) => removeKey(core, actor, id, keyId, rolIn));
}

export async function listTeamKeys(core: Core, actor: UserActor, givenTeamId: string): Promise<KeyInfo[]> {
  const { teamId } = await requireMember(core, actor, givenTeamId, "keys:manage");
  const keys: KeyInfo[] = [];
  for await (const member of eachMember(core, teamId, { hasKeys: true }))
    keys.push(...keysOf(member).filter((key) => key.teamId === teamId));
  return keys.sort((a, b) => b.id.localeCompare(a.id));
}

export async function revokeTeamKey(core: Core, actor: UserActor, teamId: string, keyId: string): Promise<void> {
  const key = (await listTeamKeys(core, actor, teamId)).find(({ id }) => id === keyId);
  if (key && (await removeKey(core, actor, key.userId, keyId))) return;
  // Another request may have revoked the key. That write must be durable before we answer that the key is gone.
  await core.store.users.confirmWrites();
  throw noSuchKey();
}
