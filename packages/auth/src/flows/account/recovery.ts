import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import type { CodeKey } from "../../parts/codes/code-store.ts";
import { checkCode, codigo, newCode, storeCode, useUpCode, withCooldown } from "../../parts/codes/codes.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { codeMail } from "../../parts/mail/templates.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword } from "../../parts/passwords/rules.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addressKey, email } from "../../parts/users/email.ts";
import type { Core, Requester } from "../core.ts";
import { announceReset, withPassword } from "./password.ts";
import { reclaim } from "./reclaim.ts";

export const recoveryCodeInput = inputObject({ email, codigo });
export const recoveryResetInput = inputObject({ email, codigo, password: newPassword });

function keyFor(address: string): CodeKey {
  return { purpose: "recovery", email: addressKey(address) };
}

/** Up to the reply, an unknown address takes the same steps as a known one. Its code is never sent. */
export function startRecovery(core: Core, { messages }: Requester, address: string): Promise<void> {
  const key = keyFor(address);
  return withCooldown(core, key, async () => {
    const code = newCode();
    await storeCode(core, key, code, null);
    core.background.run("send a recovery mail", async () => {
      const account = await core.store.users.findAccount("email", address);
      if (account)
        await sendMail(core.mailer, codeMail({ ...core.settings, messages }, "recovery", account.email, code));
    });
  });
}

export async function verifyRecoveryCode(core: Core, input: z.output<typeof recoveryCodeInput>): Promise<void> {
  await checkCode(core, keyFor(input.email), input.codigo);
}

export async function finishRecovery(
  core: Core,
  requester: Requester,
  input: z.output<typeof recoveryResetInput>,
): Promise<void> {
  const code = await checkCode(core, keyFor(input.email), input.codigo);
  const account = await core.store.users.findAccount("email", input.email);
  if (!account) throw new AuthError("INVALID_CODE");
  await requireFitPassword(core, input.password, account);
  const passwordHash = await core.hasher.hash(input.password);
  await useUpCode(core, code);
  const actor = actorFor(account, requester);
  const { user, detail } = await reclaim(core, actor, withPassword(core, passwordHash));
  await announceReset(core, actor, user, detail);
}
