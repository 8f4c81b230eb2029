import { z } from "zod";
import { hasEnded, type Principal } from "../tokens/guard.ts";
import { currentBan } from "../users/bans.ts";
import { ROLES } from "../users/roles.ts";
import type { User } from "../users/user.ts";
import { isoTime } from "../users/usuario.ts";

export const liveEvent = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ready") }),
  z.object({ type: z.literal("role"), rol: z.enum(ROLES) }),
  z.object({ type: z.literal("banned"), banReason: z.string().nullable(), banHasta: isoTime }),
  z.object({ type: z.literal("revoked") }),
  z.object({ type: z.literal("expired") }),
]);
export type LiveEvent = z.infer<typeof liveEvent>;

/** What a session must hear of the user's latest record, judged in the guard's order. */
export function eventFor({ token, user }: Principal, latest: User | undefined, now: Date): LiveEvent | null {
  if (!latest || hasEnded(token, latest)) return { type: "revoked" };
  const ban = currentBan(latest, now);
  if (ban) return { type: "banned", ...ban };
  return latest.rol === user.rol ? null : { type: "role", rol: latest.rol };
}
