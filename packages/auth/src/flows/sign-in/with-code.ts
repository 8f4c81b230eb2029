import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { AUDIT_NOTES } from "../../base/messages/es.ts";
import type { CodeKey } from "../../parts/codes/code-store.ts";
import { checkCode, codigo, newCode, storeCode, useUpCode, withCooldown } from "../../parts/codes/codes.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { codeMail } from "../../parts/mail/templates.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { addressKey, email } from "../../parts/users/email.ts";
import { hasDoubtfulCreator } from "../../parts/users/identities.ts";
import { MAX_NAME_LENGTH } from "../../parts/users/profile-input.ts";
import { type Account, nameFromEmail, type User } from "../../parts/users/user.ts";
import { reclaim } from "../account/reclaim.ts";
import { isSignUpAllowed, requireSignUpAllowed } from "../account/sign-up-policy.ts";
import { announce, announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "./gate.ts";

export const codeSignInInput = inputObject({ email, codigo });

function keyFor(address: string): CodeKey {
  return { purpose: "sign-in", email: addressKey(address) };
}

/** Up to the reply, every address takes the same steps. */
export function startCodeSignIn(core: Core, { messages }: Requester, address: string): Promise<void> {
  const key = keyFor(address);
  return withCooldown(core, key, async () => {
    const code = newCode();
    await storeCode(core, key, code, null);
    core.background.run("send a sign-in code", async () => {
      const account = await core.store.users.findAccount("email", address);
      if (account || (await isSignUpAllowed(core, { email: address, method: "code" })))
        await sendMail(
          core.mailer,
          codeMail({ ...core.settings, messages }, "sign-in", account?.email ?? address, code),
        );
    });
  });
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
  const code = await checkCode(core, keyFor(input.email), input.codigo);
  const findOwner = (): Promise<Account | null> => core.store.users.findAccount("email", input.email);
  const known = await findOwner();
  if (!known) await requireSignUpAllowed(core, { email: input.email, method: "code" });
  await useUpCode(core, code);
  const created = known ? null : await create(core, requester, input.email);
  const user = created ?? (await enter(core, requester, known ?? (await findOwner())));
  if (!user) throw new AuthError("INVALID_CODE");
  return admit(core, requester, user, proofBy("code", core.now()), created ? undefined : AUDIT_NOTES.emailedCode);
}
