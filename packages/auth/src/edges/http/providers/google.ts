import { z } from "zod";
import { type Identity, providerFailure } from "../../../flows/sign-in/with-provider.ts";
import { email } from "../../../parts/users/email.ts";
import { isGmail } from "../../../parts/users/identities.ts";
import { apellido, nombre } from "../../../parts/users/profile-input.ts";
import { runGoogleLeg } from "./google-strategy.ts";
import type { HttpProvider } from "./provider.ts";

/** OpenID Connect's user info. Any claim but `sub` may be missing, and one we cannot use counts as missing. */
const userInfo = z.object({
  sub: z.string().min(1).max(255),
  email: email.optional().catch(undefined),
  email_verified: z.unknown().optional(),
  hd: z.string().optional().catch(undefined),
  name: nombre.optional().catch(undefined),
  given_name: nombre.optional().catch(undefined),
  family_name: apellido.optional().catch(undefined),
});

function toIdentity(claims: unknown, trustEmail: boolean): Identity {
  const { data: info } = userInfo.safeParse(claims);
  if (!info) throw providerFailure(google, "the user info has no sub");
  return {
    provider: "google",
    subject: info.sub,
    email: info.email,
    isVerified: info.email_verified === true || info.email_verified === "true",
    // Any other address Google checked once, and the mailbox may have changed hands.
    vouches: isGmail(info.email ?? "") || Boolean(info.hd) || trustEmail,
    nombre: info.given_name ?? info.name,
    apellido: info.family_name,
  };
}

export const google: HttpProvider = {
  label: "Google",
  path: "/auth/google",
  errors: { denied: "GOOGLE_DENIED", failed: "GOOGLE_FAILED", notConfigured: "GOOGLE_NOT_CONFIGURED" },
  connect({ google: options }, defaultCallbackUrl) {
    if (!options) return undefined;
    const settings = { ...options, callbackUrl: options.callbackUrl ?? defaultCallbackUrl };
    return {
      tokenInQuery: options.tokenInQuery,
      start: (req, res, save) => runGoogleLeg(settings, { save }, req, res),
      identify: async (req, res, saved) =>
        toIdentity(await runGoogleLeg(settings, { saved }, req, res), options.trustEmail),
    };
  },
};
