import { mongo } from "mongoose";
import { LANGUAGES } from "../../base/messages/catalogue.ts";
import type { ApiKey } from "../../parts/users/api-key.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import { factorKindsOf, linkKeysOf, type Security } from "../../parts/users/security.ts";
import type { Membership, Standing } from "../../parts/users/standing.ts";
import { type Account, type RevokedToken, STATUSES, type User } from "../../parts/users/user.ts";

/** The original Eco-It app shares this collection, so any field may be missing or hold another type. */
export interface UserDocument extends mongo.Document {
  _id: mongo.ObjectId;
  tokenVersion?: number;
  revokedTokens?: RevokedToken[];
  /** The memberships are in the user's document, so that the guard reads both at once. */
  authTeams?: MembershipEntry[];
  authTeamsVersion?: number;
}

/** The team's id is an ObjectId, which no collation of the collection can affect. */
export interface MembershipEntry extends Omit<Membership, "teamId"> {
  teamId: mongo.ObjectId;
}

export type Users = mongo.Collection<UserDocument>;

/** Tokens name their user by an ObjectId, so a document with another kind of `_id` is no user of ours. */
export const IS_USABLE: mongo.Document = { _id: { $gte: new mongo.ObjectId("0".repeat(24)) } };
export const IS_UNUSABLE: mongo.Document = { _id: { $not: IS_USABLE._id } };

/** For a filter that no index of text serves. Without it, the collection's own collation would judge what is equal. */
export const EXACTLY = { collation: { locale: "simple" } };

const USER_PROJECTION = {
  email: 1,
  nombre: 1,
  apellido: 1,
  telefono: 1,
  edad: 1,
  rol: 1,
  perfilCompleto: 1,
  authProvider: 1,
  status: 1,
  banHasta: 1,
  banReason: 1,
  createdAt: 1,
  tokenVersion: 1,
  revokedTokens: 1,
  authFactors: 1,
  authLanguage: 1,
} satisfies Record<
  Exclude<keyof User, "id" | "fields" | "factorKinds" | "language"> | "authFactors" | "authLanguage",
  1
>;

/** The keys that decide whether a token or an API key still counts, and with which roles. */
export const STANDING_KEYS = [
  "rol",
  "status",
  "banHasta",
  "tokenVersion",
  "revokedTokens",
  "authFactors",
  "authKeys",
  "authTeams",
];

const CREDENTIALS_PROJECTION = {
  password: 1,
  passwordExpiresAt: 1,
  googleId: 1,
  importedId: 1,
  authSecurity: 1,
  authKeys: 1,
};
const STANDING_PROJECTION = { authKeys: 1, authTeams: 1, authTeamsVersion: 1 };

function toText(value: unknown): string | null {
  if (typeof value === "number") return String(value);
  return typeof value === "string" && value !== "" ? value : null;
}

function toDate(value: unknown): Date | null {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : null;
}

/** Other apps also write the time as ISO 8601 text, or as seconds or milliseconds since 1970. */
function creationTime({ _id, createdAt }: UserDocument): Date {
  const number = /^\d{9,13}(\.\d+)?$/.test(String(createdAt)) ? Number(createdAt) : null;
  const written = number
    ? number * (number < 1e11 ? 1000 : 1)
    : /^\d{4}-\d\d-\d\d/.test(String(createdAt)) && createdAt;
  return toDate(written && new Date(written)) ?? _id.getTimestamp();
}

function toUserAlone(document: UserDocument): User {
  const edad = Number(document.edad ?? Number.NaN);
  return {
    id: document._id.toHexString(),
    email: toText(document.email) ?? "",
    nombre: toText(document.nombre),
    apellido: toText(document.apellido),
    telefono: toText(document.telefono),
    edad: Number.isFinite(edad) ? edad : null,
    rol: ROLES.includes(document.rol) ? document.rol : "user",
    perfilCompleto: document.perfilCompleto === true,
    authProvider: document.authProvider === "google" ? "google" : "local",
    status: STATUSES.includes(document.status) ? document.status : "active",
    banHasta: toDate(document.banHasta),
    banReason: toText(document.banReason),
    createdAt: toDate(document.createdAt) ?? creationTime(document),
    tokenVersion: document.tokenVersion ?? 0,
    revokedTokens: document.revokedTokens ?? [],
    ...(LANGUAGES.includes(document.authLanguage) && { language: document.authLanguage }),
    ...(document.authFactors && { factorKinds: document.authFactors }),
  };
}

