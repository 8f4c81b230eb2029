import { isForeignHash } from "./foreign.ts";

const BCRYPT = /^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/;
const ARGON2 = /^\$argon2(?:id|i|d)\$(?:v=\d+\$)?((?:[mtp]=\d+,?){3})\$[A-Za-z0-9+/]{11,}\$[A-Za-z0-9+/]{6,}$/;

// Far above what any system uses for logins. Past them, one attempt would hold a core for many seconds.
const MAX_BCRYPT_COST = 16;
const MAX_ARGON2_COST: Record<string, number> = { m: 1024 * 1024, t: 32, p: 64 };

/** The scheme that verifies this hash, or null when it is no hash of ours or too costly to try. */
export function hashScheme(hash: string): "bcrypt" | "argon2" | "foreign" | null {
  if (isForeignHash(hash)) return "foreign";
  const bcryptCost = BCRYPT.exec(hash)?.[1];
  if (bcryptCost) return Number(bcryptCost) <= MAX_BCRYPT_COST ? "bcrypt" : null;
  const parameters = ARGON2.exec(hash)?.[1];
  if (!parameters) return null;
  const isAffordable = parameters
    .split(",")
    .every((pair) => Number(pair.slice(2)) <= (MAX_ARGON2_COST[pair.charAt(0)] ?? 0));
  return isAffordable ? "argon2" : null;
}
