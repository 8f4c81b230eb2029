import { z } from "zod";
import type { Principal } from "../tokens/principal.ts";
import { hasEnded, hasImpersonationEnded } from "../tokens/principal.ts";
import { currentBan } from "../users/bans.ts";
import { ROLES } from "../users/roles.ts";
import type { Standing } from "../users/standing.ts";
import { isOrphaned } from "../users/standing.ts";
import type { User } from "../users/user.ts";
import { isoTime } from "../users/usuario.ts";

export const liveEvent = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ready") }),
  z.object({ type: z.literal("role"), rol: z.enum(ROLES) }),
  z.object({ type: z.literal("banned"), banReason: z.string().nullable(), banHasta: isoTime }),
  z.object({ type: z.literal("revoked") }),
  z.object({ type: z.literal("expired") }),
]);
/**
 * A session's event stream sends these events: it is ready, the role changed, or the session was banned, revoked or
 * expired.
 */
export type LiveEvent = z.infer<typeof liveEvent>;

/** A stream gets this event only if it asks, so that a program written for `LiveEvent` meets no unknown type. */
export const TEAMS_CHANGED = { type: "teams" } as const;

function hasCredentialEnded({ token, key }: Principal, latest: Standing, admin: User | undefined, now: Date): boolean {
  if (key) return !latest.apiKeys.some(({ id }) => id === key.id) || isOrphaned(key, latest);
  return token.act ? hasImpersonationEnded(token, latest.user, admin, now) : hasEnded(token, latest.user);
}

/**
 * Returns the event that a session should get, given the latest records of its user and its impersonator. The checks
 * are in the guard's order.
 */
export function eventFor(
  principal: Principal,
  standing: Standing | undefined,
  admin: User | undefined,
  now: Date,
): LiveEvent | null {
  if (!standing || hasCredentialEnded(principal, standing, admin, now)) return { type: "revoked" };
  const latest = standing.user;
  const ban = currentBan(latest, now);
  if (ban) return { type: "banned", ...ban };
  return latest.rol === principal.user.rol ? null : { type: "role", rol: latest.rol };
}
