import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { codigo, useUpCode } from "../../parts/codes/codes.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { hasDoubtfulCreator } from "../../parts/users/identities.ts";
import { MAX_NAME_LENGTH } from "../../parts/users/profile-input.ts";
import { revise } from "../../parts/users/revise.ts";
import { type Account, nameFromEmail, type User } from "../../parts/users/user.ts";
import type { Removals } from "../account/reclaim.ts";
import { reclaim } from "../account/reclaim.ts";
import { isSignUpAllowed, requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { mailNotice } from "../notices.ts";
import { checkOfferedCode, offerCode } from "../offer-code.ts";
import { admit, type Signed } from "./gate.ts";

export const codeSignInInput = inputObject({ email, codigo });

export function startCodeSignIn(core: Core, requester: Requester, address: string): Promise<void> {
  const maySignUp = (): Promise<boolean> => isSignUpAllowed(core, { email: address, method: "code" });
  return offerCode(core, requester, "sign-in", address, maySignUp);
}

async function create(core: Core, requester: Requester, address: string): Promise<User | null> {
  const nombre = nameFromEmail(address).slice(0, MAX_NAME_LENGTH);
  const account = await addAccount(core.store.users, { email: address, nombre, createdAt: core.now() });
  return account && announceNew(core, actorFor(account, requester), account, { method: "code" });
}

async function takeBack(core: Core, requester: Requester, account: Account): Promise<Signed & Removals> {
  const actor = actorFor(account, requester);
  const { user, detail, removals } = await reclaim(core, actor, { endAllTokensAt: core.now() });
  if (detail) mailNotice(core, "reclaimed", actor, user, { detail });
  return { ...(await admit(core, requester, user, proofBy("code", core.now()), { method: "code" })), ...removals };
}

async function markInvitationUsed(core: Core, account: Account): Promise<User | null> {
  const isInvited = ({ passwordHash, passwordExpiresAt }: Account): boolean =>
    !passwordHash && passwordExpiresAt !== null;
  if (!isInvited(account)) return account;
  return revise(core.store.users, account.id, (latest) =>
    latest.email === account.email && isInvited(latest) ? { passwordExpiresAt: null } : null,
  );
}

export async function finishCodeSignIn(
  core: Core,
  requester: Requester,
  input: z.output<typeof codeSignInInput>,
): Promise<Signed & Removals> {
  const { code, account: known } = await checkOfferedCode(core, "sign-in", input);
  if (!known) await requireSignUpAllowed(core, { email: input.email, method: "code" });
  await useUpCode(core, code);
  if (known && hasDoubtfulCreator(known)) return takeBack(core, requester, known);
  const user = await (known ? markInvitationUsed(core, known) : create(core, requester, input.email));
  if (!user) throw new AuthError("INVALID_CODE");
  return admit(core, requester, user, proofBy("code", core.now()), known ? { method: "code" } : undefined);
}
