import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import type { PendingAccount } from "../../parts/codes/code-store.ts";
import { checkCode, codeKey, codigo, newCode, storeCode, useUpCode, withCooldown } from "../../parts/codes/codes.ts";
import { withFields } from "../../parts/fields/input.ts";
import { sendMail } from "../../parts/mail/mailer.ts";
import { accountExistsMail, codeMail } from "../../parts/mail/templates.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword } from "../../parts/passwords/rules.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { addAccount } from "../../parts/users/add-account.ts";
import { email } from "../../parts/users/email.ts";
import { newAccountInputs } from "../../parts/users/profile-input.ts";
import { announceNew } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { fieldsFrom } from "../fields.ts";
import type { Signed } from "../sign-in/gate.ts";
import { admit } from "../sign-in/gate.ts";
import { requireSignUpAllowed } from "./sign-up-policy.ts";

export const signUpInput = withFields(inputObject(newAccountInputs));
export const signUpCodeInput = inputObject({ email, codigo, password: newPassword.optional() });

export async function startSignUp(
  core: Core,
  requester: Requester,
  input: z.output<typeof signUpInput>,
): Promise<void> {
  const { nombre, apellido = null, edad = null, telefono = null } = input;
  await requireSignUpAllowed(core, { email: input.email, method: "code" });
  await requireFitPassword(core, input.password, input);
  const fields = await fieldsFrom(core, "user", input.fields);
  const key = codeKey("sign-up", input.email);
  return withCooldown(core, key, async () => {
    const passwordHash = await core.hasher.hash(input.password);
    await sendCode(core, requester, input.email, {
      nombre,
      apellido,
      edad,
      telefono,
      passwordHash,
      ...(fields && { fields }),
    });
  });
}

export async function resendSignUpCode(core: Core, requester: Requester, address: string): Promise<void> {
  await requireSignUpAllowed(core, { email: address, method: "code" });
  const key = codeKey("sign-up", address);
  return withCooldown(core, key, async () => {
    const pending = (await core.store.codes.find(key))?.pending;
    if (pending) await sendCode(core, requester, address, pending);
  });
}

/**
 * A known address takes the same steps as a new address, so neither the reply nor its timing tells them apart. The only
 * difference is that its mail has no code. The mail is sent before the code is stored, so a failure leaves the earlier
 * code working.
 */
async function sendCode(core: Core, { messages }: Requester, address: string, pending: PendingAccount): Promise<void> {
  const code = newCode();
  const owner = await core.store.users.findAccount("email", address);
  const style = { ...core.settings, messages };
  const mail = owner ? accountExistsMail(style, owner.email) : codeMail(style, "sign-up", address, code);
  const keepCode = (): Promise<void> => storeCode(core, codeKey("sign-up", address), code, { pending });
  await sendMail(core.mailer, mail, () => core.background.run("store the code of a late mail", keepCode));
  await keepCode();
}

export async function finishSignUp(
  core: Core,
  requester: Requester,
  input: z.output<typeof signUpCodeInput>,
): Promise<Signed> {
  const code = await checkCode(core, codeKey("sign-up", input.email), input.codigo);
  if (!code.pending) throw new AuthError("INVALID_CODE");
  await requireSignUpAllowed(core, { email: input.email, method: "code" });
  if (input.password) await requireFitPassword(core, input.password, { ...code.pending, email: input.email });
  // A stranger may have started this sign-up with their own password. A password sent with the code is the owner's.
  const passwordHash = input.password ? await core.hasher.hash(input.password) : code.pending.passwordHash;
  await useUpCode(core, code);
  const account = await addAccount(core.store.users, {
    ...code.pending,
    passwordHash,
    email: input.email,
    createdAt: core.now(),
  });
  if (!account) throw new AuthError("EMAIL_TAKEN");
  const user = await announceNew(core, actorFor(account, requester), account, { method: "code" });
  return admit(core, requester, user, proofBy("code", core.now()));
}
