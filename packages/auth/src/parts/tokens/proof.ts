import { AuthError } from "../../base/errors.ts";
import { toSeconds } from "../../base/time.ts";

const RECENT_S = 600;

/** How a person proved who they are, and when: a token's `amr` and `auth_time`. */
export interface Proof {
  /**
   * This lists the sign-in method first, and includes `mfa` if there were two factors. It is empty if the token does
   * not say.
   */
  amr: string[];
  /** Seconds since the epoch, or 0 where it is unknown. */
  authTime: number;
}

/** RFC 8176 has no value for an emailed code or a provider. */
const AMR_OF_METHOD = { password: ["pwd"], code: ["email"], passkey: ["pop", "mfa"] };
const PROVIDER_PREFIX = "fed:";

export function proofBy(method: keyof typeof AMR_OF_METHOD, now: Date): Proof {
  return { amr: AMR_OF_METHOD[method], authTime: toSeconds(now) };
}

export function proofByProvider(name: string, now: Date): Proof {
  return { amr: [PROVIDER_PREFIX + name], authTime: toSeconds(now) };
}

/**
 * Returns the proof for a token that replaces another without a new sign-in. `factor` is a factor that the user has
 * just shown.
 */
export function inherited({ amr, authTime }: Proof, factor?: "otp" | "pop"): Proof {
  const first = amr.length > 0 ? amr : AMR_OF_METHOD.password;
  return { amr: factor ? [...new Set([...first, factor, "mfa"])] : first, authTime };
}

/** `password`, `code`, `passkey` or a provider's name. */
export function methodOf({ amr: [first = ""] }: Pick<Proof, "amr">): string {
  return Object.entries(AMR_OF_METHOD).find(([, amr]) => amr[0] === first)?.[0] ?? first.slice(PROVIDER_PREFIX.length);
}

export function hasTwoFactors({ amr }: Proof): boolean {
  return amr.includes("mfa");
}

export function usesPasskey({ amr }: Pick<Proof, "amr">): boolean {
  return amr.includes("pop");
}

export function isByProvider({ amr: [first = ""] }: Proof): boolean {
  return first.startsWith(PROVIDER_PREFIX);
}

export function requireRecent({ authTime }: { authTime?: number }, now: Date): void {
  if (authTime !== undefined && toSeconds(now) - authTime > RECENT_S) throw new AuthError("SIGN_IN_AGAIN");
}
