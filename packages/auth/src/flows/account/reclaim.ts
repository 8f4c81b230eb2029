import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { labelOf } from "../../parts/providers/catalogue.ts";
import { isGuardedByFactor } from "../../parts/tokens/access.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import type { ApiKey } from "../../parts/users/api-key.ts";
import { hasDoubtfulCreator, linksOf, withoutLinks } from "../../parts/users/identities.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import { factorKindsOf, type Link, type Passkey, type Security } from "../../parts/users/security.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";
import { paramsOfKey } from "../keys/shown.ts";

// A user who proves that they hold an account's mailbox reclaims the account. A reclaim removes the sign-in methods and
// API keys that someone else may have added.

const PLANTED_WITHIN_MS = 7 * DAY_MS;

/** This lists what a reclaim removes, with the write that removes it. */
export interface Reclaim {
  revision: Revision;
  passkeys: Passkey[];
  links: Link[];
  keys: ApiKey[];
  losesPassword: boolean;
}

export const NOTHING_RECLAIMED: Reclaim = { revision: {}, passkeys: [], links: [], keys: [], losesPassword: false };

/**
 * Adds a reclaim's removals to `change`. Holding the mailbox must not be enough to remove a second factor, so on an
 * account with such a factor the reclaim is postponed.
 */
function planReclaim(core: Core, before: Account, change: Revision, claim: Security["pendingReclaim"]): Reclaim {
  if (!claim) return { ...NOTHING_RECLAIMED, revision: change };
  const security = { ...before.security, ...change.security };
  const account = { ...before, security, factorKinds: factorKindsOf(security) ?? undefined };
  const since = addMs(new Date(claim.since), -PLANTED_WITHIN_MS).toISOString();
  const keysWhere = (isSuspect: (createdAt: string) => boolean): [removed: ApiKey[], kept: ApiKey[]] => {
    const { apiKeys = [] } = before;
    return [apiKeys.filter((key) => isSuspect(key.createdAt)), apiKeys.filter((key) => !isSuspect(key.createdAt))];
  };
  if (isGuardedByFactor(core.settings, account)) {
    // An API key works without a second step, so recent keys are removed at once.
    const [keys, apiKeys] = keysWhere((createdAt) => createdAt > since);
    const revision = { ...change, apiKeys, security: { ...change.security, pendingReclaim: claim } };
    return { ...NOTHING_RECLAIMED, revision, keys };
  }

  // A doubtful creator of the account may have set up every sign-in method, including the password.
  const isAllSuspect = hasDoubtfulCreator(account);
  const isSuspect = (addedAt = ""): boolean => isAllSuspect || addedAt > since;
  const passkeys = security.passkeys?.filter(({ createdAt }) => isSuspect(createdAt)) ?? [];
  const links = linksOf(account).filter(({ addedAt }) => isSuspect(addedAt));
  const losesPassword = isAllSuspect && Boolean(account.passwordHash) && !claim.hasOwnPassword;
  const [keys, apiKeys] = keysWhere(isSuspect);
  const unlinked = withoutLinks(account, links);
  const revision = {
    ...change,
    ...unlinked,
    apiKeys,
    ...(losesPassword && { passwordHash: null }),
    ...((losesPassword || passkeys.length + links.length > 0) && { endAllTokensAt: core.now() }),
    security: {
      ...change.security,
      ...unlinked.security,
      passkeys: security.passkeys?.filter((passkey) => !passkeys.includes(passkey)),
      pendingReclaim: undefined,
      ...(isAllSuspect && { isAddressProven: true }),
    },
  };
  return { revision, passkeys, links, keys, losesPassword };
}

/** Extends a change that removes a factor, so that it also carries out a reclaim which that factor had postponed. */
export function withPendingReclaim(core: Core, account: Account, change: Revision): Reclaim {
  return planReclaim(core, account, change, account.security?.pendingReclaim);
}

export const removals = z
  .array(z.object({ kind: z.enum(["password", "passkey", "link", "key"]), name: z.string() }))
  .optional()
  .describe("The sign-in methods that were removed because someone else may have added them");

/** What a reply says of a reclaim, so that the screen can tell the user. It is empty when nothing was removed. */
export type Removals = { removed?: z.infer<typeof removals> };

export function removalsOf({ settings }: Core, { passkeys, links, keys, losesPassword }: Reclaim): Removals {
  const removed: Removals["removed"] = [
    ...(losesPassword ? [{ kind: "password" as const, name: "" }] : []),
    ...passkeys.map(({ name }) => ({ kind: "passkey" as const, name })),
    ...links.map(({ provider }) => ({ kind: "link" as const, name: labelOf(provider, settings) })),
    ...keys.map(({ name }) => ({ kind: "key" as const, name })),
  ];
  return removed.length > 0 ? { removed } : {};
}

/** Audits what was removed, and returns the sentence that names it in a notice, if anything was. */
export async function auditReclaim(core: Core, actor: Actor, user: User, plan: Reclaim): Promise<Phrase | undefined> {
  const { passkeys, links, losesPassword } = plan;
  if (losesPassword) await announce(core, "password.reclaimed", actor, user);
  if (passkeys.length > 0) await announce(core, "passkey.reclaimed", actor, user);
  if (links.length > 0) await announce(core, "provider.reclaimed", actor, user);
  for (const key of plan.keys) await announce(core, "key.revoked", actor, user, paramsOfKey(key));
  const { removed } = removalsOf(core, plan);
  if (!removed) return undefined;
  return ({ noticeDetails: text }) =>
    text.removed(removed.map(({ kind, name }) => (kind === "password" ? text.password : text[kind](name))).join(", "));
}

/**
 * Writes `change` for the holder of the mailbox. The same write removes the sign-in methods that may be someone else's.
 */
export async function reclaim(
  core: Core,
  owner: UserActor,
  change: Revision,
): Promise<{ user: User; detail?: Phrase; removals: Removals }> {
  let plan = NOTHING_RECLAIMED;
  const user = await revise(core.store.users, owner.id, (account) => {
    if (account.email !== owner.email) return null;
    const earlier = account.security?.pendingReclaim;
    plan = planReclaim(core, account, change, {
      since: earlier?.since ?? core.now().toISOString(),
      hasOwnPassword: Boolean(change.passwordHash || earlier?.hasOwnPassword),
    });
    return plan.revision;
  });
  if (!user) throw new AuthError("INVALID_CODE");
  return { user, detail: await auditReclaim(core, owner, user, plan), removals: removalsOf(core, plan) };
}

/** Someone who proves the mailbox and then passes the second step is the owner. So a postponed reclaim is cancelled. */
export function afterSecondStep(account: Account, firstMethod: string): Security {
  const isOwner =
    firstMethod === "code" || (firstMethod === "password" && account.security?.pendingReclaim?.hasOwnPassword);
  return isOwner ? { pendingReclaim: undefined, ...(hasDoubtfulCreator(account) && { isAddressProven: true }) } : {};
}
