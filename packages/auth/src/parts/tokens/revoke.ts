import { CUT_OFF_EXP } from "../users/cut-off.ts";
import type { User } from "../users/user.ts";
import type { GuardNeeds } from "./guard.ts";
import { isRevoked } from "./guard.ts";
import type { Token } from "./jwt.ts";
import type { Proof } from "./proof.ts";

/** Bounds the record that every request reads. One revocation more ends all of the user's tokens. */
export const MAX_REVOKED_TOKENS = 50;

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
export async function revokeToken({ store, now }: GuardNeeds, token: Omit<Token, keyof Proof>): Promise<User | null> {
  const user = await store.users.findById(token.userId);
  if (!user || isRevoked(token, user)) return null;
  const cutOffs = user.revokedTokens.filter(({ exp }) => exp === CUT_OFF_EXP).length;
  return store.users.revokeToken(
    user.id,
    { id: token.id, exp: token.exp, version: user.tokenVersion },
    now(),
    MAX_REVOKED_TOKENS + cutOffs,
  );
}
