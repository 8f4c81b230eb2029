import { AuthError } from "../base/errors.ts";

/** An app turns on each feature by name, since the app may already use that feature's paths. */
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
 * The server turns these features on only when they are named. An older app may have its own procedures with the same
 * names, so while such a feature is off we do not claim its procedures at all.
 */
export const OPT_IN_FEATURES: readonly Feature[] = ["teams", "api-keys", "impersonation"];

export function requireFeature(settings: { features: readonly Feature[] }, ...anyOf: [Feature, ...Feature[]]): void {
  if (!hasAnyFeature(settings, anyOf))
    throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.featureOff(anyOf[0]) });
}

export function hasAnyFeature({ features }: { features: readonly Feature[] }, wanted: readonly Feature[]): boolean {
  return wanted.some((name) => features.includes(name));
}
