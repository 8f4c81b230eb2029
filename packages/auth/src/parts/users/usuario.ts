import { z } from "zod";
import type { Field, Fields, FieldValues } from "../fields/field.ts";
import { shownValue } from "../fields/values.ts";
import { currentBan, NO_BAN } from "./bans.ts";
import { ROLES } from "./roles.ts";
import { AUTH_PROVIDERS, STATUSES, type User } from "./user.ts";

export const isoTime = z.string().meta({ format: "date-time" });

export const ownKeys = z.object({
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

/** Replies show a user in this form. The caller has `impersonatedBy` while an admin is viewing the app as them. */
export type Usuario = z.infer<typeof ownKeys> & Fields & { impersonatedBy?: { id: string; email: string } };

/** This schema lets the app's fields through unchecked. That is safe because only `showUser` produces its input. */
export const usuario = ownKeys.loose() as unknown as z.ZodType<Usuario, Usuario>;

export async function showUser(
  { settings, now }: { settings: { fields: Field[] }; now(): Date },
  user: User,
): Promise<Usuario> {
  const shown = withoutFields(user, now());
  for (const field of settings.fields)
    (shown as FieldValues)[field.name] = await shownValue(field, user.fields?.[field.name]);
  return shown as Usuario;
}

export function withoutFields(user: User, now: Date): z.infer<typeof ownKeys> {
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
