import { toPage } from "../../base/paging.ts";
import { searchKey } from "../../base/search-key.ts";
import { ownerOf, spellingsOf, takenAmong } from "../../parts/users/email.ts";
import { SEARCHED_FIELDS, searchTerms } from "../../parts/users/search.ts";
import type { Status, User } from "../../parts/users/user.ts";
import type { UniqueField, UserFilter, UserReads } from "../../parts/users/user-store.ts";
import { batchReads } from "../batches.ts";
import { type Database, type Parameters, where } from "./database.ts";
import { AFTER_POSITION, NEWEST_FIRST, pageParameters, positionOf } from "./paging.ts";
import { ACCOUNT_COLUMNS, type AccountRow, toAccount, toUser, USER_COLUMNS, type UserRow } from "./user-rows.ts";

/** As one JSON text, which takes half the time that the driver needs to build an object for each row. */
const USERS_BY_IDS = `SELECT json_group_array(json_object(${USER_COLUMNS.replace(/\w+/g, "'$&', $&")})) AS json
  FROM users WHERE id IN (SELECT value FROM json_each(?))`;

const STATUS_CONDITIONS: Record<Status, string> = {
  active: "(status = 'active' OR (status = 'banned' AND banHasta <= :now))",
  inactive: "status = 'inactive'",
  banned: "status = 'banned' AND (banHasta IS NULL OR banHasta > :now)",
};

// A page of a search either sorts all matches, or walks the users from the newest until it is full.
// SQLite cannot tell which is shorter, so the query says. A plus sign keeps a term from using an index.
const MANY_MATCHES = 3000;

interface Search {
  byIndexes: string;
  byWalking: string;
  parameters: Parameters;
}

function searchFor(q: string): Search {
  const { starts, fullNames } = searchTerms(q);
  const keys = [...new Set(starts.map(searchKey))];
  const parameters: Parameters = {};

  function bind(key: string): string {
    const name = `key${Object.keys(parameters).length}`;
    parameters[name] = key;
    return `:${name}`;
  }
  const startsWith = (key: string): string => `BETWEEN ${bind(key)} AND ${bind(`${key}\u{10FFFF}`)}`;

  const terms = [
    ...keys.map(startsWith).flatMap((range) => SEARCHED_FIELDS.map((name) => `${name}Key ${range}`)),
    ...fullNames.map(
      ([nombre, start]) => `nombreKey = ${bind(searchKey(nombre))} AND apellidoKey ${startsWith(searchKey(start))}`,
    ),
  ];
  const byIndexes = `(${terms.join(" OR ")})`;
  return { byIndexes, byWalking: byIndexes.replace(/\w+Key /g, "+$&"), parameters };
}

function conditionsFor({ rol, status }: UserFilter, search?: string): unknown[] {
  const isStaff = rol && rol !== "user";
  return [
    search,
    rol && (isStaff ? "rol <> 'user' AND rol = :rol" : "rol = 'user'"),
    // SQLite uses a partial index only when the query repeats the index's condition. The staff's is the smaller.
    status && status !== "active" && !isStaff && "status <> 'active'",
    status && STATUS_CONDITIONS[status],
  ];
}

function parametersFor({ rol, now }: UserFilter, search?: Search): Parameters {
  return { ...search?.parameters, rol, now: now.getTime() };
}

export function userReads(database: Database): UserReads {
  function rows<Row>(sql: string, ...parameters: unknown[]): Promise<Row[]> {
    return database.run(() => database.statement<Row>(sql).all(...parameters));
  }

  async function count(conditions: unknown[], parameters: Parameters, most?: number): Promise<number> {
    const matches = `users ${where(...conditions)}`;
    const source = most ? `(SELECT 1 FROM ${matches} LIMIT :most)` : matches;
    const [row] = await rows<{ total: number }>(`SELECT count(*) AS total FROM ${source}`, { ...parameters, most });
    return row?.total ?? 0;
  }

  async function conditionForPage({ byIndexes, byWalking, parameters }: Search): Promise<string> {
    const many = await rows(`SELECT 1 FROM users WHERE ${byIndexes} LIMIT 1 OFFSET ${MANY_MATCHES}`, parameters);
    return many.length > 0 ? byWalking : `rowid IN (SELECT rowid FROM users WHERE ${byIndexes})`;
  }

  /** An email is matched by its search key, which finds more than was asked for. */
  function findLoosely<Row>(columns: string, field: UniqueField, values: string[]): Promise<Row[]> {
    const [column, keys] =
      field === "email" ? ["emailKey", values.flatMap(spellingsOf).map(searchKey)] : [field, values];
    const table = field === "link" ? "users JOIN (SELECT key AS link, userId FROM links) ON userId = id" : "users";
    return rows(
      `SELECT ${columns} FROM ${table} WHERE ${column} IN (SELECT value FROM json_each(?))`,
      JSON.stringify(keys),
    );
  }

  async function findByIds(ids: string[]): Promise<User[]> {
    const [found] = await rows<{ json: string }>(USERS_BY_IDS, JSON.stringify(ids));
    return (JSON.parse(found?.json ?? "[]") as UserRow[]).map(toUser);
  }

  return {
    findById: batchReads(findByIds),
    findByIds,
    // Reading them all sends nothing over a network.
    openChangeFeed: () => ({ changedAmong: async (ids) => ids, close() {} }),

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
      const conditions = where("id > :id", factor && "factorKinds IS NOT NULL AND instr(factorKinds, :factor)");
      const sql = `SELECT ${ACCOUNT_COLUMNS} FROM users ${conditions} ORDER BY id LIMIT :limit`;
      return (await rows<AccountRow>(sql, { id: id ?? "", limit, factor })).map(toAccount);
    },

    async list(filter, page) {
      const search = filter.q ? searchFor(filter.q) : undefined;
      const conditions = where(
        ...conditionsFor(filter, search && (await conditionForPage(search))),
        page.after && AFTER_POSITION,
      );
      const sql = `SELECT ${USER_COLUMNS} FROM users ${conditions} ${NEWEST_FIRST}`;
      const found = await rows<UserRow>(sql, { ...parametersFor(filter, search), ...pageParameters(page) });
      return toPage(found, page.limit, toUser, positionOf);
    },

    count(filter, most) {
      const search = filter.q ? searchFor(filter.q) : undefined;
      return count(conditionsFor(filter, search?.byIndexes), parametersFor(filter, search), most);
    },

    countCreated: (from, until) =>
      count(["createdAt >= :from AND createdAt < :until"], { from: from.getTime(), until: until.getTime() }),
  };
}
