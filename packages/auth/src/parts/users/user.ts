import { newId } from "../../base/ids.ts";
import type { Role } from "./roles.ts";

export const STATUSES = ["active", "inactive", "banned"] as const;
export type Status = (typeof STATUSES)[number];

export const AUTH_PROVIDERS = ["local", "google"] as const;

export interface Profile {
  nombre: string | null;
  apellido: string | null;
  telefono: string | null;
  edad: number | null;
}

export interface RevokedToken {
  id: string;
  /** Seconds since the epoch, as in the token. */
  exp: number;
}

/** What the guard reads on every request. It holds no credential. */
export interface User extends Profile {
  id: string;
  email: string;
  rol: Role;
  perfilCompleto: boolean;
  authProvider: (typeof AUTH_PROVIDERS)[number];
  status: Status;
  banHasta: Date | null;
  banReason: string | null;
  createdAt: Date;
  tokenVersion: number;
  revokedTokens: RevokedToken[];
}

/** The whole record. */
export interface Account extends User {
  passwordHash: string | null;
  /** Set only for a password that the server made up. Choosing a password clears it. */
  passwordExpiresAt: Date | null;
  googleId: string | null;
  /** The id in the system that the account came from, when that id was no ObjectId. */
  importedId: string | null;
}

export function isProfileComplete({ apellido, edad, telefono }: Partial<Profile>): boolean {
  return Boolean(apellido && edad && telefono);
}

export function newAccount(fields: Partial<Account> & Pick<Account, "email" | "createdAt">): Account {
  return {
    id: fields.id ?? newId(fields.createdAt),
    email: fields.email,
    nombre: fields.nombre ?? null,
    apellido: fields.apellido ?? null,
    telefono: fields.telefono ?? null,
    edad: fields.edad ?? null,
    rol: fields.rol ?? "user",
    perfilCompleto: fields.perfilCompleto ?? isProfileComplete(fields),
    authProvider: fields.authProvider ?? "local",
    status: fields.status ?? "active",
    banHasta: fields.banHasta ?? null,
    banReason: fields.banReason ?? null,
    createdAt: fields.createdAt,
    tokenVersion: fields.tokenVersion ?? 0,
    revokedTokens: fields.revokedTokens ?? [],
    passwordHash: fields.passwordHash ?? null,
    passwordExpiresAt: fields.passwordExpiresAt ?? null,
    googleId: fields.googleId ?? null,
    importedId: fields.importedId ?? null,
  };
}

/** The name of someone who gave none. */
export function nameFromEmail(email: string): string {
  return email.slice(0, email.lastIndexOf("@"));
}
