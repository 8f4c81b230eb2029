import { newId } from "../../base/ids.ts";
import type { Language } from "../../base/messages/catalogue.ts";
import type { FieldValues } from "../fields/field.ts";
import type { ApiKey } from "./api-key.ts";
import type { Role } from "./roles.ts";
import { type FactorKind, factorKindsOf, type Security } from "./security.ts";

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
  /** Follows from the account's `security`. Absent where there are none. */
  factorKinds?: FactorKind[];
  /** The language for notices. It is recorded only where the locale is `auto`. */
  language?: Language;
  /** The app's own. Absent where none is stored. */
  fields?: FieldValues;
}

/** The whole record. */
export interface Account extends User {
  passwordHash: string | null;
  /**
   * This is set until the owner chooses a password. It marks a password that the server made up or, with no hash, an
   * invitation.
   */
  passwordExpiresAt: Date | null;
  googleId: string | null;
  /** The id in the system that the account came from, when that id was no ObjectId. */
  importedId: string | null;
  security?: Security;
  /** Absent where there are none. */
  apiKeys?: ApiKey[];
}

export function isProfileComplete({ apellido, edad, telefono }: Partial<Profile>): boolean {
  return Boolean(apellido && edad && telefono);
}

export function newAccount(given: Partial<Account> & Pick<Account, "email" | "createdAt">): Account {
  const factorKinds = factorKindsOf(given.security);
  return {
    id: given.id ?? newId(given.createdAt),
    email: given.email,
    nombre: given.nombre ?? null,
    apellido: given.apellido ?? null,
    telefono: given.telefono ?? null,
    edad: given.edad ?? null,
    rol: given.rol ?? "user",
    perfilCompleto: given.perfilCompleto ?? isProfileComplete(given),
    authProvider: given.authProvider ?? "local",
    status: given.status ?? "active",
    banHasta: given.banHasta ?? null,
    banReason: given.banReason ?? null,
    createdAt: given.createdAt,
    tokenVersion: given.tokenVersion ?? 0,
    revokedTokens: given.revokedTokens ?? [],
    passwordHash: given.passwordHash ?? null,
    passwordExpiresAt: given.passwordExpiresAt ?? null,
    googleId: given.googleId ?? null,
    importedId: given.importedId ?? null,
    ...(given.language && { language: given.language }),
    ...(given.fields && { fields: given.fields }),
    ...(given.security && { security: given.security }),
    ...(factorKinds && { factorKinds }),
    ...(given.apiKeys?.length && { apiKeys: given.apiKeys }),
  };
}

export function hasFactor({ factorKinds }: User, kind: FactorKind): boolean {
  return factorKinds?.includes(kind) ?? false;
}

/** The hash that a typed password is checked against, if the account has one that still works. */
export function usableHash({ passwordHash, passwordExpiresAt }: Account, now: Date): string | null {
  return passwordExpiresAt && passwordExpiresAt <= now ? null : passwordHash;
}

/** The name of someone who gave none. */
export function nameFromEmail(email: string): string {
  return email.slice(0, email.lastIndexOf("@"));
}
