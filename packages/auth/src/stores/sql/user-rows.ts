import { searchKey } from "../../base/search-key.ts";
import { SEARCHED_FIELDS } from "../../parts/users/search.ts";
import { factorKindsOf } from "../../parts/users/security.ts";
import type { Account, User } from "../../parts/users/user.ts";
import type { UserChange } from "../../parts/users/user-store.ts";
import type { Parameters, Value } from "./database.ts";

export interface UserRow
  extends Omit<
    User,
    "perfilCompleto" | "banHasta" | "createdAt" | "revokedTokens" | "fields" | "factorKinds" | "language"
  > {
  language: User["language"] | null;
  perfilCompleto: number;
  banHasta: number | null;
  createdAt: number;
  revokedTokens: string;
  fields: string | null;
  factorKinds: string | null;
}

export interface AccountRow extends UserRow, Pick<Account, "passwordHash" | "googleId" | "importedId"> {
  passwordExpiresAt: number | null;
  security: string | null;
  apiKeys: string | null;
}

export const USER_COLUMNS = `id, email, nombre, apellido, telefono, edad, rol, perfilCompleto, authProvider, status,
  banHasta, banReason, createdAt, tokenVersion, revokedTokens, fields, factorKinds, language`;
export const ACCOUNT_COLUMNS = `${USER_COLUMNS}, passwordHash, passwordExpiresAt, googleId, importedId, security, apiKeys`;

function toDate(time: number | null): Date | null {
  return time === null ? null : new Date(time);
}

export function toUser(row: UserRow): User {
  const user: User = {
    id: row.id,
    email: row.email,
    nombre: row.nombre,
    apellido: row.apellido,
    telefono: row.telefono,
    edad: row.edad,
    rol: row.rol,
    perfilCompleto: row.perfilCompleto === 1,
    authProvider: row.authProvider,
    status: row.status,
    banHasta: toDate(row.banHasta),
    banReason: row.banReason,
    createdAt: new Date(row.createdAt),
    tokenVersion: row.tokenVersion,
    revokedTokens: JSON.parse(row.revokedTokens),
  };
  if (row.language) user.language = row.language;
  if (row.fields) user.fields = JSON.parse(row.fields);
  if (row.factorKinds) user.factorKinds = JSON.parse(row.factorKinds);
  return user;
}

export function toAccount({ security, apiKeys, ...row }: AccountRow): Account {
  const { passwordHash, googleId, importedId } = row;
  return {
    ...toUser(row),
    passwordHash,
    googleId,
    importedId,
    passwordExpiresAt: toDate(row.passwordExpiresAt),
    ...(security && { security: JSON.parse(security) }),
    ...(apiKeys && { apiKeys: JSON.parse(apiKeys) }),
  };
}

function toValue(value: Required<Account>[keyof Account]): Value {
  if (value instanceof Date) return value.getTime();
  if (typeof value === "object" && value !== null) return JSON.stringify(value);
  return typeof value === "boolean" ? Number(value) : value;
}

/** An entry of a PostgreSQL index holds 2,700 bytes, and an imported name can be of any length. */
const MAX_NAME_KEY = 600;

function keyOf(field: (typeof SEARCHED_FIELDS)[number], text: string | null): string | null {
  return text && searchKey(text).slice(0, field === "email" ? undefined : MAX_NAME_KEY);
}

/** The columns that these fields set, search keys and kinds of factor included. */
export function toColumns(fields: Partial<Omit<Account, "security">> & Pick<UserChange, "security">): Parameters {
  const columns: Parameters = {};
  if (fields.security !== undefined) columns.factorKinds = toValue(factorKindsOf(fields.security));
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) columns[name] = toValue(value);
  }
  if (fields.apiKeys?.length === 0) columns.apiKeys = null;
  for (const name of SEARCHED_FIELDS) {
    const text = fields[name];
    if (text !== undefined) columns[`${name}Key`] = keyOf(name, text);
  }
  return columns;
}

const ACCOUNT_KEYS = ACCOUNT_COLUMNS.split(/,\s+/) as (keyof Account)[];
export const ALL_COLUMNS = [...ACCOUNT_KEYS, ...SEARCHED_FIELDS.map((name) => `${name}Key`)];

/**
 * Returns a new account's values in the order of `ALL_COLUMNS`. Binding by name would double the time of an import's
 * inserts.
 */
export function toRow(account: Account): Value[] {
  const row = ACCOUNT_KEYS.map((name) =>
    toValue(name === "factorKinds" ? factorKindsOf(account.security) : (account[name] ?? null)),
  );
  for (const name of SEARCHED_FIELDS) row.push(keyOf(name, account[name]));
  return row;
}
