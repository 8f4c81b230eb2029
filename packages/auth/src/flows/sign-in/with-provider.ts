import { AuthError, type ErrorCode } from "../../base/errors.ts";
import type { Method } from "../../parts/audit/events.ts";
import { isGuardedByFactor } from "../../parts/tokens/access.ts";
import { proofByProvider } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { currentBan } from "../../parts/users/bans.ts";
import { createdThrough, findLinked, isLinked } from "../../parts/users/identities.ts";
import { MAX_NAME_LENGTH } from "../../parts/users/profile-input.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Link } from "../../parts/users/security.ts";
import { type Account, nameFromEmail, type User } from "../../parts/users/user.ts";
import { announceLink } from "../account/links.ts";
import { requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "./gate.ts";
import { linkByAddress } from "./link-by-address.ts";

export interface Provider {
  name: string;
  label: string;
  errors: Record<"denied" | "failed" | "unverified" | "notConfigured", ErrorCode>;
}

/** What a provider says of the person who has just signed in there. */
export interface Identity extends Link {
  email?: string;
  /** The provider has checked the address at some time. */
  isVerified: boolean;
  /** The provider knows who holds the address today, or the operator has chosen to trust the provider. */
  vouches: boolean;
  nombre?: string;
  apellido?: string;
}

export function providerFailure({ errors }: Provider, reason: string): AuthError {
  return new AuthError(errors.failed, { cause: new Error(reason) });
}

function methodOf({ name, label }: Provider): Method {
  return { method: "provider", provider: name, label };
}

export async function signInWithProvider(
  core: Core,
  requester: Requester,
  provider: Provider,
  identity: Identity,
): Promise<Signed> {
  const attempt = (): Promise<Found | null> => findLinkOrCreate(core, requester, provider, identity);
  // The second try finds what a concurrent sign-in by the same person wrote.
  const found = (await attempt()) ?? (await attempt());
  if (!found) throw providerFailure(provider, `another ${provider.label} account is linked to this address`);
  const proof = proofByProvider(identity.provider, core.now());
  return admit(core, requester, found.user, proof, methodOf(provider), found.pendingLink);
}

interface Found {
  user: User;
  pendingLink?: Link;
}

/**
 * Links the provider to the account that has its address. For a banned user nothing is written, and with a second
 * factor the link waits until the second step has passed.
 */
async function linkToOwner(
  core: Core,
  requester: Requester,
  owner: Account,
  identity: Identity,
): Promise<Found | null> {
  if (!identity.vouches) throw new AuthError("LINK_REQUIRED");
  const { provider, issuer, subject } = identity;
  let unlinked: Found | null = null;
  const user = await revise(core.store.users, owner.id, (account) => {
    const revision = account.email === owner.email ? linkByAddress(core, account, identity) : null;
    if (!revision || !(currentBan(account, core.now()) || isGuardedByFactor(core.settings, account))) return revision;
    unlinked = { user: account, pendingLink: { provider, issuer, subject } };
    return null;
  });
  if (!user) return unlinked;
  await announceLink(core, "linked", actorFor(user, requester), user, provider);
  return { user };
}

async function findLinkOrCreate(
  core: Core,
  requester: Requester,
  provider: Provider,
  identity: Identity,
): Promise<Found | null> {
  const { users } = core.store;
  const linked = await findLinked(users, identity);
  if (linked) return { user: linked };

  const { email } = identity;
  if (!email || !identity.isVerified)
    throw new AuthError(provider.errors.unverified, {
      cause: new Error(`${provider.label} has not verified the address`),
    });
  const owner = await users.findAccount("email", email);
  if (owner) return isLinked(owner, identity) ? { user: owner } : linkToOwner(core, requester, owner, identity);

  await requireSignUpAllowed(core, { email, method: identity.provider, isVouchedFor: identity.vouches });
  const account = await addAccount(users, {
    ...createdThrough(identity, email, identity.vouches),
    email,
    nombre: identity.nombre ?? nameFromEmail(email).slice(0, MAX_NAME_LENGTH),
    apellido: identity.apellido,
    createdAt: core.now(),
  });
  return account && { user: await announceNew(core, actorFor(account, requester), account, methodOf(provider)) };
}
