import { AuthError } from "@eco-it/auth";
import { describeCause } from "@eco-it/auth/internal";
import { inBatches } from "./batches.ts";
import type { Listeners, NewUser } from "./check.ts";
import type { UserStore } from "./store-context.ts";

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

/** Each account is whole or absent, and the store skips an email it has, so a second run finishes a broken one. */
export async function writeAccounts(
  users: UserStore,
  newUsers: AsyncIterable<NewUser>,
  total: number,
  { onFault, onProgress }: Listeners,
): Promise<Outcome> {
  let written = 0;
  let refused = 0;
  const findPresent = (batch: NewUser[]): Promise<Set<string>> =>
    users.findTaken(
      "email",
      batch.map(({ account }) => account.email),
    );
  try {
    await inBatches(newUsers, batchSizeFor(total), async (batch, isRepeat) => {
      const added = await users.insert(batch.map(({ account }) => account)).catch(async (error: unknown) => {
        // A clash on another app's index refuses some of a batch, and lets the rest in.
        if (error instanceof AuthError && error.code === "INTERNAL") written += (await findPresent(batch)).size;
        throw error;
      });
      const present = added < batch.length && (await findPresent(batch));
      const absent = present ? batch.filter(({ account }) => !present.has(account.email)) : [];
      for (const { location, account } of absent) {
        await onFault(
          location,
          `a unique index takes ${account.email} for another user. Does the collection's collation ignore accents?`,
        );
      }
      refused += absent.length;
      // A write that ran out of time may have gone in after all.
      written += isRepeat ? batch.length - absent.length : added;
      onProgress(written);
    });
  } catch (error) {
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
