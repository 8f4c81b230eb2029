import { randomBytes } from "node:crypto";
import { type Auth, type AuthOptions, createAuth, type Store } from "@eco-it/auth";
import { describeError } from "@eco-it/auth/internal";
import { createMailer } from "./mailer.ts";
import { ensureEncryptionKey } from "./settings/encryption-key.ts";
import { storedSecret } from "./settings/secret.ts";
import { loadSettings, type Settings } from "./settings/settings.ts";
import type { Access } from "./store-descriptor.ts";
import { terminalLogger } from "./terminal.ts";

export interface Installation {
  auth: Auth;
  store: Store;
}

function openStore({ store }: Settings, access: Access): Promise<Store> {
  return store.open(access).catch((error: unknown) => {
    throw new Error(`${describeError(error)}. Check ${store.setting}`);
  });
}

interface Ports extends Access, Pick<AuthOptions, "mailer"> {
  /** A command may run without the server's settings, so it deletes nothing and makes no key. */
  isServer?: true;
  /** A command that needs the key passes it here. The server finds or makes its own key. */
  encryptionKey?: string;
  logger: NonNullable<AuthOptions["logger"]>;
}

export async function openInstallation(
  settings: Settings,
  { readOnly, isServer, ...ports }: Ports,
): Promise<Installation> {
  for (const warning of settings.warnings) ports.logger.warn({}, warning);
  // A command that only reads signs nothing, and may have no right to the file that holds the secret.
  const secret = readOnly
    ? randomBytes(32).toString("hex")
    : (settings.JWT_SECRET ?? (await storedSecret(settings.DATA_DIR)));
  const store = await openStore(settings, { readOnly });
  const auth = createAuth({
    ...ports,
    locale: settings.LOCALE,
    housekeeping: Boolean(isServer),
    encryptionKey: isServer ? await ensureEncryptionKey(settings, store, ports.logger) : ports.encryptionKey,
    previousEncryptionKey: settings.ENCRYPTION_KEY_PREVIOUS,
    secondFactorFor: settings.SECOND_FACTOR_FOR,
    passkeyRpId: settings.PASSKEY_RP_ID,
    passkeyOrigins: settings.PASSKEY_ORIGINS,
    breachedPasswordsUrl: settings.BREACHED_PASSWORDS_URL,
    ownsPrefix: true,
    secret,
    previousSecret: settings.JWT_SECRET_PREVIOUS,
    store,
    frontUrls: settings.FRONT_URL,
    backUrl: settings.BACK_URL,
    google: settings.google,
    ...settings.providers,
    passwordHash: settings.PASSWORD_HASH,
    authRateLimitMax: settings.AUTH_RATE_LIMIT_MAX,
    authRateLimitWindowS: settings.AUTH_RATE_LIMIT_WINDOW_S,
    authRateLimitCounts: settings.AUTH_RATE_LIMIT_COUNTS,
    tokenLifetimeS: settings.TOKEN_LIFETIME_S,
    apiRateLimitMax: settings.API_RATE_LIMIT_MAX,
    codeCooldownS: settings.CODE_COOLDOWN_S,
    auditRetentionDays: settings.AUDIT_RETENTION_DAYS,
    appName: settings.APP_NAME,
    invitationUrl: settings.INVITATION_URL,
    // The operator may see and revoke keys while that feature is off, since it may come on again.
    features: isServer ? settings.FEATURES : [...settings.FEATURES, "api-keys"],
    teams: { roles: settings.TEAM_ROLES, invitationUrl: settings.TEAM_INVITATION_URL ?? `${settings.BACK_URL}/join` },
    apiKeys: { scopes: settings.API_KEY_SCOPES },
    signUp: settings.SIGN_UP,
    signUpDomains: settings.SIGN_UP_DOMAINS,
    webhookUrl: settings.WEBHOOK_URL,
    webhookSecret: settings.WEBHOOK_SECRET,
    defaultPageSize: settings.DEFAULT_PAGE_SIZE,
  });
  return { auth, store };
}

/** Opens the installation for one command, and closes it afterwards. */
export async function withInstallation(
  command: (installation: Installation, settings: Settings) => Promise<void>,
  access: Access = {},
): Promise<void> {
  const settings = await loadSettings();
  // For the notices that a change sends its user.
  const mailer = createMailer(settings, { ...terminalLogger, info() {} });
  const installation = await openInstallation(settings, { ...access, mailer, logger: terminalLogger });
  try {
    await command(installation, settings);
  } finally {
    await installation.auth.close();
    await installation.store.close();
  }
}
