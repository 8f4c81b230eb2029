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
] as const;
export type Feature = (typeof FEATURES)[number];

export function hasAnyFeature({ features }: { features: readonly Feature[] }, wanted: readonly Feature[]): boolean {
  return wanted.some((name) => features.includes(name));
}
