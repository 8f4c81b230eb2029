import type { Ban } from "../../base/errors.ts";
import type { User } from "./user.ts";

export const PERMANENT_BAN_END = new Date("9999-12-31T23:59:59.999Z");

export const NO_BAN = { status: "active", banHasta: null, banReason: null } as const;

/** The ban that holds at `now`, if any. A ban with no end is permanent. */
export function currentBan(user: User, now: Date): Ban | null {
  if (user.status !== "banned") return null;
  const end = user.banHasta ?? PERMANENT_BAN_END;
  return end > now ? { banReason: user.banReason, banHasta: end.toISOString() } : null;
}
