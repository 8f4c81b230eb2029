// What the `eco-auth` command needs beyond the public API. The command bundles this file, and it is not published.

export { describeCause, describeError } from "./base/logger.ts";
export { searchKey } from "./base/search-key.ts";
export { diagnoseUrls, type Finding } from "./edges/command/diagnosis.ts";
export { inEnglish, protocolFaultText, sendNodeError } from "./edges/command/errors.ts";
export {
  type ExportedMembership,
  type ExportedUser,
  FORMAT_KEY,
  readExportRecord,
  TABLE_COLUMNS,
  toExportRecord,
  toTableRow,
  withTeams,
} from "./edges/command/export-format.ts";
export {
  type ForeignUser,
  faultOfFields,
  IMPORT_LIMITS,
  judgeForeignHash,
  readObjectId,
  toImportedAccount,
} from "./edges/command/foreign-users.ts";
export {
  compareWithStore,
  findSameUsers,
  finishImport,
  hasBan,
  restoreTeams,
  type UniqueValue,
  uniqueValuesOf,
} from "./edges/command/import.ts";
export { type Inspection, inspect } from "./edges/command/inspect.ts";
export { type EncryptionKeys, rotateSecrets, surveySecrets } from "./edges/command/keys.ts";
export { commandSchemas, normalizeIp, ROLE_NAMES } from "./edges/command/settings.ts";
export { FIREBASE_LIMITS, type FirebaseSettings, firebaseHash } from "./parts/passwords/foreign.ts";
export { OWNER } from "./parts/teams/roles.ts";
export { addressKey, isEmail, normalizeEmail } from "./parts/users/email.ts";
