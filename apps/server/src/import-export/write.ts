import { AuthError, type Store } from "@eco-it/auth";
import { describeCause, findSameUsers, restoreTeams } from "@eco-it/auth/internal";
import { inBatches } from "./batches.ts";
import type { CheckedRow, Listeners } from "./check.ts";

/**
 * A commit rewrites pages all over the indexes, so a large import needs large batches to stay linear.
 * The upper bound keeps a running server from waiting long for the write lock.
 */
function batchSizeFor(users: number): number {
  return Math.min(Math.max(Math.ceil(users / 40), 1000), 25_000);
}

interface Outcome {
  written: number;
  /** Why some are missing, if any are. */
  failure?: Error;
}

interface Refusal {
  row: CheckedRow;
  cause: string;
}

function findPresent({ users }: Store, rows: CheckedRow[]): Promise<Set<string>> {
  return users.findTaken(
    "email",
    rows.map(({ account }) => account.email),
  );
}

/** Says which rows of a batch are not in the store after their insert, and why. */
async function findRefused(store: Store, rows: CheckedRow[]): Promise<Refusal[]> {
  const present = await findPresent(store, rows);
  const members = rows.filter(({ teams }) => teams?.length);
  const sameUsers = await findSameUsers(
    store,
    members.map(({ account }) => account),
  );
  return rows.flatMap((row) => {
    const { id, email } = row.account;
    if (!present.has(email))
      return {
        row,
        cause: `a unique index takes ${email} for another user. Does the collection's collation ignore accents?`,
      };
    if (row.teams?.length && !sameUsers.has(id))
      return { row, cause: `another account took ${email} during the import, so its memberships were left out` };
    return [];
  });
}

/**
 * Each account is whole or absent, with its API keys, and its memberships follow it. The store skips the emails and
 * memberships that it has, so a second run finishes a broken one.
 */
export async function writeAccounts(
  store: Store,
  rows: AsyncIterable<CheckedRow>,
  total: number,
  { onFault, onProgress }: Listeners,
): Promise<Outcome> {
  let written = 0;
  let refused = 0;
  /** These users are in, and their batch may yet be repeated for its memberships. */
  let awaitingTeams = 0;
  try {
    await inBatches(rows, batchSizeFor(total), async (batch, isRepeat) => {
      const fresh = batch.filter(({ isStored }) => !isStored);
      const accounts = fresh.map(({ account }) => account);
      const added =
        fresh.length === 0
          ? 0
          : await store.users.insert(accounts).catch(async (error: unknown) => {
              // A clash on another app's index refuses some of a batch, and lets the rest in.
              if (error instanceof AuthError && error.code === "INTERNAL")
                written += (await findPresent(store, fresh)).size;
              throw error;
            });
      const refusals = added < fresh.length ? await findRefused(store, fresh) : [];
      const absent = new Set(refusals.map(({ row }) => row));
      // A write that ran out of time may have gone in after all.
      awaitingTeams = isRepeat ? fresh.length - absent.size : added;
      await restoreTeams(
        store,
        batch.filter((row) => !absent.has(row)),
      );
      for (const { row, cause } of refusals) await onFault(row.location, cause);
      refused += absent.size;
      written += awaitingTeams;
      awaitingTeams = 0;
      onProgress(written);
    });
  } catch (error) {
    written += awaitingTeams;
    const cause = describeCause(error);
    return {
      written,
      failure: new Error(`The import stopped after ${written} users: ${cause}. Run it again to bring in the rest`),
    };
  }
  return {
    written,
    failure: refused > 0 ? new Error(`Imported ${written} users, and the store refused ${refused}`) : undefined,
  };
}
