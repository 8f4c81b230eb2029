import { AuthError } from "../base/errors.ts";

/** Routes that an app asks for by name, since it may already own their paths. */
export const FEATURES = [
  "invitations",
  "user-editing",
  "totp",
  "passkeys",
  "devices",
  "email-change",
  "code-sign-in",
  "linking",
  "check",
  "teams",
  "api-keys",
  "impersonation",
] as const;
export type Feature = (typeof FEATURES)[number];

/**
 * The server turns these on only by name. An app from before them may have procedures of the same names, so while one
 * is off, its procedures are not ours at all.
 */
export const OPT_IN_FEATURES: readonly Feature[] = ["teams", "api-keys", "impersonation"];

export function requireFeature(settings: { features: readonly Feature[] }, ...anyOf: [Feature, ...Feature[]]): void {
  if (!hasAnyFeature(settings, anyOf))
    throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.featureOff(anyOf[0]) });
}

export function hasAnyFeature({ features }: { features: readonly Feature[] }, wanted: readonly Feature[]): boolean {
  return wanted.some((name) => features.includes(name));
}
