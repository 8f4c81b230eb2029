import { AuthError } from "../../base/errors.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { isLinked, linksOf, wasUnlinked, withLink } from "../../parts/users/identities.ts";
import { type Revision, revise } from "../../parts/users/revise.ts";
import type { Link } from "../../parts/users/security.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { announceLink } from "../account/links.ts";
import type { Core, Requester } from "../core.ts";

/**
 * Links a trusted provider to the account that has the same address. Returns null when the account is already linked to
 * another person at that provider.
 */
export function linkByAddress(core: Core, account: Account, link: Link): Revision | null {
  if (wasUnlinked(account, link)) throw new AuthError("LINK_REQUIRED");
  const isAnotherPerson = linksOf(account).some(({ issuer }) => issuer === link.issuer);
  return isAnotherPerson ? null : withLink(core.settings, account, link, core.now());
}

/** `user` is the record as the second step left it. If the link can no longer be made, the sign-in starts again. */
export async function linkAfterSecondStep(core: Core, requester: Requester, user: User, link: Link): Promise<void> {
  let wasLinked = false;
  const linked = await revise(core.store.users, user.id, (account) => {
    if (account.tokenVersion !== user.tokenVersion || account.email !== user.email) return null;
    wasLinked = isLinked(account, link);
    return wasLinked ? null : linkByAddress(core, account, link);
  });
  if (linked) await announceLink(core, "linked", actorFor(linked, requester), linked, link.provider);
  else if (!wasLinked) throw new AuthError("SIGN_IN_AGAIN");
}
