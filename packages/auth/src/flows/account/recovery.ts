import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject } from "../../base/input.ts";
import { codigo, useUpCode } from "../../parts/codes/codes.ts";
import { requireFitPassword } from "../../parts/passwords/chosen.ts";
import { newPassword } from "../../parts/passwords/rules.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { email } from "../../parts/users/email.ts";
import type { Core, Requester } from "../core.ts";
import { checkOfferedCode, offerCode } from "../offer-code.ts";
import { announceReset, withPassword } from "./password.ts";
import type { Removals } from "./reclaim.ts";
import { reclaim } from "./reclaim.ts";

export const recoveryCodeInput = inputObject({ email, codigo });
export const recoveryResetInput = inputObject({ email, codigo, password: newPassword });

export function startRecovery(core: Core, requester: Requester, address: string): Promise<void> {
  return offerCode(core, requester, "recovery", address);
}

export async function verifyRecoveryCode(core: Core, input: z.output<typeof recoveryCodeInput>): Promise<void> {
  await checkOfferedCode(core, "recovery", input);
}

export async function finishRecovery(
  core: Core,
  requester: Requester,
  input: z.output<typeof recoveryResetInput>,
): Promise<Removals> {
  const { code, account } = await checkOfferedCode(core, "recovery", input);
  if (!account) throw new AuthError("INVALID_CODE");
  await requireFitPassword(core, input.password, account);
  const passwordHash = await core.hasher.hash(input.password);
  await useUpCode(core, code);
  const actor = actorFor(account, requester);
  const { user, detail, removals } = await reclaim(core, actor, withPassword(core, passwordHash));
  await announceReset(core, actor, user, detail);
  return removals;
}
