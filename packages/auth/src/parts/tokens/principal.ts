import { toSeconds } from "../../base/time.ts";
import { outranks } from "../users/actor.ts";
import type { ApiKey } from "../users/api-key.ts";
import { currentBan } from "../users/bans.ts";
import { cutOffOf } from "../users/cut-off.ts";
import { isEndedByPasskeyRemoval } from "../users/passkey-mark.ts";
import type { Membership } from "../users/standing.ts";
import type { User } from "../users/user.ts";
import { hasFactor } from "../users/user.ts";
import type { Usuario } from "../users/usuario.ts";
import { showUser } from "../users/usuario.ts";
import type { Token } from "./jwt.ts";
import { hasTwoFactors } from "./proof.ts";

/** Who is calling, and with which credential. */
export interface Principal {
  /** For an API key, this is a stand-in that has the key's id, expiry and factors. */
  token: Token;
  user: User;
  key?: ApiKey;
  /** The admin who is viewing the app as this user. */
  impersonator?: User;
  /** In the team that the request named, if the user is in it. */
  membership?: Membership;
}

/** Once a user has an authenticator app, every one-factor token counts as ended, whoever issued it. */
export function hasEnded(token: Token, user: User): boolean {
  return isRevoked(token, user) || (hasFactor(user, "totp") && !hasTwoFactors(token));
}

export function isRevoked(token: Pick<Token, "id" | "version" | "iat" | "passkeyMark">, user: User): boolean {
  const isSuperseded = token.version === null ? token.iat <= cutOffOf(user) : token.version !== user.tokenVersion;
  return isSuperseded || user.revokedTokens.some(({ id }) => id === token.id) || isEndedByPasskeyRemoval(token, user);
}

/** An impersonation depends on the admin's session. So it is revoked on the admin's record, as one of their tokens. */
export function asAdminsToken(impersonation: Token, admin: Token): Token {
  return { ...admin, id: impersonation.id };
}

export function hasImpersonationEnded(token: Token, user: User, admin: User | undefined, now: Date): boolean {
  if (!token.act || !admin || hasEnded(token.act, admin) || currentBan(admin, now)) return true;
  return !outranks(admin, user) || admin.revokedTokens.some(({ id }) => id === token.id);
}

export function tokenOfKey(userId: string, { id, hasTwoFactors, expiresAt }: ApiKey): Token {
  const exp = expiresAt ? toSeconds(new Date(expiresAt)) : Number.POSITIVE_INFINITY;
  return { userId, id, version: null, iat: 0, exp, amr: hasTwoFactors ? ["mfa"] : [], authTime: 0, passkeyMark: null };
}

/** The caller as replies show them. */
export function showCaller(needs: Parameters<typeof showUser>[0], { user, impersonator }: Principal): Promise<Usuario> {
  const shown = showUser(needs, user);
  if (!impersonator) return shown;
  return shown.then((usuario) => ({ ...usuario, impersonatedBy: { id: impersonator.id, email: impersonator.email } }));
}
