import type { Usuario } from "@eco-it/client";

// These ranks decide only which buttons are shown. The server decides what is allowed.
const RANKS: Record<Usuario["rol"], number> = { user: 0, admin: 1, superadmin: 2 };

export function isAdmin({ rol }: Usuario): boolean {
  return RANKS[rol] >= RANKS.admin;
}

/** An admin who is viewing the app as someone else has no admin pages, whatever that user's role. */
export function hasAdminPages(user: Usuario): boolean {
  return isAdmin(user) && !user.impersonatedBy;
}

export function outranks(actor: Usuario, target: Usuario): boolean {
  return RANKS[actor.rol] > RANKS[target.rol];
}
