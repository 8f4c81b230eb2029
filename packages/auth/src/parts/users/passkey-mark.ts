import { randomBytes } from "node:crypto";
import { CUT_OFF_EXP } from "./cut-off.ts";
import type { RevokedToken, User } from "./user.ts";

// Removing a passkey ends every token that was obtained with a passkey, except the token that made the removal. The
// same write puts a new random mark into the user's list of revoked tokens. Each passkey token carries the mark that
// was current when its passkey was checked, so the guard can tell that the token has ended without a list of devices.

const PREFIX = "passkey-removed:";
/** The mark never expires. Its `exp` differs from the cut-off's, since the stores find the cut-off by its `exp`. */
export const PASSKEY_MARK_EXP = CUT_OFF_EXP - 1;

export function isPasskeyMark({ id }: RevokedToken): boolean {
  return id.startsWith(PREFIX);
}

function readMark({ revokedTokens }: User): { mark: string; sparedTokenId: string } | undefined {
  const [, mark = "", ...tokenId] = revokedTokens.find(isPasskeyMark)?.id.split(":") ?? [];
  return mark ? { mark, sparedTokenId: tokenId.join(":") } : undefined;
}

/** The mark for a new token. It is empty while no passkey has been removed. */
export function passkeyMarkOf(user: User): string {
  return readMark(user)?.mark ?? "";
}

export function withNewPasskeyMark({ revokedTokens }: User, sparedTokenId: string): RevokedToken[] {
  const id = `${PREFIX}${randomBytes(9).toString("base64url")}:${sparedTokenId}`;
  return [...revokedTokens.filter((entry) => !isPasskeyMark(entry)), { id, exp: PASSKEY_MARK_EXP }];
}

export function isEndedByPasskeyRemoval(token: { id: string; passkeyMark: string | null }, user: User): boolean {
  const latest = token.passkeyMark === null ? undefined : readMark(user);
  return latest !== undefined && latest.mark !== token.passkeyMark && latest.sparedTokenId !== token.id;
}
