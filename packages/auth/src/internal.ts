// What the `eco-auth` command needs beyond the public API. The command bundles it; it is not published.

// Errors outside the router, in the router's shape.
export { worded } from "./base/errors.ts";
// Import and export, which move whole records.
export { parseId, timeOfId } from "./base/ids.ts";
export { describeCause, describeError } from "./base/logger.ts";
export { messagesFor } from "./base/messages/catalogue.ts";
// Settings, which follow the library's own rules.
export { ENCODE_CREDENTIALS, hasLooseCredentials } from "./base/url-credentials.ts";
// Metrics and the doctor.
export { isPrivateChannel } from "./base/urls.ts";
export { type Inspection, inspect } from "./edges/host/inspect.ts";
export { normalizeIp } from "./edges/http/client-ip.ts";
export { sendError } from "./edges/http/replies.ts";
export { nameOfCall } from "./edges/http/trpc-handler.ts";
export { recordAudit } from "./parts/audit/record.ts";
export { relyingPartyOf } from "./parts/factors/relying-party.ts";
export { resealSecrets } from "./parts/factors/rotation.ts";
export { type Sealing, sealingKeys, unseal } from "./parts/factors/sealing.ts";
export { FEATURES } from "./parts/features.ts";
export { faultOfName } from "./parts/fields/names.ts";
export { isStorable, mergeFields } from "./parts/fields/values.ts";
export { FIREBASE_LIMITS, type FirebaseSettings, firebaseHash } from "./parts/passwords/foreign.ts";
export { hashScheme } from "./parts/passwords/hash-format.ts";
export { ISSUERS } from "./parts/providers/catalogue.ts";
export { settingsSchema } from "./parts/settings.ts";
export { STORE_DEADLINE_MS } from "./parts/store.ts";
export { OPERATOR } from "./parts/users/actor.ts";
export { currentBan, PERMANENT_BAN_END } from "./parts/users/bans.ts";
export { addressKey, isEmail, normalizeEmail } from "./parts/users/email.ts";
export { ROLES } from "./parts/users/roles.ts";
export { type Link, linkKeysOf, securitySchema } from "./parts/users/security.ts";
export { type Account, AUTH_PROVIDERS, nameFromEmail, newAccount, STATUSES } from "./parts/users/user.ts";
export type { UniqueField, UserStore } from "./parts/users/user-store.ts";
export { ownKeys, withoutFields } from "./parts/users/usuario.ts";
export { searchKey } from "./stores/sqlite/search-key.ts";
