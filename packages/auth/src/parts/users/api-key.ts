import { z } from "zod";

const time = z.iso.datetime();

/** An API key as its user's record holds it. The schema is for values from outside, such as an import's. */
export const apiKeySchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  secretHash: z.string(),
  lastFour: z.string(),
  scopes: z.array(z.string()),
  team: z.strictObject({ id: z.string(), membershipId: z.string() }).nullable(),
  /** Whether the sign-in that made it had two factors. */
  hasTwoFactors: z.boolean(),
  createdAt: time,
  expiresAt: time.nullable(),
  lastUsedAt: time.nullable(),
});

export type ApiKey = z.infer<typeof apiKeySchema>;

export const KEY_PREFIX = "eak_";

export function isApiKey(presented: string | undefined): presented is string {
  return presented?.startsWith(KEY_PREFIX) ?? false;
}
