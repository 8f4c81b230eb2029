import { codeKey, newCode, storeCode, withCooldown } from "../parts/codes/codes.ts";
import { sendMail } from "../parts/mail/mailer.ts";
import { codeMail } from "../parts/mail/templates.ts";
import type { Core, Requester } from "./core.ts";

/**
 * Mails a code to the account that has this address. Up to the reply, an unknown address takes the same steps as a
 * known one, and its code is sent only if `admitsStranger` says so.
 */
export function offerCode(
  core: Core,
  { messages }: Requester,
  purpose: "recovery" | "sign-in",
  address: string,
  admitsStranger?: () => Promise<boolean>,
): Promise<void> {
  const key = codeKey(purpose, address);
  return withCooldown(core, key, async () => {
    const code = newCode();
    await storeCode(core, key, code, null);
    core.background.run(`send a ${purpose} mail`, async () => {
      const account = await core.store.users.findAccount("email", address);
      if (!account && !(await admitsStranger?.())) return;
      await sendMail(core.mailer, codeMail({ ...core.settings, messages }, purpose, account?.email ?? address, code));
    });
  });
}
