import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { parseInput } from "../../base/faults.ts";
import { parseId } from "../../base/ids.ts";
import { choiceInput, inputObject } from "../../base/input.ts";
import type { Core } from "../../flows/core.ts";
import { ban, banInput, unban } from "../../flows/moderation/ban.ts";
import { createUser } from "../../flows/moderation/create.ts";
import { listUsers, userQuery } from "../../flows/moderation/list.ts";
import {
  deleteUser,
  editUser,
  editUserInput,
  logoutUser,
  resetSecondFactor,
  setEmail,
  setPassword,
  setRole,
} from "../../flows/moderation/manage.ts";
import type { Fields } from "../../parts/fields/field.ts";
import { withFields } from "../../parts/fields/input.ts";
import { newPassword } from "../../parts/passwords/rules.ts";
import { type Actor, actorFor, OPERATOR } from "../../parts/users/actor.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { emailInput, trimEmail } from "../../parts/users/email.ts";
import { newAccountInputs } from "../../parts/users/profile-input.ts";
import { ROLES, type Role } from "../../parts/users/roles.ts";
import type { Profile, Status, User } from "../../parts/users/user.ts";
import { showUser, type Usuario } from "../../parts/users/usuario.ts";

const IDS_PER_QUERY = 1000;

const anyRole = choiceInput("rol", ROLES);
const newUserInput = withFields(
  inputObject({ ...newAccountInputs, rol: anyRole.default("user"), passwordExpiresAt: z.date().optional() }),
);
const anyObject = inputObject({}).loose();
const roleInput = inputObject({ rol: anyRole });
const passwordInput = inputObject({ password: newPassword });

/** `auth.createUser` takes this account, with your own fields beside ours. */
export type NewUser = Partial<Fields> & {
  /** No other account may have this address. */
  email: string;
  /** The password needs 8 to 128 characters, and must not be a common one. */
  password: string;
  /** This is the first name. */
  nombre: string;
  /** This is the last name. */
  apellido?: string | null;
  /** This is the age in years. */
  edad?: number | string | null;
  /** This is the phone number. */
  telefono?: string | null;
  /** The default role is `user`. */
  rol?: Role;
  /** The password stops working at this time, unless its owner has chosen another. */
  passwordExpiresAt?: Date;
};

/** This makes a change in a user's name. Without it, a change has no limit of rank. */
export interface Acting {
  /** This is the id of the user in whose name you act. The audit log names them, and their rank limits the change. */
  by?: string;
}

/** These terms set a ban's reason and length. Give at most one of `dias`, `hasta` and `permanente`. */
export interface BanTerms {
  /** This is the reason, which the user sees. */
  motivo?: string | null;
  /** The ban lasts this many days. The default is 7. */
  dias?: number | string;
  /** The ban ends at this time. */
  hasta?: string | Date;
  /** True makes the ban permanent. */
  permanente?: boolean;
  /**
   * Pass the `banHasta` that you saw, or null for no ban. If the user now has another ban, the call rejects with
   * `BAN_CHANGED`.
   */
  expectedBanHasta?: string | null;
}

/** This query filters and pages the list of users. */
export interface UserQuery {
  /** This text finds the users whose email address or name starts with it. */
  q?: string;
  /** With `"words"`, each word of `q` finds the start of any word of the name, and `q` may be an id or `@domain`. */
  match?: "start" | "words";
  /** Only users with this role are listed. */
  rol?: Role;
  /** Only users with this status are listed. */
  status?: Status;
  /** Stops counting `total` at this number. */
  maxTotal?: number;
  /** A page holds this many users, up to 1,000. */
  limit?: number;
  /** Pass the previous page's `nextCursor` to get the next page. */
  cursor?: string | null;
}

/** An edit names the profile fields to change, and any of your own fields. */
export type UserEdit = Partial<Omit<Profile, "nombre"> & { nombre: string }> & Partial<Fields>;

