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

export type NewUser = Partial<Fields> & {
  email: string;
  password: string;
  nombre: string;
  apellido?: string | null;
  edad?: number | string | null;
  telefono?: string | null;
  rol?: Role;
  /** After this the password stops working, unless its owner has chosen another. */
  passwordExpiresAt?: Date;
};

export interface Acting {
  /** The user in whose name you act. The log names them, and their rank bounds the change. */
  by?: string;
}

export interface BanTerms {
  /** The reason, which the user sees. */
  motivo?: string | null;
  /** At most one of these three. With none, the ban lasts 7 days. */
  dias?: number | string;
  hasta?: string | Date;
  permanente?: boolean;
  /** The `banHasta` that you saw, or null for no ban. If the user now has another, the call rejects with `BAN_CHANGED`. */
  expectedBanHasta?: string | null;
}

export interface UserQuery {
  q?: string;
  /** With `"words"`, each word of `q` finds the start of any word of the name, and `q` may be an id or `@domain`. */
  match?: "start" | "words";
  rol?: Role;
  status?: Status;
  /** Stops counting `total` at this number. */
  maxTotal?: number;
  limit?: number;
  cursor?: string | null;
}

export type UserEdit = Partial<Omit<Profile, "nombre"> & { nombre: string }> & Partial<Fields>;

/** Each rejects with an `AuthError`. */
export interface Users {
  get(id: string): Promise<Usuario | null>;
  /** Reads many users, with one query for each 1,000 ids. Unknown ids are left out. */
  getMany(ids: Iterable<string>): Promise<Map<string, Usuario>>;
  findByEmail(email: string): Promise<Usuario | null>;
  list(
    query?: UserQuery,
  ): Promise<{ usuarios: Usuario[]; total: number; nextCursor: string | null; isPartial?: boolean }>;
  update(id: string, change: UserEdit, acting?: Acting): Promise<Usuario>;
  ban(id: string, terms?: BanTerms & Acting, acting?: Acting): Promise<Usuario>;
  unban(id: string, acting?: Acting): Promise<Usuario>;
  setRole(id: string, rol: Role, acting?: Acting): Promise<Usuario>;
  /** Ends all of the user's tokens. */
  logout(id: string, acting?: Acting): Promise<void>;
  delete(id: string, acting?: Acting): Promise<void>;
  /** Also ends the user's tokens, and clears their failed logins. */
  setPassword(id: string, password: string, acting?: Acting): Promise<void>;
  /** With no code and whatever the sign-up policy. The old address is told. */
  setEmail(id: string, email: string, acting?: Acting): Promise<Usuario>;
  /** Removes TOTP and all passkeys, and ends the user's tokens. */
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

  /** A `by` that is misplaced or undefined is a slip, and must not leave the call with the operator's power. */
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
