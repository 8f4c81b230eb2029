import { z } from "zod";
import type { Register } from "../fields/field.ts";

export const OWNER = "owner";

/** The permissions that our own routes ask for. An app adds its own. */
export const OWN_PERMISSIONS = [
  "team:update",
  "team:delete",
  "members:invite",
  "members:manage",
  "keys:manage",
] as const;
export type OwnPermission = (typeof OWN_PERMISSIONS)[number];

/**
 * This names a permission in a team. It is any string until you declare your own, as in `interface Register {
 * permissions: "entries:read" }`.
 */
export type Permission = Register extends { permissions: infer Declared extends string }
  ? Declared | OwnPermission
  : string;

const DEFAULT_ROLES = { admin: OWN_PERMISSIONS.filter((name) => name !== "team:delete"), member: [] };

/** The permissions of each role, the owner's included. The lists are frozen, since every request shares them. */
export type Roles = ReadonlyMap<string, readonly string[]>;

function toRoles({ [OWNER]: ownersOwn = [], ...named }: Record<string, string[]>): Roles {
  const others = Object.entries<string[]>(Object.keys(named).length > 0 ? named : DEFAULT_ROLES);
  const all = [...OWN_PERMISSIONS, ...others.flatMap(([, permissions]) => permissions), ...ownersOwn];
  return new Map([[OWNER, all] as const, ...others].map(([name, list]) => [name, Object.freeze([...new Set(list)])]));
}

const permissionError = "expected names such as entries:read, of up to 100 letters, digits or : . _ - /";

/** The name of a permission or of a key's scope. */
export const permissionName = z.string(permissionError).regex(/^[\w:./-]{1,100}$/, permissionError);

export const roleLists = z.record(
  z.string().regex(/^[a-z][a-z\d_-]{0,49}$/),
  z.array(permissionName, "expected a list of permissions"),
  'expected roles such as {"editor": ["entries:write"]}, named with lower-case letters, digits, _ or -',
);

export const rolesSetting = roleLists.default({}).transform(toRoles);

/** A stored role that is no longer defined holds no permission. */
export function permissionsOf(roles: Roles, role: string): readonly string[] {
  return roles.get(role) ?? [];
}

/** Whether a member may give this role, or act on someone who has it. */
export function isWithinReach(roles: Roles, ownRole: string, role: string): boolean {
  if (role === OWNER) return ownRole === OWNER;
  const held = permissionsOf(roles, ownRole);
  return permissionsOf(roles, role).every((permission) => held.includes(permission));
}
