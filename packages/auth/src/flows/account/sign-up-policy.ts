import { AuthError } from "../../base/errors.ts";
import { callHost } from "../../base/host-call.ts";
import { addressKey, domainOf } from "../../parts/users/email.ts";
import type { Core } from "../core.ts";

interface Attempt {
  email: string;
  /** `code`, or a provider's name. */
  method: string;
  /** False where a provider checked the address once, and does not know who holds it today. */
  isVouchedFor?: boolean;
}

async function isAllowed(
  { settings: { signUp, signUpDomains } }: Core,
  { method, isVouchedFor = true, ...attempt }: Attempt,
): Promise<boolean> {
  if (signUp === "closed") return false;
  if (signUp === "open" && !signUpDomains) return true;
  const email = addressKey(attempt.email);
  if (!isVouchedFor || (signUpDomains && !signUpDomains.includes(domainOf(email)))) return false;
  if (signUp === "open") return true;
  const answer = await callHost(() => signUp({ email, method })).catch((cause: unknown) => {
    throw new AuthError("UNAVAILABLE", { cause: new Error("the signUp function failed", { cause }) });
  });
  return answer === true;
}

export async function requireSignUpAllowed(core: Core, attempt: Attempt): Promise<void> {
  if (!(await isAllowed(core, attempt))) throw new AuthError("SIGN_UP_CLOSED");
}
