import { AuthError } from "../../base/errors.ts";
import type { Phrase } from "../../base/messages/catalogue.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { addMs, DAY_MS } from "../../base/time.ts";
import { labelOf } from "../../parts/providers/catalogue.ts";
import { needsTwoFactors } from "../../parts/tokens/access.ts";
import type { UserActor } from "../../parts/users/actor.ts";
import { hasDoubtfulCreator, linksOf, withoutLinks } from "../../parts/users/identities.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import type { Link, Passkey } from "../../parts/users/security.ts";
import { type Account, hasFactor, type User } from "../../parts/users/user.ts";
import { announce } from "../announce.ts";
import type { Core } from "../core.ts";

const PLANTED_WITHIN_MS = 7 * DAY_MS;

interface Suspects {
  passkeys: Passkey[];
  links: Link[];
  /** All that the account's creator may hold, the password too. */
  isEverything: boolean;
}

const NONE: Suspects = { passkeys: [], links: [], isEverything: false };

/** What someone else may have planted. A mailbox alone must not strip a factor that guards the account. */
function suspectsOf(core: Core, account: Account): Suspects {
  if (hasFactor(account, "totp") || (hasFactor(account, "passkey") && needsTwoFactors(core.settings, account.rol)))
    return NONE;
  const isEverything = hasDoubtfulCreator(account);
  const since = addMs(core.now(), -PLANTED_WITHIN_MS).toISOString();
  const isSuspect = (addedAt = ""): boolean => isEverything || addedAt > since;
  return {
    passkeys: account.security?.passkeys?.filter(({ createdAt }) => isSuspect(createdAt)) ?? [],
    links: linksOf(account).filter(({ addedAt }) => isSuspect(addedAt)),
    isEverything,
  };
}

/**
 * For someone who has shown that they hold the mailbox: writes `change`, and in the same step removes the ways in
 * that may be another's. `detail` names what went, if anything did.
 */
export async function reclaim(
  core: Core,
  owner: UserActor,
  change: Revision,
): Promise<{ user: User; detail?: Phrase }> {
  let gone = NONE;
  let losesPassword = false;
  const user = await revise(core.store.users, owner.id, (account) => {
    if (account.email !== owner.email) return null;
    gone = suspectsOf(core, account);
    losesPassword = gone.isEverything && Boolean(account.passwordHash) && !change.passwordHash;
    const unlinked = withoutLinks(account, gone.links);
    const security = {
      ...unlinked.security,
      passkeys: account.security?.passkeys?.filter((passkey) => !gone.passkeys.includes(passkey)),
      ...(gone.isEverything && { isAddressProven: true }),
    };
    return { ...(losesPassword && { passwordHash: null }), ...change, ...unlinked, security };
  });
  if (!user) throw new AuthError("INVALID_CODE");

  const { passkeys, links } = gone;
  if (losesPassword) await announce(core, "passwordCleared", owner, user, AUDIT_NOTES.passwordRemoved);
  if (passkeys.length > 0) await announce(core, "passkeyCleared", owner, user, AUDIT_NOTES.passkeyRemoved);
  if (links.length > 0) await announce(core, "linkCleared", owner, user, AUDIT_NOTES.linkRemoved);
  const detail: Phrase = ({ noticeDetails: { removed, password, passkey, link } }) =>
    removed(
      [
        ...(losesPassword ? [password] : []),
        ...passkeys.map(({ name }) => passkey(name)),
        ...links.map(({ provider }) => link(labelOf(provider, core.settings))),
      ].join(", "),
    );
  return losesPassword || passkeys.length + links.length > 0 ? { user, detail } : { user };
}