/** `auth.users` reads and changes users from your own code. Each method rejects with an `AuthError`. */
export interface Users {
  /** Returns the user with this id, or null. */
  get(id: string): Promise<Usuario | null>;
  /** Reads many users, with one query for each 1,000 ids. Unknown ids are left out. */
  getMany(ids: Iterable<string>): Promise<Map<string, Usuario>>;
  /** Returns the user with this email address in any letter case, or null. */
  findByEmail(email: string): Promise<Usuario | null>;
  /** Lists a page of users, newest first. `isPartial` is true when a search by words ran out of time. */
  list(
    query?: UserQuery,
  ): Promise<{ usuarios: Usuario[]; total: number; nextCursor: string | null; isPartial?: boolean }>;
  /** Changes a user's profile and your own fields. */
  update(id: string, change: UserEdit, acting?: Acting): Promise<Usuario>;
  /** Bans a user, for 7 days unless `terms` says otherwise. */
  ban(id: string, terms?: BanTerms & Acting, acting?: Acting): Promise<Usuario>;
  /** Lifts a user's ban. */
  unban(id: string, acting?: Acting): Promise<Usuario>;
  /** Changes a user's role. Demoting the last superadmin rejects with `LAST_SUPERADMIN`. */
  setRole(id: string, rol: Role, acting?: Acting): Promise<Usuario>;
  /** Signs a user out everywhere. Their API keys keep working. */
  logout(id: string, acting?: Acting): Promise<void>;
  /** Deletes a user, and each team that they own with no other member. */
  delete(id: string, acting?: Acting): Promise<void>;
  /** Sets a user's password, signs them out everywhere, and clears their count of wrong passwords. */
  setPassword(id: string, password: string, acting?: Acting): Promise<void>;
  /**
   * Changes a user's email address, with no code and whatever the sign-up policy says. The old address gets a notice.
   */
  setEmail(id: string, email: string, acting?: Acting): Promise<Usuario>;
  /** Removes a user's authenticator app, passkeys and API keys, and signs them out everywhere. */
  resetSecondFactor(id: string, acting?: Acting): Promise<void>;
}

export async function createTrustedUser(core: Core, user: NewUser): Promise<Usuario> {
  return createUser(core, OPERATOR, await parseInput(newUserInput, user));
}

export function trustedUsers(core: Core): Users {
  const { users } = core.store;
  const shown = async (user: User | null): Promise<Usuario | null> => user && showUser(core, user);

  async function find(givenId: unknown): Promise<User | null> {
    const id = parseId(givenId);
    return id ? users.findById(id) : null;
  }

  /**
   * A `by` that is misplaced or undefined is a mistake. Such a call must not run with the operator's unlimited rank.
   */
  async function actorOf(...candidates: unknown[]): Promise<Actor> {
    const acting = candidates.find((given) => given != null && (typeof given !== "object" || "by" in given));
    if (acting === undefined) return OPERATOR;
    const user = await find((acting as Acting).by);
    if (!user || currentBan(user, core.now())) throw new AuthError("FORBIDDEN_TARGET");
    return { ...actorFor(user, { ip: null }), isDeputy: true };
  }

  return {
    get: async (id) => shown(await find(id)),
    async getMany(given) {
      if (typeof given === "string") throw new TypeError("getMany: expected a list of ids");
      const ids = [...new Set([...given].flatMap((id) => parseId(id) ?? []))];
      const found = new Map<string, Usuario>();
      for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
        for (const user of await users.findByIds(ids.slice(start, start + IDS_PER_QUERY)))
          found.set(user.id, await showUser(core, user));
      }
      return found;
    },
    findByEmail: async (email) =>
      shown(typeof email === "string" ? await users.findAccount("email", trimEmail(email)) : null),
    list: async (query) => listUsers(core, await parseInput(userQuery, query)),
    async update(id, change, acting) {
      const checked = await parseInput(editUserInput, { ...(await parseInput(anyObject, change)), id });
      return editUser(core, await actorOf(acting, change), checked);
    },
    async ban(id, terms = {}, acting) {
      const given = await parseInput(anyObject, terms);
      const hasta = given.hasta instanceof Date ? (given.hasta.toJSON() ?? "") : given.hasta;
      return ban(core, await actorOf(acting, terms), await parseInput(banInput, { ...given, hasta, id }));
    },
    unban: async (id, acting) => unban(core, await actorOf(acting), { id }),
    setRole: async (id, rol, acting) =>
      setRole(core, await actorOf(acting), { id, ...(await parseInput(roleInput, { rol })) }),
    logout: async (id, acting) => logoutUser(core, await actorOf(acting), id),
    delete: async (id, acting) => deleteUser(core, await actorOf(acting), id),
    setPassword: async (id, password, acting) =>
      setPassword(core, await actorOf(acting), id, (await parseInput(passwordInput, { password })).password),
    setEmail: async (id, address, acting) =>
      setEmail(core, await actorOf(acting), id, (await parseInput(emailInput, { email: address })).email),
    resetSecondFactor: async (id, acting) => resetSecondFactor(core, await actorOf(acting), id),
  };
}
