import { AuthError } from "../../base/errors.ts";
import { toSeconds } from "../../base/time.ts";
import type { Method } from "../../parts/audit/events.ts";
import { enforceBan } from "../../parts/tokens/guard.ts";
import { signToken } from "../../parts/tokens/jwt.ts";
import { signOneTimeToken } from "../../parts/tokens/one-time-tokens.ts";
import { isRevoked } from "../../parts/tokens/principal.ts";
import { hasTwoFactors, isByProvider, methodOf, type Proof, usesPasskey } from "../../parts/tokens/proof.ts";
import { readToken, revokeToken } from "../../parts/tokens/revoke.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { passkeyMarkOf } from "../../parts/users/passkey-mark.ts";
import type { Link } from "../../parts/users/security.ts";
import { hasFactor, type User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { rememberLanguage } from "../account/language.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";

const MAX_USER_AGENT_LENGTH = 300;

export interface Signed {
  token: string;
  usuario: Usuario;
}

export async function refuseIfBanned(core: Core, requester: Requester, user: User): Promise<void> {
  try {
    await enforceBan(core, user);
  } catch (error) {
    if (error instanceof AuthError && error.ban)
      await announce(core, "session.refused", actorFor(user, requester), user, { reason: "banned" });
    throw error;
  }
}

/**
 * This is the only place that issues a user's own token. Every sign-in method ends here, once the user has proven who
 * they are.
 *
 * `method` is for the audit log. A flow that has written its own entry, such as a sign-up, passes none. `pendingLink`
 * is a provider to link once the second step has passed.
 */
export async function admit(
  core: Core,
  requester: Requester,
  user: User,
  proof: Proof,
  method?: Method,
  pendingLink?: Link,
): Promise<Signed> {
  await refuseIfBanned(core, requester, user);
  if (hasFactor(user, "totp") && !hasTwoFactors(proof)) {
    const ticket = signOneTimeToken(core, "ticket", {
      sub: user.id,
      ver: user.tokenVersion,
      amr: proof.amr,
      link: pendingLink,
      email: user.email,
    });
    throw new AuthError("SECOND_FACTOR_REQUIRED", { ticket });
  }
  // Signing in again revokes the token that it replaces. That comes first, since a full list of revoked tokens raises
  // the token version.
  const held = readToken(core, () => requester.token());
  const latest =
    (held?.userId === user.id && !held.act && !isRevoked(held, user) && (await revokeToken(core, held))) || user;
  // The token carries the version and the passkey mark as they were read, so a revocation since then ends it too.
  const passkeyMark = usesPasskey(proof) ? passkeyMarkOf(user) : null;
  const now = core.now();
  const { tokenLifetimeS } = core.settings;
  const { id, text } = signToken(core.keys, latest, { ...proof, passkeyMark }, now, tokenLifetimeS);
  await core.store.devices.add({
    id,
    userId: user.id,
    tokenVersion: latest.tokenVersion,
    method: methodOf(proof),
    passkeyMark,
    ip: requester.ip,
    userAgent: requester.userAgent?.slice(0, MAX_USER_AGENT_LENGTH) ?? null,
    createdAt: now,
    expiresAt: new Date((toSeconds(now) + tokenLifetimeS) * 1000),
  });
  // A provider's redirect carries the browser's language, and not the one that the user chose in the app.
  if (!user.language || !isByProvider(proof)) await rememberLanguage(core, requester, user);
  if (method) await announce(core, "session.started", actorFor(user, requester), user, method);
  return { token: text, usuario: await showUser(core, latest) };
}
