import { linkKeysOf } from "../../parts/users/security.ts";
import type { Account } from "../../parts/users/user.ts";
import { ALL_COLUMNS, toRow } from "../sql/user-rows.ts";
import type { Database } from "./database.ts";
import type { Run } from "./statements.ts";

/** Few enough for one transaction to meet the store's deadline. */
const ACCOUNTS_PER_INSERT = 1000;

const NUMBER_TYPES: Record<string, string> = {
  edad: "float8",
  perfilCompleto: "smallint",
  banHasta: "bigint",
  createdAt: "bigint",
  tokenVersion: "bigint",
  passwordExpiresAt: "bigint",
};
const LISTS = ALL_COLUMNS.map((name) => `:${name}::${NUMBER_TYPES[name] ?? "text"}[]`);

/** Adds the new accounts' links. It deletes each new account whose link is taken, and returns how many it deleted. */
async function addLinks(database: Database, run: Run, accounts: Account[]): Promise<number> {
  const links = accounts.flatMap(({ id, security }) => linkKeysOf(security).map((key) => ({ key, id })));
  if (links.length === 0) return 0;
  const added = await run<{ key: string; userId: string }>(
    `INSERT INTO ${database.table("links")} (key, userId) SELECT * FROM unnest(:keys::text[], :ids::text[])
     ON CONFLICT DO NOTHING RETURNING key, userId`,
    { keys: links.map(({ key }) => key), ids: links.map(({ id }) => id) },
  );
  const owners = new Map(added.map(({ key, userId }) => [key, userId]));
  const ids = [...new Set(links.filter(({ key, id }) => owners.get(key) !== id).map(({ id }) => id))];
  if (ids.length > 0) await run(`DELETE FROM ${database.table("users")} WHERE id = ANY(:ids)`, { ids });
  return ids.length;
}

function insertSome(database: Database, accounts: Account[]): Promise<number> {
  const rows = accounts.map(toRow);
  const lists = Object.fromEntries(ALL_COLUMNS.map((name, index) => [name, rows.map((row) => row[index] ?? null)]));
  const sql = `INSERT INTO ${database.table("users")} (${ALL_COLUMNS}) SELECT * FROM unnest(${LISTS})
    ON CONFLICT DO NOTHING RETURNING id, email`;

  return database.connections.write(async (run) => {
    const emails = new Map((await run<Account>(sql, lists)).map(({ id, email }) => [id, email]));
    const inserted = accounts.filter(({ id, email }) => emails.get(id) === email);
    return emails.size - (await addLinks(database, run, inserted));
  });
}

export async function insertUsers(database: Database, accounts: Account[]): Promise<number> {
  let count = 0;
  for (let start = 0; start < accounts.length; start += ACCOUNTS_PER_INSERT)
    count += await insertSome(database, accounts.slice(start, start + ACCOUNTS_PER_INSERT));
  return count;
}
