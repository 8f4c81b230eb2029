import { AuthError } from "../../base/errors.ts";
import { callHost } from "../../base/host-call.ts";
import { addressKey, domainOf } from "../../parts/users/email.ts";
import type { Core } from "../core.ts";

interface Attempt {
  email: string;
  /** `code`, `email-change` or a provider's name. */
  method: string;
  /** False where a provider checked the address once, and does not know who holds it today. */
  isVouchedFor?: boolean;
}

export async function isSignUpAllowed(
  { settings: { signUp, signUpDomains } }: Core,
  { method, isVouchedFor = true, ...attempt }: Attempt,
): Promise<boolean> {
  // Closed sign-up keeps out new people. It does not stop a user from changing their address.
  if (signUp === "closed" && method !== "email-change") return false;
  if (typeof signUp === "string" && !signUpDomains) return true;
  const email = addressKey(attempt.email);
  if (!isVouchedFor || (signUpDomains && !signUpDomains.includes(domainOf(email)))) return false;
  if (typeof signUp === "string") return true;
  const answer = await callHost(() => signUp({ email, method })).catch((cause: unknown) => {
    throw new AuthError("UNAVAILABLE", { cause: new Error("the signUp function failed", { cause }) });
  });
  return answer === true;
}

export async function requireSignUpAllowed(core: Core, attempt: Attempt): Promise<void> {
  if (!(await isSignUpAllowed(core, attempt))) throw new AuthError("SIGN_UP_CLOSED");
}
