import type { Token } from "../../parts/tokens/jwt.ts";
import { asAdminsToken } from "../../parts/tokens/principal.ts";
import { revokeToken } from "../../parts/tokens/revoke.ts";
import { actorFor, type UserActor } from "../../parts/users/actor.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";

async function endImpersonation(core: Core, ip: string | null, token: Token, adminsToken: Token): Promise<void> {
  const admin = await revokeToken(core, asAdminsToken(token, adminsToken));
  if (admin)
    await announce(
      core,
      "impersonation.stopped",
      actorFor(admin, { ip }),
      await core.store.users.findById(token.userId),
    );
}

/** Revokes the token if it is still valid, even a banned user's. An invalid token needs no revoking. */
export async function logout(core: Core, ip: string | null, token: Token | null): Promise<void> {
  if (token?.act) return endImpersonation(core, ip, token, token.act);
  const user = token && (await revokeToken(core, token));
  if (user) await announce(core, "session.ended", actorFor(user, { ip }), user);
}

export async function logoutEverywhere(core: Core, actor: UserActor): Promise<void> {
  const user = await core.store.users.update(actor.id, { endAllTokensAt: core.now() });
  if (user) await announce(core, "session.all_ended", actor, user);
}
