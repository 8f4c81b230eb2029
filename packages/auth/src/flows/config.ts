import { z } from "zod";
import { ownOrigins } from "../base/urls.ts";
import { relyingPartyOf } from "../parts/factors/relying-party.ts";
import { fieldSummary, summarize } from "../parts/fields/describe.ts";
import { providersOf } from "../parts/providers/catalogue.ts";
import { SECOND_FACTOR_POLICIES } from "../parts/tokens/access.ts";
import type { FactorKind } from "../parts/users/security.ts";
import type { Core } from "./core.ts";

/** What a sign-in page or a console needs to know. Anyone may read it. */
export const config = z.object({
  google: z.boolean(),
  providers: z.array(z.object({ name: z.string(), label: z.string() })),
  codeCooldownS: z.number(),
  signUp: z.boolean().describe("False when it is closed to everyone"),
  live: z.boolean().describe("False where the server holds no event stream open"),
  appName: z.string().nullable(),
  features: z.array(z.string()),
  origins: z.array(z.string()).describe("Where a sign-in may return to"),
  enrolment: z.array(z.enum(["totp", "passkey"])).describe("The factors that a user can add here"),
  secondFactorFor: z.enum(SECOND_FACTOR_POLICIES).describe("Who must sign in with a second factor"),
  fields: z.array(fieldSummary),
});

export function readConfig({ settings, sealing }: Core): z.infer<typeof config> {
  const enrolment: FactorKind[] = [];
  if (settings.features.includes("totp") && sealing.current) enrolment.push("totp");
  if (settings.features.includes("passkeys") && relyingPartyOf(settings)) enrolment.push("passkey");
  return {
    google: Boolean(settings.google),
    providers: providersOf(settings).map(({ name, label }) => ({ name, label })),
    codeCooldownS: settings.codeCooldownS,
    signUp: settings.signUp !== "closed",
    live: !settings.serverless,
    appName: settings.appName ?? null,
    features: settings.features,
    origins: ownOrigins(settings),
    enrolment,
    secondFactorFor: settings.secondFactorFor,
    fields: settings.fields.map(summarize),
  };
}
