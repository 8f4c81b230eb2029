import { AuthError } from "../base/errors.ts";
import type { StoredCode } from "../parts/codes/code-store.ts";
import { checkCode, codeKey, newCode, storeCode, withCooldown } from "../parts/codes/codes.ts";
import { sendMail } from "../parts/mail/mailer.ts";
import { codeMail } from "../parts/mail/templates.ts";
import type { Account } from "../parts/users/user.ts";
import type { Core, Requester } from "./core.ts";

type Purpose = "recovery" | "sign-in";

/**
 * Mails a code to the account that has this address. Up to the reply, an unknown address takes the same steps as a
 * known one, and its code is sent only if `admitsStranger` says so.
 */
export function offerCode(
  core: Core,
  { messages }: Requester,
  purpose: Purpose,
  address: string,
  admitsStranger?: () => Promise<boolean>,
): Promise<void> {
  const key = codeKey(purpose, address);
  return withCooldown(core, key, async () => {
    const code = newCode();
    const account = await core.store.users.findAccount("email", address);
    await storeCode(core, key, code, { accountId: account?.id ?? "" });
    core.background.run(`send a ${purpose} mail`, async () => {
      if (!account && !(await admitsStranger?.())) return;
      await sendMail(core.mailer, codeMail({ ...core.settings, messages }, purpose, account?.email ?? address, code));
    });
  });
}

/**
 * Checks a code that `offerCode` sent, and leaves it usable. The code opens only the account that had the address when
 * the code was sent. So the code stops working if that account is deleted or changes its address.
 */
export async function checkOfferedCode(
  core: Core,
  purpose: Purpose,
  { email, codigo }: { email: string; codigo: string },
): Promise<{ code: StoredCode; account: Account | null }> {
  const code = await checkCode(core, codeKey(purpose, email), codigo);
  const account = await core.store.users.findAccount("email", email);
  if (code.accountId !== null && code.accountId !== (account?.id ?? "")) throw new AuthError("INVALID_CODE");
  return { code, account };
}
