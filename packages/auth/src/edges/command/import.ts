import type { Logger } from "../../base/logger.ts";
import { CUT_OFFS_FILLED } from "../../flows/housekeeping.ts";
import { recordAudit } from "../../parts/audit/record.ts";
import { sealingKeys, unseal } from "../../parts/factors/sealing.ts";
import type { Store } from "../../parts/store.ts";
import { OPERATOR } from "../../parts/users/actor.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { addressKey } from "../../parts/users/email.ts";
import { linkKeysOf } from "../../parts/users/security.ts";
import type { Account } from "../../parts/users/user.ts";
import type { UniqueField } from "../../parts/users/user-store.ts";
import type { ExportedMembership } from "./export-format.ts";
import type { EncryptionKeys } from "./keys.ts";

const UNIQUE_FIELDS = ["email", "id", "googleId", "link"] as const;

export interface UniqueValue {
  field: UniqueField;
  value: string;
}

export type Comparison =
  | { outcome: "new" | "unreadable-secret" }
  /** `lacksBan` says that the file bans this user and the store does not. */
  | { outcome: "existing"; lacksBan: boolean }
  | ({ outcome: "clash" } & UniqueValue);

export function hasBan(account: Account, now: Date): boolean {
  return currentBan(account, now) !== null;
}

/** What no other account may have, with the email first. */
export function uniqueValuesOf({ email, id, googleId, security }: Account): UniqueValue[] {
  const values: UniqueValue[] = [
    { field: "email", value: email },
    { field: "id", value: id },
  ];
  if (googleId) values.push({ field: "googleId", value: googleId });
  for (const value of linkKeysOf(security)) values.push({ field: "link", value });
  return values;
}

/** Says for each account what an import would meet in the store. It writes nothing. */
export async function compareWithStore(
  { users }: Store,
  accounts: Account[],
  { now, keys = {} }: { now: Date; keys?: EncryptionKeys },
): Promise<Comparison[]> {
  const sealing = sealingKeys(keys.current, keys.previous);
  const valuesOfEach = accounts.map(uniqueValuesOf);
  const all = valuesOfEach.flat();
  const taken = new Map<UniqueField, Set<string>>();
  await Promise.all(
    UNIQUE_FIELDS.map(async (name) => {
      const values = all.filter(({ field }) => field === name).map(({ value }) => value);
      taken.set(name, await users.findTaken(name, values));
    }),
  );

  async function compare(account: Account, index: number): Promise<Comparison> {
    const clash = valuesOfEach[index]?.find(({ field, value }) => taken.get(field)?.has(value));
    if (clash?.field === "email") {
      const stored = hasBan(account, now) ? await users.findAccount("email", account.email) : null;
      return { outcome: "existing", lacksBan: stored !== null && !hasBan(stored, now) };
    }
    if (clash) return { outcome: "clash", ...clash };
    const secret = account.security?.totp?.secret;
    return {
      outcome: secret !== undefined && unseal(sealing, account.id, secret) === null ? "unreadable-secret" : "new",
    };
  }

  return Promise.all(accounts.map(compare));
}

/** The ids of those accounts that the store has under the same id and the same address. */
export async function findSameUsers({ users }: Store, accounts: Account[]): Promise<Set<string>> {
  const stored = accounts.length > 0 ? await users.findByIds(accounts.map(({ id }) => id)) : [];
  const addresses = new Map(stored.map(({ id, email }) => [id, addressKey(email)]));
  return new Set(accounts.filter(({ id, email }) => addresses.get(id) === addressKey(email)).map(({ id }) => id));
}

/** Adds the missing teams and memberships of users who are in the store. It is safe to repeat. */
export function restoreTeams(store: Store, rows: { account: Account; teams?: ExportedMembership[] }[]): Promise<void> {
  return store.teams.restore(
    rows.flatMap(({ account, teams = [] }) =>
      teams.map(({ team, ...held }) => ({ userId: account.id, team, membership: { ...held, teamId: team.id } })),
    ),
  );
}

/** Audits an import, whole or broken off. For a whole one it also waits until the users that it skipped are durable. */
export async function finishImport(
  needs: { store: Store; now(): Date; logger: Logger },
  { files, count, isWhole }: { files: string; count: number; isWhole: boolean },
): Promise<void> {
  if (count > 0) await recordAudit(needs, "users.imported", OPERATOR, null, { files, count });
  if (!isWhole) return;
  // A file from 0.1.0 brings users whose cut-off the next sweep must fill in.
  await needs.store.counters.clear(CUT_OFFS_FILLED);
  await needs.store.users.confirmWrites();
}
