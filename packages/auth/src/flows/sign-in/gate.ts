import { AuthError } from "../../base/errors.ts";
import { enforceBan, isRevoked } from "../../parts/tokens/guard.ts";
import { signToken } from "../../parts/tokens/jwt.ts";
import { readToken, revokeToken } from "../../parts/tokens/revoke.ts";
import { actorFor } from "../../parts/users/actor.ts";
import type { User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";

export interface Signed {
  token: string;
  usuario: Usuario;
}

/**
 * The only place that issues a token. Every way in ends here, once the user has proven who they are. `method` is
 * for the audit log; a flow that has announced itself, as a sign-up has, gives none.
 */
export async function admit(core: Core, requester: Requester, user: User, method?: string): Promise<Signed> {
  const actor = actorFor(user, requester.ip);
  try {
    await enforceBan(core, user);
  } catch (error) {
    if (error instanceof AuthError && error.ban) await announce(core, "signInFailed", actor, user, error.message);
    throw error;
  }
  // Signing in again ends the token that it replaces. That comes first, since a full list changes the version.
  const held = readToken(core, () => requester.token());
  const latest = (held?.userId === user.id && !isRevoked(held, user) && (await revokeToken(core, held))) || user;
  if (method) await announce(core, "signedIn", actor, user, method);
  // The token carries the version as it was read, so a revocation since then ends it too.
  const now = core.now();
  return { token: signToken(core.keys, latest, now), usuario: await showUser(core, latest) };
}
