import { z } from "zod";
import type { Membership } from "../users/standing.ts";
import type { User } from "../users/user.ts";
import { isoTime } from "../users/usuario.ts";
import type { Roles } from "./roles.ts";
import { permissionsOf } from "./roles.ts";
import type { Team } from "./team-store.ts";

// Teams and members as replies and events show them.

export const teamInfo = z.object({ id: z.string(), name: z.string(), createdAt: isoTime });
export const ownTeam = teamInfo.extend({
  role: z.string().describe("The caller's own"),
  permissions: z.array(z.string()),
});

export const teamMember = z.object({
  userId: z.string(),
  email: z.string(),
  nombre: z.string().nullable(),
  apellido: z.string().nullable(),
  role: z.string(),
  joinedAt: isoTime,
});

/** Replies and events show a team in this form. */
export type TeamInfo = z.infer<typeof teamInfo>;
/** This is a team together with one user's role and permissions in it. */
export type OwnTeam = z.infer<typeof ownTeam>;
/** Replies and events show a team's member in this form. */
export type TeamMember = z.infer<typeof teamMember>;

export function showTeam({ id, name, createdAt }: Team): TeamInfo {
  return { id, name, createdAt: createdAt.toISOString() };
}

export function showOwnTeam(roles: Roles, team: Team, { role }: Membership): OwnTeam {
  return { ...showTeam(team), role, permissions: [...permissionsOf(roles, role)] };
}

export function showMember({ id, email, nombre, apellido }: User, { role, joinedAt }: Membership): TeamMember {
  return { userId: id, email, nombre, apellido, role, joinedAt: joinedAt.toISOString() };
}
