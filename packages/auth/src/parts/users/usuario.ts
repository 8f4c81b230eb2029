import { z } from "zod";
import { currentBan, NO_BAN } from "./bans.ts";
import { ROLES } from "./roles.ts";
import { AUTH_PROVIDERS, STATUSES, type User } from "./user.ts";

export const isoTime = z.string().meta({ format: "date-time" });

export const usuario = z.object({
  id: z.string(),
  _id: z.string(),
  email: z.string(),
  nombre: z.string().nullable(),
  apellido: z.string().nullable(),
  telefono: z.string().nullable(),
  edad: z.number().nullable(),
  rol: z.enum(ROLES),
  perfilCompleto: z.boolean(),
  authProvider: z.enum(AUTH_PROVIDERS),
  status: z.enum(STATUSES),
  banHasta: isoTime.nullable(),
  banReason: z.string().nullable(),
  createdAt: isoTime,
});

/** A user as replies show one. */
export type Usuario = z.infer<typeof usuario>;

export function toUsuario(user: User, now: Date): Usuario {
  const ban = currentBan(user, now);
  return {
    id: user.id,
    _id: user.id,
    email: user.email,
    nombre: user.nombre,
    apellido: user.apellido,
    telefono: user.telefono,
    edad: user.edad,
    rol: user.rol,
    perfilCompleto: user.perfilCompleto,
    authProvider: user.authProvider,
    status: user.status === "banned" && !ban ? NO_BAN.status : user.status,
    banHasta: ban?.banHasta ?? null,
    banReason: ban?.banReason ?? null,
    createdAt: user.createdAt.toISOString(),
  };
}
