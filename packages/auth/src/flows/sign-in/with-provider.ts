import { AuthError, type ErrorCode } from "../../base/errors.ts";
import { proofByProvider } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { createdThrough, findLinked, isLinked, linksOf, wasUnlinked, withLink } from "../../parts/users/identities.ts";
import { MAX_NAME_LENGTH } from "../../parts/users/profile-input.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Link } from "../../parts/users/security.ts";
import { nameFromEmail, type User } from "../../parts/users/user.ts";
import { announceLink } from "../account/links.ts";
import { requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "./gate.ts";

export interface Provider {
  name: string;
  label: string;
  errors: Record<"denied" | "failed" | "unverified" | "notConfigured", ErrorCode>;
}

/** What a provider says of the person who has just signed in there. */
export interface Identity extends Link {
  email?: string;
  /** It has checked the address at some time. */
  isVerified: boolean;
  /** It knows who holds the address today, or the operator has chosen to trust it. */
  vouches: boolean;
  nombre?: string;
  apellido?: string;
}

export function providerFailure({ errors }: Provider, reason: string): AuthError {
  return new AuthError(errors.failed, { cause: new Error(reason) });
}

export async function signInWithProvider(
  core: Core,
  requester: Requester,
  provider: Provider,
  identity: Identity,
): Promise<Signed> {
  const attempt = (): Promise<User | null> => findLinkOrCreate(core, requester, provider, identity);
  // The second try finds what a concurrent sign-in by the same person wrote.
  const user = (await attempt()) ?? (await attempt());
  if (!user) throw providerFailure(provider, `another ${provider.label} account is linked to this address`);
  return admit(core, requester, user, proofByProvider(identity.provider, core.now()), provider.label);
}

async function findLinkOrCreate(
  core: Core,
  requester: Requester,
  provider: Provider,
  identity: Identity,
): Promise<User | null> {
  const { users } = core.store;
  const linked = await findLinked(users, identity);
  if (linked) return linked;

  const { email } = identity;
  if (!email || !identity.isVerified)
    throw new AuthError(provider.errors.unverified, {
      cause: new Error(`${provider.label} has not verified the address`),
    });
  const owner = await users.findAccount("email", email);
  if (owner && isLinked(owner, identity)) return owner;
  if (owner) {
    const user = await revise(users, owner.id, (account) => {
      if (!identity.vouches || wasUnlinked(account, identity)) throw new AuthError("LINK_REQUIRED");
      const isAnotherPerson = linksOf(account).some(({ issuer }) => issuer === identity.issuer);
      return isAnotherPerson ? null : withLink(account, identity, core.now());
    });
    if (user) await announceLink(core, "linked", actorFor(user, requester), user, provider.name);
    return user;
  }

  await requireSignUpAllowed(core, { email, method: identity.provider, isVouchedFor: identity.vouches });
  const account = await addAccount(users, {
    ...createdThrough(identity, email, identity.vouches),
    email,
    nombre: identity.nombre ?? nameFromEmail(email).slice(0, MAX_NAME_LENGTH),
    apellido: identity.apellido,
    createdAt: core.now(),
  });
  return account && announceNew(core, actorFor(account, requester), account, provider.label);
}
