import { toSeconds } from "../../base/time.ts";
import { PASSKEY_MARK_EXP } from "../users/passkey-mark.ts";
import { revise } from "../users/revise.ts";
import type { User } from "../users/user.ts";
import type { GuardNeeds } from "./guard.ts";
import type { Token } from "./jwt.ts";
import { DEFAULT_TOKEN_LIFETIME_S } from "./jwt.ts";
import { isRevoked } from "./principal.ts";
import type { Proof } from "./proof.ts";

/** This bounds the record that every request reads. One more revocation than fits ends all of the user's tokens. */
export const MAX_REVOKED_TOKENS = 50;
const MAX_REVOKED_LONG_TOKENS = 500;

/**
 * A token with a longer lifetime stays in the list longer. So the list grows, to allow the same number of sign-outs a
 * day.
 */
function roomFor(tokenLifetimeS: number): number {
  const room = Math.ceil((MAX_REVOKED_TOKENS * tokenLifetimeS) / DEFAULT_TOKEN_LIFETIME_S);
  return Math.min(Math.max(room, MAX_REVOKED_TOKENS), MAX_REVOKED_LONG_TOKENS);
}

/** The token that `presented` gives, or null when there is none that could still work. */
export function readToken(needs: GuardNeeds, presented: () => string | undefined): Token | null {
  try {
    const text = presented();
    return text ? needs.verifyToken(text, needs.now()) : null;
  } catch {
    return null;
  }
}

/** Returns the user as changed, or null when the token had already ended. */
export function revokeToken(
  { store, now, settings }: Pick<GuardNeeds, "store" | "now"> & { settings: { tokenLifetimeS: number } },
  token: Omit<Token, keyof Proof>,
): Promise<User | null> {
  return revise(store.users, token.userId, (user) => {
    if (isRevoked(token, user)) return null;
    const live = user.revokedTokens.filter(({ exp }) => exp > toSeconds(now()));
    // The cut-off and the passkey mark never expire, and do not count toward the limit.
    const isFull = live.filter(({ exp }) => exp < PASSKEY_MARK_EXP).length >= roomFor(settings.tokenLifetimeS);
    const entry = { id: token.id, exp: Math.min(token.exp, PASSKEY_MARK_EXP - 1) };
    return isFull ? { endAllTokensAt: now() } : { revokedTokens: [...live, entry] };
  });
}
