import { toSeconds } from "../../base/time.ts";
import type { RevokedToken, User } from "./user.ts";

// The tokens of Eco-It's own server carry no version, so they are ended by their time of issue. That time is an
// entry of the revoked list: whoever moves to the next version empties the list, so it can never be out of date.

const PREFIX = "issued-until:";
/** The entry never expires, since nothing bounds the lifetime of another server's tokens. */
export const CUT_OFF_EXP = 253_402_300_799;

export function cutOffAt(time: Date): RevokedToken {
  return { id: `${PREFIX}${toSeconds(time)}`, exp: CUT_OFF_EXP };
}

/** Tokens with no version that were issued up to this second have ended. Where the time is unknown, all have. */
export function cutOffOf({ tokenVersion, revokedTokens }: User): number {
  if (tokenVersion === 0) return Number.NEGATIVE_INFINITY;
  const entry = revokedTokens.find(({ id }) => id.startsWith(PREFIX));
  return Number(entry?.id.slice(PREFIX.length)) || Number.POSITIVE_INFINITY;
}
