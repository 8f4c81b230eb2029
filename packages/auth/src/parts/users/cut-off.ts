import { toSeconds } from "../../base/time.ts";
import type { RevokedToken, User } from "./user.ts";

// The original Eco-It app's tokens carry no version, so they are ended by their time of issue: the cut-off. The cut-off
// is stored as an entry in the list of revoked tokens. Every move to the next version empties that list, so a cut-off
// is never out of date.

const PREFIX = "issued-until:";
/** The entry never expires, since nothing bounds the lifetime of another server's tokens. */
export const CUT_OFF_EXP = 253_402_300_799;

export function cutOffAt(time: Date): RevokedToken {
  return { id: `${PREFIX}${toSeconds(time)}`, exp: CUT_OFF_EXP };
}

/**
 * Tokens with no version have ended if they were issued up to this second. If the cut-off is unknown, they all have.
 */
export function cutOffOf({ tokenVersion, revokedTokens }: User): number {
  if (tokenVersion === 0) return Number.NEGATIVE_INFINITY;
  const entry = revokedTokens.find(({ id }) => id.startsWith(PREFIX));
  return Number(entry?.id.slice(PREFIX.length)) || Number.POSITIVE_INFINITY;
}
