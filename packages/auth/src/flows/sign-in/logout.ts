import { readToken, revokeToken } from "../../parts/tokens/revoke.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";

/** Revokes the token if it is still good, a banned user's too. Any other token needs no revoking. */
export async function logout(core: Core, ip: string | null, presented: string | undefined): Promise<void> {
  const token = readToken(core, () => presented);
  const user = token && (await revokeToken(core, token));
  if (user) await announce(core, "session.ended", actorFor(user, { ip }), user);
}

export async function logoutEverywhere(core: Core, actor: UserActor): Promise<void> {
  const user = await core.store.users.update(actor.id, { endAllTokensAt: core.now() });
  if (user) await announce(core, "session.all_ended", actor, user);
}
