import { toPage } from "../../base/paging.ts";
import { searchKey } from "../../base/search-key.ts";
import { ownerOf, spellingsOf, takenAmong } from "../../parts/users/email.ts";
import type { Status, User } from "../../parts/users/user.ts";
import type { UniqueField, UserFilter, UserReads } from "../../parts/users/user-store.ts";
import { batchCalls, batchReads } from "../batches.ts";
import { type Parameters, type SqlDatabase, where } from "./database.ts";
import type { PositionRow } from "./paging.ts";
import { AFTER_POSITION, NEWEST_FIRST, ORDER_NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";
import type { ReadStandings } from "./standing-rows.ts";
import { toStandings } from "./standing-rows.ts";
import { ACCOUNT_COLUMNS, type AccountRow, toAccount, toUser, USER_COLUMNS, type UserRow } from "./user-rows.ts";
import { type Search, searchFor, wordCondition } from "./user-search.ts";

const STATUS_CONDITIONS: Record<Status, string> = {
  active: "(status = 'active' OR (status = 'banned' AND banHasta <= :now))",
  inactive: "status = 'inactive'",
  banned: "status = 'banned' AND (banHasta IS NULL OR banHasta > :now)",
};

// A page of a search either sorts all matches, or walks the users from the newest until it is full.
// A planner cannot tell which is shorter, so the query says.
const MANY_MATCHES = 3000;

function conditionsFor({ rol, status, words }: UserFilter, search?: string): unknown[] {
  const isStaff = rol && rol !== "user";
  return [
    search,
    rol && (isStaff ? "rol <> 'user' AND rol = :rol" : "rol = 'user'"),
    // SQLite uses a partial index only when the query repeats the index's condition. When both indexes apply, we choose
    // the index of staff, which is smaller.
    status && status !== "active" && !isStaff && "status <> 'active'",
    status && STATUS_CONDITIONS[status],
    words && wordCondition(words)[0],
  ];
}

function parametersFor({ rol, now, words }: UserFilter, search?: Search): Parameters {
  return { ...search?.parameters, ...(words && wordCondition(words)[1]), rol, now: now.getTime() };
}

/** `readByIds` and `readStandings` are the guard's queries, which each driver writes in its own fastest way. */
export function sqlUserReads(
  database: SqlDatabase,
  readByIds: (ids: string[]) => Promise<UserRow[]>,
  readStandings: ReadStandings,
): Omit<UserReads, "openChangeFeed"> {
  const users = database.table("users");
  const linkedUsers = `${users} JOIN (SELECT key AS link, userId FROM ${database.table("links")}) AS linked ON userId = id`;

  async function count(conditions: unknown[], parameters: Parameters, most?: number): Promise<number> {
    const matches = `${users} ${where(...conditions)}`;
    const source = most ? `(SELECT 1 FROM ${matches} LIMIT :most) AS counted` : matches;
    const sql = `SELECT count(*) AS total FROM ${source}`;
    const [row] = await database.query<{ total: number }>(sql, { ...parameters, most });
    return row?.total ?? 0;
  }

  async function conditionForPage({ byIndexes, byWalking, parameters }: Search): Promise<string> {
    const sql = `SELECT 1 AS found FROM ${users} WHERE ${byIndexes} LIMIT 1 OFFSET ${MANY_MATCHES}`;
    return (await database.query(sql, parameters)).length > 0 ? byWalking : database.matchedFirst(byIndexes);
  }

  /** An email is matched by its search key, which finds more than was asked for. */
  function findLoosely<Row>(columns: string, field: UniqueField, values: string[]): Promise<Row[]> {
    const [column, keys] =
      field === "email" ? ["emailKey", values.flatMap(spellingsOf).map(searchKey)] : [field, values];
    const source = field === "link" ? linkedUsers : users;
    return database.query(`SELECT ${columns} FROM ${source} WHERE ${database.isIn(column, ":keys")}`, { keys });
  }

  async function findByIds(ids: string[]): Promise<User[]> {
    return (await readByIds(ids)).map(toUser);
  }

  const readTogether = batchCalls(async (pairs: [id: string, teamId: string][]) =>
    toStandings(
      await readStandings(
        pairs.map(([id]) => id),
        pairs.map(([, teamId]) => teamId),
      ),
    ),
  );

  return {
    findById: batchReads(findByIds, ({ id }) => id),
    findByIds,
    findStanding: async (id, teamId = "") => (await readTogether([id, teamId])).get(id) ?? null,
    findStandings: async (ids) => [...toStandings(await readStandings(ids)).values()],

    async findAccount(field, value) {
      const found = await findLoosely<AccountRow>(ACCOUNT_COLUMNS, field, [value]);
      const row = field === "email" ? ownerOf(value, found) : found[0];
      return row ? toAccount(row) : null;
    },

    async findTaken(field, values) {
      const stored = (await findLoosely<{ taken: string }>(`${field} AS taken`, field, values)).map(
        ({ taken }) => taken,
      );
      return field === "email" ? takenAmong(values, stored) : new Set(stored);
    },

    async accountsAfter(id, limit, factor) {
      const conditions = where("id > :id", factor && "factorKinds IS NOT NULL AND factorKinds LIKE :kind");
      const sql = `SELECT ${ACCOUNT_COLUMNS} FROM ${users} ${conditions} ORDER BY id LIMIT :limit`;
      return (await database.query<AccountRow>(sql, { id: id ?? "", limit, kind: `%${factor}%` })).map(toAccount);
    },

    async list(filter, page) {
      const search = filter.q ? searchFor(filter.q) : undefined;
      const conditions = where(
        ...conditionsFor(filter, search && (await conditionForPage(search))),
        page.after && AFTER_POSITION,
      );
      const sql = `SELECT ${USER_COLUMNS} FROM ${users} ${conditions} ${NEWEST_FIRST}`;
      const found = await database.query<UserRow>(sql, { ...parametersFor(filter, search), ...pageParameters(page) });
      return toPage(found, page.limit, toUser, positionOf);
    },

    async scan(filter, after, size) {
      const parameters = { ...parametersFor(filter), ...pageParameters({ limit: size, after }), size };
      const onward = after && AFTER_POSITION;
      const [last] = await database.query<PositionRow>(
        `SELECT createdAt, id FROM ${users} ${where(onward)} ${ORDER_NEWEST_FIRST} LIMIT 1 OFFSET :size`,
        parameters,
      );
      const conditions = where(onward, last && "(createdAt, id) >= (:lastTime, :lastId)", ...conditionsFor(filter));
      const found = await database.query<PositionRow>(
        `SELECT createdAt, id FROM ${users} ${conditions} ${ORDER_NEWEST_FIRST}`,
        { ...parameters, lastTime: last?.createdAt, lastId: last?.id },
      );
      return { found: found.map(positionOf), next: last ? positionOf(last) : null };
    },

    count(filter, most) {
      const search = filter.q ? searchFor(filter.q) : undefined;
      return count(conditionsFor(filter, search?.byIndexes), parametersFor(filter, search), most);
    },

    countCreated: (from, until) =>
      count(["createdAt >= :from AND createdAt < :until"], { from: from.getTime(), until: until.getTime() }),
  };
}
