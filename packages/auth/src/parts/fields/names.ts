import { newAccount } from "../users/user.ts";

/** An app's field may not have these names, since it stands beside them in a user, a MongoDB document or an input. */
const OURS = new Set([
  ...Object.keys(newAccount({ id: "", email: "", createdAt: new Date(0) })),
  ...["updatedAt", "steppingDown", "fields", "by", "codigo", "json", "then", "toJSON", "identities", "devices"],
  ...["security", "factorKinds", "authSecurity", "authFactors", "authLinks", "authLanguage"],
  ...["authKeys", "authTeams", "authTeamsVersion"],
]);

const CREDENTIAL =
  /^(token|hash|salt|clave|contrasena|(recovery|backup)Codes?|(reset|access|refresh|verification)Token)$/;
const CREDENTIAL_WORD = /^(passwords?|secrets?|totp|otp|passkeys?|credentials?)$/i;

/** Returns why this name cannot be a field's, or null if it can. */
export function faultOfName(name: string): string | null {
  if (!/^[a-z][A-Za-z0-9]*$/.test(name)) return "expected a name of letters and digits that starts in lower case";
  if (OURS.has(name) || name in Object.prototype) return "expected a name that is not one of Eco-It Auth's own";
  const isCredential =
    CREDENTIAL.test(name) || name.split(/(?<=[a-z])(?=[A-Z\d])/).some((word) => CREDENTIAL_WORD.test(word));
  return isCredential
    ? "expected a name that is not a credential's, since a field is shown to its user and to admins"
    : null;
}
