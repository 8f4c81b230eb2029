import { AuthError } from "../../base/errors.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { labelOf } from "../../parts/providers/catalogue.ts";
import { isGuardedByFactor } from "../../parts/tokens/access.ts";
import type { Actor, UserActor } from "../../parts/users/actor.ts";
import { hasDoubtfulCreator, linksOf, withoutLinks } from "../../parts/users/identities.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import { factorKindsOf, type Link, type Passkey, type Security } from "../../parts/users/security.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";

// Whoever shows that they hold an account's mailbox takes it back from anyone else who may have a way in.

const PLANTED_WITHIN_MS = 7 * DAY_MS;

/** The ways in that a reclaim removes, with the write that removes them. */
export interface Reclaim {
  revision: Revision;
  passkeys: Passkey[];
  links: Link[];
  losesPassword: boolean;
}

export const NOTHING_RECLAIMED: Reclaim = { revision: {}, passkeys: [], links: [], losesPassword: false };

/** Adds the reclaim of `claim` to `change`. A mailbox alone must not strip a factor, so a factor only puts it off. */
function planReclaim(core: Core, before: Account, change: Revision, claim: Security["pendingReclaim"]): Reclaim {
  if (!claim) return { ...NOTHING_RECLAIMED, revision: change };
  const security = { ...before.security, ...change.security };
  const account = { ...before, security, factorKinds: factorKindsOf(security) ?? undefined };
  if (isGuardedByFactor(core.settings, account))
    return { ...NOTHING_RECLAIMED, revision: { ...change, security: { ...change.security, pendingReclaim: claim } } };

  // Its creator may have set up every way in, the password too.
  const isAllSuspect = hasDoubtfulCreator(account);
  const since = addMs(new Date(claim.since), -PLANTED_WITHIN_MS).toISOString();
  const isSuspect = (addedAt = ""): boolean => isAllSuspect || addedAt > since;
  const passkeys = security.passkeys?.filter(({ createdAt }) => isSuspect(createdAt)) ?? [];
  const links = linksOf(account).filter(({ addedAt }) => isSuspect(addedAt));
  const losesPassword = isAllSuspect && Boolean(account.passwordHash) && !claim.hasOwnPassword;
  const unlinked = withoutLinks(account, links);
  const revision = {
    ...change,
    ...unlinked,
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
  return { revision, passkeys, links, losesPassword };
}

/** For a change that removes a factor. It also carries out a reclaim that the factor had put off. */
export function withPendingReclaim(core: Core, account: Account, change: Revision): Reclaim {
  return planReclaim(core, account, change, account.security?.pendingReclaim);
}

/** Audits what went, and returns the sentence that names it in a notice, if anything went. */
export async function auditReclaim(
  core: Core,
  actor: Actor,
  user: User,
  { passkeys, links, losesPassword }: Reclaim,
): Promise<Phrase | undefined> {
  if (losesPassword) await announce(core, "password.reclaimed", actor, user);
  if (passkeys.length > 0) await announce(core, "passkey.reclaimed", actor, user);
  if (links.length > 0) await announce(core, "provider.reclaimed", actor, user);
  if (!losesPassword && passkeys.length + links.length === 0) return undefined;
  return ({ noticeDetails: { removed, password, passkey, link } }) =>
    removed(
      [
        ...(losesPassword ? [password] : []),
        ...passkeys.map(({ name }) => passkey(name)),
        ...links.map(({ provider }) => link(labelOf(provider, core.settings))),
      ].join(", "),
    );
}

/** Writes `change` for the holder of the mailbox, and in the same step removes the ways in that may be another's. */
export async function reclaim(
  core: Core,
  owner: UserActor,
  change: Revision,
): Promise<{ user: User; detail?: Phrase }> {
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
  return { user, detail: await auditReclaim(core, owner, user, plan) };
}

/** Someone who passes the second step after showing the mailbox holds both, so nobody else's claim is left. */
export function afterSecondStep(account: Account, firstMethod: string): Security {
  const isOwner =
    firstMethod === "code" || (firstMethod === "password" && account.security?.pendingReclaim?.hasOwnPassword);
  return isOwner ? { pendingReclaim: undefined, ...(hasDoubtfulCreator(account) && { isAddressProven: true }) } : {};
}