/** What is read of a document: our own keys, and the app's fields, which stand beside them among other apps' keys. */
export class UserShape {
  fieldNames: string[] = [];
  user: mongo.Document = USER_PROJECTION;
  account: mongo.Document = { ...USER_PROJECTION, ...CREDENTIALS_PROJECTION };
  standing: mongo.Document = { ...USER_PROJECTION, ...STANDING_PROJECTION };

  include(names: string[]): void {
    this.fieldNames = [...new Set([...this.fieldNames, ...names])];
    this.user = { ...this.user, ...Object.fromEntries(names.map((name) => [name, 1])) };
    this.account = { ...this.user, ...CREDENTIALS_PROJECTION };
    this.standing = { ...this.user, ...STANDING_PROJECTION };
  }

  readonly toUser = (document: UserDocument): User => {
    const user = toUserAlone(document);
    const stored = this.fieldNames.filter((name) => document[name] !== undefined);
    // As JSON, so another app's dates and ObjectIds are text.
    if (stored.length > 0)
      user.fields = JSON.parse(JSON.stringify(Object.fromEntries(stored.map((name) => [name, document[name]]))));
    return user;
  };

  readonly toAccount = (document: UserDocument): Account => ({
    ...this.toUser(document),
    passwordHash: toText(document.password),
    passwordExpiresAt: toDate(document.passwordExpiresAt),
    googleId: toText(document.googleId),
    importedId: toText(document.importedId),
    ...(document.authSecurity && { security: JSON.parse(document.authSecurity) }),
    ...(document.authKeys && { apiKeys: JSON.parse(document.authKeys) }),
  });

  readonly toStanding = (document: UserDocument): Standing => ({
    user: this.toUser(document),
    apiKeys: document.authKeys ? JSON.parse(document.authKeys) : [],
    memberships: document.authTeams?.map((entry) => ({ ...entry, teamId: entry.teamId.toHexString() })) ?? [],
    teamsVersion: document.authTeamsVersion ?? 0,
  });
}

/**
 * The keys have a prefix, since other apps share the document. `authSecurity` is JSON text, so that a write can compare
 * it exactly.
 */
export function securityKeys(security: Security | null | undefined): mongo.Document {
  if (security === undefined) return {};
  const links = linkKeysOf(security);
  return {
    authSecurity: security && JSON.stringify(security),
    authFactors: factorKindsOf(security),
    authLinks: links.length > 0 ? links : null,
  };
}

/** As JSON text, like `security`. Null stands for none, and undefined for no change. */
export function apiKeysText(apiKeys: ApiKey[] | undefined): string | null | undefined {
  return apiKeys && (apiKeys.length > 0 ? JSON.stringify(apiKeys) : null);
}

export function hasTeamsVersion(version: number): mongo.Document {
  return { authTeamsVersion: version || { $exists: false } };
}

const RESHAPED = new Set<keyof Account>([
  "id",
  "apiKeys",
  "passwordHash",
  "fields",
  "security",
  "factorKinds",
  "language",
]);

/** Unset fields are left out, as the original Eco-It app leaves them out. */
export function toDocument(account: Account): UserDocument {
  const document: UserDocument = { _id: new mongo.ObjectId(account.id) };
  function set(name: string, value: unknown): void {
    if (value !== null && value !== undefined) document[name] = value;
  }
  if (account.fields) Object.assign(document, account.fields);
  for (const name of Object.keys(account) as (keyof Account)[]) if (!RESHAPED.has(name)) set(name, account[name]);
  for (const [name, value] of Object.entries(securityKeys(account.security))) set(name, value);
  set("authLanguage", account.language);
  set("authKeys", apiKeysText(account.apiKeys));
  set("password", account.passwordHash);
  set("updatedAt", account.createdAt);
  return document;
}

/** As in `toUser`, a role that is missing or unknown counts as `user`. */
export function hasRoleIn(roles: readonly Role[]): mongo.Document {
  return { rol: roles.includes("user") ? { $nin: ROLES.filter((rol) => !roles.includes(rol)) } : { $in: roles } };
}

export function hasIdIn(ids: string[]): mongo.Document {
  return { _id: { $in: ids.map((id) => new mongo.ObjectId(id)) } };
}
