import { z } from "zod";
import { choiceInput, inputObject, integerInput, textInput } from "../../base/input.ts";
import { nextCursor, pageInputs, toCursor } from "../../base/paging.ts";
import { ROLES } from "../../parts/users/roles.ts";
import { STATUSES } from "../../parts/users/user.ts";
import type { UserFilter, UserStore } from "../../parts/users/user-store.ts";
import { showUser, usuario } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";

export const userQuery = inputObject({
  q: textInput("q", 254).optional(),
  rol: choiceInput("rol", ROLES).optional(),
  status: choiceInput("status", STATUSES).optional(),
  maxTotal: integerInput("maxTotal", 1, 1_000_000).optional(),
  ...pageInputs,
}).prefault({});

export const userPage = z.object({ usuarios: z.array(usuario), total: z.number(), nextCursor });

export async function listUsers(
  core: Core,
  { limit = core.settings.defaultPageSize, cursor, maxTotal, ...query }: z.output<typeof userQuery>,
): Promise<z.infer<typeof userPage>> {
  const filter = { ...query, now: core.now() };
  const [{ items, next }, total] = await Promise.all([
    core.store.users.list(filter, { limit, after: cursor ?? undefined }),
    maxTotal ? core.store.users.count(filter, maxTotal) : countUsers(core.store.users, filter),
  ]);
  return { usuarios: await Promise.all(items.map((user) => showUser(core, user))), total, nextCursor: toCursor(next) };
}

/** Nearly everyone is an active `user`, so those are counted as all but the few who are not. */
async function countUsers(users: UserStore, filter: UserFilter): Promise<number> {
  async function subtract(...changes: Partial<UserFilter>[]): Promise<number> {
    const counts = await Promise.all(changes.map((change) => countUsers(users, { ...filter, ...change })));
    return counts.reduce((rest, count) => Math.max(0, rest - count));
  }
  if (filter.q) return users.count(filter);
  if (filter.rol === "user") return subtract({ rol: undefined }, { rol: "admin" }, { rol: "superadmin" });
  if (filter.status === "active") return subtract({ status: undefined }, { status: "banned" }, { status: "inactive" });
  return users.count(filter);
}
