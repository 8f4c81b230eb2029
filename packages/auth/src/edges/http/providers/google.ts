import { z } from "zod";
import { AuthError } from "../../../base/errors.ts";
import type { Identity } from "../../../flows/sign-in/with-provider.ts";
import { ISSUERS } from "../../../parts/providers/catalogue.ts";
import type { Settings } from "../../../parts/settings.ts";
import { isGmail } from "../../../parts/users/identities.ts";
import { personIn } from "./claims.ts";
import type { GoogleSettings } from "./google-strategy.ts";
import { type Connection, type HttpProvider, type Leg, PROVIDERS_PATH, SUCCESS_PAGE } from "./provider.ts";

const PATH = "/auth/google";
const hostedDomain = z.object({ hd: z.string().min(1) });

function toIdentity(claims: unknown, trustEmail: boolean): Identity {
  const person = personIn(claims);
  if (!person) throw new AuthError("GOOGLE_FAILED", { cause: new Error("the user info has no sub") });
  // Google checked any other address only once, and the mailbox may have changed hands since.
  const vouches = isGmail(person.email ?? "") || hostedDomain.safeParse(claims).success || trustEmail;
  return { ...person, provider: "google", issuer: ISSUERS.google, vouches };
}

function connect(options: NonNullable<Settings["google"]>): Connection {
  // Passport loads at the first sign-in, so that a start does not wait for it.
  const passport = (): Promise<typeof import("./google-strategy.ts")> => import("./google-strategy.ts");
  const settingsFor = ({ callbackUrl }: Leg): GoogleSettings => ({
    ...options,
    callbackUrl: options.callbackUrl ?? callbackUrl,
  });
  return {
    start: async (leg, save) => (await passport()).googleUrl(settingsFor(leg), save),
    identify: async (leg, verifier) =>
      toIdentity(await (await passport()).googleUserInfo(settingsFor(leg), verifier, leg.query), options.trustEmail),
  };
}

/**
 * Google is always served at the original Eco-It app's path. Once configured, it is also served beside the other
 * providers. Both paths share one callback URL.
 */
export function googleProviders({ google: options }: Pick<Settings, "google">): HttpProvider[] {
  const own: HttpProvider = {
    name: "google",
    label: "Google",
    path: PATH,
    callbackPath: `${PATH}/callback`,
    page: { path: `${PATH}/success`, tokenInQuery: options?.tokenInQuery },
    errors: {
      denied: "GOOGLE_DENIED",
      failed: "GOOGLE_FAILED",
      unverified: "GOOGLE_FAILED",
      notConfigured: "GOOGLE_NOT_CONFIGURED",
    },
    connection: options && connect(options),
  };
  return options ? [own, { ...own, path: `${PROVIDERS_PATH}/google`, page: SUCCESS_PAGE }] : [own];
}
