import { parseId } from "../../base/ids.ts";
import type { Page, PageRequest, Position } from "../../base/paging.ts";
import { toPage } from "../../base/paging.ts";
import type { User } from "../../parts/users/user.ts";
import type { UserFilter, UserStore } from "../../parts/users/user-store.ts";
import { withoutFields } from "../../parts/users/usuario.ts";
import { wordSearchFor, wordsOf } from "../../parts/users/word-search.ts";

/** One step is short enough to hold up no request, even on SQLite, which runs in this thread. */
const USERS_PER_STEP = 10_000;
/** Someone is typing, and would rather have most matches now than all of them later. */
const MAX_SCAN_MS = 1500;

export interface Matches extends Page<User> {
  total: number;
  /** The time ran out before every user had been looked at. */
  isPartial?: true;
}

function timeOf({ createdAt }: Position): number {
  return createdAt?.getTime() ?? Number.MIN_SAFE_INTEGER;
}

function newestFirst(a: Position, b: Position): number {
  return timeOf(b) - timeOf(a) || Number(b.id > a.id) - Number(b.id < a.id);
}

/** Scans until it has the page and the total, has seen every user, or has run out of time. */
async function scanFor(
  users: UserStore,
  filter: Parameters<UserStore["scan"]>[0],
  { limit, after }: PageRequest,
  maxTotal: number,
): Promise<{ ahead: Position[]; total: number; isPartial: boolean }> {
  const endsAt = performance.now() + MAX_SCAN_MS;
  const ahead: Position[] = [];
  let total = 0;
  for (let from: Position | undefined; ; ) {
    const { found, next } = await users.scan(filter, from, USERS_PER_STEP);
    total += found.length;
    if (ahead.length <= limit) ahead.push(...found.filter((position) => !after || newestFirst(after, position) < 0));
    if (!next || (total >= maxTotal && ahead.length > limit)) return { ahead, total, isPartial: false };
    if (performance.now() > endsAt) return { ahead, total, isPartial: true };
    from = next;
    await new Promise(setImmediate);
  }
}

async function findOne(users: UserStore, id: string, { rol, status, now }: UserFilter): Promise<Matches> {
  const items = (await users.findByIds([id])).filter(
    (user) => user.rol === (rol ?? user.rol) && (!status || withoutFields(user, now).status === status),
  );
  return { items, next: null, total: items.length };
}

/** Finds the users for whom each word of `q` starts a word of the name. `q` may also be an id or `@domain`. */
export async function searchByWords(
  users: UserStore,
  { q, ...others }: UserFilter & { q: string },
  page: PageRequest,
  maxTotal = Number.POSITIVE_INFINITY,
): Promise<Matches> {
  const id = parseId(q);
  if (id) return findOne(users, id, others);

  const filter = { ...others, words: wordSearchFor(q) };
  const { ahead, total, isPartial } = await scanFor(users, filter, page, maxTotal);
  const positions = new Map(ahead.map((position) => [position.id, position]));
  if (isPartial && "words" in filter.words) {
    // Among the users who were not reached, the indexes still find those whose email or name starts with a word.
    // One user more than the page holds shows whether there is a next page.
    const wider = { ...page, limit: page.limit + 1 };
    const found = await Promise.all(wordsOf(q, 2).map((word) => users.list({ ...filter, q: word }, wider)));
    for (const { id, createdAt } of found.flatMap(({ items }) => items))
      if (!positions.has(id)) positions.set(id, { id, createdAt });
  }

  const same = (position: Position): Position => position;
  const { items, next } = toPage([...positions.values()].sort(newestFirst), page.limit, same, same);
  const read = new Map((await users.findByIds(items.map(({ id }) => id))).map((user) => [user.id, user]));
  return {
    items: items.flatMap(({ id }) => read.get(id) ?? []),
    next,
    total: Math.min(Math.max(total, positions.size), maxTotal),
    ...(isPartial && { isPartial }),
  };
}
