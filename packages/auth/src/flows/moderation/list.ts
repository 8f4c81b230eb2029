import { z } from "zod";
import { choiceInput, inputObject, integerInput, textInput } from "../../base/input.ts";
import type { PageRequest } from "../../base/paging.ts";
import { nextCursor, pageInputs, toCursor } from "../../base/paging.ts";
import { ROLES } from "../../parts/users/roles.ts";
import { STATUSES } from "../../parts/users/user.ts";
import type { UserFilter, UserStore } from "../../parts/users/user-store.ts";
import { showUser, usuario } from "../../parts/users/usuario.ts";
import type { Core } from "../core.ts";
import type { Matches } from "./search-by-words.ts";
import { searchByWords } from "./search-by-words.ts";

export const userQuery = inputObject({
  q: textInput("q", 254).optional(),
  match: choiceInput("match", ["start", "words"])
    .optional()
    .describe("With words, each word of q finds the start of any word of the name, and q may be an id or @domain"),
  rol: choiceInput("rol", ROLES).optional(),
  status: choiceInput("status", STATUSES).optional(),
  maxTotal: integerInput("maxTotal", 1, 1_000_000).optional(),
  ...pageInputs,
}).prefault({});

export const userPage = z.object({
  usuarios: z.array(usuario),
  total: z.number(),
  nextCursor,
  isPartial: z.boolean().optional().describe("True when a search by words ran out of time, so matches may be missing"),
});

async function searchByStart(
  users: UserStore,
  filter: UserFilter,
  page: PageRequest,
  maxTotal?: number,
): Promise<Matches> {
  const [found, total] = await Promise.all([
    users.list(filter, page),
    maxTotal ? users.count(filter, maxTotal) : countUsers(users, filter),
  ]);
  return { ...found, total };
}

export async function listUsers(
  core: Core,
  { limit = core.settings.defaultPageSize, cursor, maxTotal, match, q, ...query }: z.output<typeof userQuery>,
): Promise<z.infer<typeof userPage>> {
  const { users } = core.store;
  const filter = { ...query, now: core.now() };
  const page = { limit, after: cursor ?? undefined };
  // An email address skips the search by words, since the index of emails finds it at once.
  const isByWords = match === "words" && q && q.indexOf("@") < 1;
  const { items, next, ...counted } = await (isByWords
    ? searchByWords(users, { ...filter, q }, page, maxTotal)
    : searchByStart(users, { ...filter, q }, page, maxTotal));
  const usuarios = await Promise.all(items.map((user) => showUser(core, user)));
  return { usuarios, ...counted, nextCursor: toCursor(next) };
}

/** Nearly everyone is an active `user`, so it is faster to count all users and subtract the few who are not. */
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
