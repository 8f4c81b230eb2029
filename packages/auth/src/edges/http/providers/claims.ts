import { z } from "zod";
import { email } from "../../../parts/users/email.ts";
import { apellido, nombre } from "../../../parts/users/profile-input.ts";

/** These are OpenID Connect's claims. Any claim but `sub` may be missing, and an unusable claim counts as missing. */
const claims = z.object({
  sub: z.string().min(1).max(255),
  email: email.optional().catch(undefined),
  email_verified: z.unknown().optional(),
  name: nombre.optional().catch(undefined),
  given_name: nombre.optional().catch(undefined),
  family_name: apellido.optional().catch(undefined),
});

const asWritten = z.object({ email: z.unknown().optional() });

export const isYes = (claim: unknown): boolean => claim === true || claim === "true";

export interface Person {
  subject: string;
  email?: string;
  isVerified: boolean;
  nombre?: string;
  apellido?: string;
}

/**
 * The provider verified the address exactly as it is written. An address that matches ours only after normalizing is
 * another mailbox.
 */
function isPlain(address: unknown): boolean {
  return typeof address !== "string" || (address === address.normalize("NFC") && !/\p{Cf}/u.test(address));
}

/** Null where there is no `sub`. */
export function personIn(given: unknown): Person | null {
  const { data } = claims.safeParse(given);
  if (!data) return null;
  return {
    subject: data.sub,
    email: data.email,
    isVerified: isYes(data.email_verified) && isPlain(asWritten.parse(given).email),
    nombre: data.given_name ?? data.name,
    apellido: data.family_name,
  };
}
