import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import { checkCode, codeKey, codigo, useUpCode } from "../../parts/codes/codes.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { hasDoubtfulCreator } from "../../parts/users/identities.ts";
import { MAX_NAME_LENGTH } from "../../parts/users/profile-input.ts";
import { type Account, nameFromEmail, type User } from "../../parts/users/user.ts";
import { reclaim } from "../account/reclaim.ts";
import { isSignUpAllowed, requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announce, announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { offerCode } from "../offer-code.ts";
import { admit, type Signed } from "./gate.ts";

export const codeSignInInput = inputObject({ email, codigo });

export function startCodeSignIn(core: Core, requester: Requester, address: string): Promise<void> {
  const maySignUp = (): Promise<boolean> => isSignUpAllowed(core, { email: address, method: "code" });
  return offerCode(core, requester, "sign-in", address, maySignUp);
}

async function create(core: Core, requester: Requester, address: string): Promise<User | null> {
  const nombre = nameFromEmail(address).slice(0, MAX_NAME_LENGTH);
  const account = await addAccount(core.store.users, { email: address, nombre, createdAt: core.now() });
  return account && announceNew(core, actorFor(account, requester), account, AUDIT_NOTES.emailedCode);
}

async function enter(core: Core, requester: Requester, account: Account | null): Promise<User | null> {
  if (!account) return null;
  if (hasDoubtfulCreator(account)) {
    const actor = actorFor(account, requester);
    const { user, detail } = await reclaim(core, actor, { endAllTokensAt: core.now() });
    if (detail) await announce(core, "reclaimed", actor, user, undefined, { detail });
    return user;
  }
  const isInvited = !account.passwordHash && account.passwordExpiresAt;
  // The invitation has now been used.
  return isInvited ? core.store.users.update(account.id, { passwordExpiresAt: null }) : account;
}

export async function finishCodeSignIn(
  core: Core,
  requester: Requester,
  input: z.output<typeof codeSignInInput>,
): Promise<Signed> {
  const code = await checkCode(core, codeKey("sign-in", input.email), input.codigo);
  const findOwner = (): Promise<Account | null> => core.store.users.findAccount("email", input.email);
  const known = await findOwner();
  if (!known) await requireSignUpAllowed(core, { email: input.email, method: "code" });
  await useUpCode(core, code);
  const created = known ? null : await create(core, requester, input.email);
  const user = created ?? (await enter(core, requester, known ?? (await findOwner())));
  if (!user) throw new AuthError("INVALID_CODE");
  return admit(core, requester, user, proofBy("code", core.now()), created ? undefined : AUDIT_NOTES.emailedCode);
}
