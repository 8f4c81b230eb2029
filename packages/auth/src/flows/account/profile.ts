import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { withFields } from "../../parts/fields/input.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { apellido, edad, nombre, optionalProfileInputs, telefono } from "../../parts/users/profile-input.ts";
import { isProfileComplete, type User } from "../../parts/users/user.ts";
import type { UserChange } from "../../parts/users/user-store.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";
import { tellHost } from "../announce.ts";
import type { Core } from "../core.ts";
import { fieldsFrom } from "../fields.ts";
import { rememberLanguage } from "./language.ts";

export const completeProfileInput = inputObject({ apellido, edad, telefono });
export const profileInputs = { nombre: nombre.optional(), ...optionalProfileInputs };
export const updateProfileInput = withFields(inputObject(profileInputs));

export type ProfileChange = z.output<typeof updateProfileInput>;

/** What a change sets, the app's fields included. */
export function namesIn({ fields, ...own }: UserChange): string[] {
  return Object.entries({ ...own, ...fields }).flatMap(([name, value]) => (value === undefined ? [] : name));
}

/** Brings `perfilCompleto` in line with a change that has just been written. Null when the user has gone meanwhile. */
export async function settleCompleteness(
  core: Core,
  written: User | null,
  change: ProfileChange,
): Promise<User | null> {
  let user = written;
  // An imported profile may be marked complete although a field is empty. It stays complete until a field is cleared.
  const mayChange = !user?.perfilCompleto || Object.values(change).includes(null);
  // Each write returns the latest user, with any concurrent edits, so the check repeats until the flag is right.
  while (mayChange && user && user.perfilCompleto !== isProfileComplete(user)) {
    user = await core.store.users.update(user.id, { perfilCompleto: !user.perfilCompleto });
  }
  return user;
}

export async function updateProfile(core: Core, actor: UserActor, input: ProfileChange): Promise<Usuario> {
  const change = { ...input, fields: await fieldsFrom(core, "user", input.fields) };
  const user = await settleCompleteness(core, await core.store.users.update(actor.id, change), change);
  if (!user) throw new AuthError("TOKEN_USER_NOT_FOUND");
  await rememberLanguage(core, actor, user);
  if (namesIn(change).length > 0) await tellHost(core, "user.updated", user);
  return showUser(core, user);
}
