import { z } from "zod";
import { isFeature } from "../parts/features.ts";
import { fieldSummary, summarize } from "../parts/fields/describe.ts";
import type { Core } from "./core.ts";

/** What a sign-in page or a console needs to know. Anyone may read it. */
export const config = z.object({
  google: z.boolean(),
  codeCooldownS: z.number(),
  signUp: z.boolean().describe("False when it is closed to everyone"),
  appName: z.string().nullable(),
  features: z.array(z.string()),
  fields: z.array(fieldSummary),
});

export function readConfig({ settings }: Core): z.infer<typeof config> {
  return {
    google: Boolean(settings.google),
    codeCooldownS: settings.codeCooldownS,
    signUp: settings.signUp !== "closed",
    appName: settings.appName ?? null,
    features: settings.features.filter(isFeature),
    fields: settings.fields.map(summarize),
  };
}
