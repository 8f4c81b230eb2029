import { z } from "zod";
import { ENCODE_CREDENTIALS, hasLooseCredentials } from "../../base/url-credentials.ts";
import { FEATURES, OPT_IN_FEATURES } from "../../parts/features.ts";
import { settingsSchema } from "../../parts/settings.ts";
import { roleLists } from "../../parts/teams/roles.ts";
import { isEmail, normalizeEmail } from "../../parts/users/email.ts";

export { ROLES as ROLE_NAMES } from "../../parts/users/roles.ts";
export { normalizeIp } from "../http/client-ip.ts";

/** The library owns the rules and defaults of its options. The command only reads text into them. */
export const commandSchemas = {
  options: settingsSchema,
  featureNames: FEATURES,
  optInFeatures: OPT_IN_FEATURES,
  teamRoles: roleLists,
  email: z.string().overwrite(normalizeEmail).refine(isEmail, "expected an email address"),
  /** Text that is safe to hand to a URL parser, although it may hold a password. */
  urlWithPassword: z
    .string()
    .trim()
    .refine((url) => !hasLooseCredentials(url), ENCODE_CREDENTIALS),
};
