import { linkKeysOf, type Security } from "../../parts/users/security.ts";
import type { Database } from "./database.ts";

/**
 * Runs a write of a user's `security`, and updates the table `links` to match, which keeps each link unique. It writes
 * nothing and returns null when another user has one of the links. It must run inside a transaction.
 */
export function withLinks<Written>(
  database: Database,
  userId: string,
  security: Security | null | undefined,
  write: () => Written,
): Written | null {
  if (security === undefined) return write();
  const parameters = { userId, keys: JSON.stringify(linkKeysOf(security)) };
  const taken = "SELECT 1 FROM links WHERE key IN (SELECT value FROM json_each(:keys)) AND userId <> :userId";
  if (database.statement(taken).get(parameters)) return null;
  const written = write();
  if (!written) return written;
  database.statement("DELETE FROM links WHERE userId = :userId").run(parameters);
  database.statement("INSERT INTO links SELECT DISTINCT value, :userId FROM json_each(:keys)").run(parameters);
  return written;
}
