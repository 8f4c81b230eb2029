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
] as const;
export type Feature = (typeof FEATURES)[number];

/** Names that are set aside. They are accepted with a warning, and turn nothing on. */
export const RESERVED_FEATURES = ["check"] as const;
export const FEATURE_NAMES = [...FEATURES, ...RESERVED_FEATURES] as const;

export function isFeature(name: string): name is Feature {
  return (FEATURES as readonly string[]).includes(name);
}

export function hasAnyFeature({ features }: { features: readonly string[] }, wanted: readonly Feature[]): boolean {
  return wanted.some((name) => features.includes(name));
}
