import { randomBytes } from "node:crypto";
import type { AuthOptions, Store } from "@eco-it/auth";
import { type Core, createCore, describeError, type OpenOptions } from "@eco-it/auth/internal";
import { storedSecret } from "./settings/secret.ts";
import { loadSettings, type Settings } from "./settings/settings.ts";
import { terminalLogger } from "./terminal.ts";

/** Only the driver in use is loaded, which saves start-up time and memory. */
async function openStore({ MONGODB_URI, sqliteFile }: Settings, options: OpenOptions): Promise<Store> {
  try {
    if (MONGODB_URI) return await (await import("@eco-it/auth/mongo")).openMongoStore(MONGODB_URI, options);
    return await (await import("@eco-it/auth/sqlite")).openSqliteStore(sqliteFile, options);
  } catch (error) {
    throw new Error(`${describeError(error)}. Check ${MONGODB_URI ? "MONGODB_URI" : "DATA_DIR"}`);
  }
}

interface Ports extends OpenOptions, Pick<AuthOptions, "mailer"> {
  logger: NonNullable<AuthOptions["logger"]>;
}

export async function openCore(settings: Settings, { readOnly, mailer, logger }: Ports): Promise<Core> {
  for (const warning of settings.warnings) logger.warn({}, warning);
  // A command that only reads signs nothing, and may have no right to the file that holds the secret.
  const secret = readOnly
    ? randomBytes(32).toString("hex")
    : (settings.JWT_SECRET ?? (await storedSecret(settings.DATA_DIR)));
  return createCore({
    mailer,
    logger,
    secret,
    previousSecret: settings.JWT_SECRET_PREVIOUS,
    store: await openStore(settings, { readOnly }),
    frontUrls: settings.FRONT_URL,
    backUrl: settings.BACK_URL,
    google: settings.google,
    passwordHash: settings.PASSWORD_HASH,
    authRateLimitMax: settings.AUTH_RATE_LIMIT_MAX,
    authRateLimitWindowS: settings.AUTH_RATE_LIMIT_WINDOW_S,
    apiRateLimitMax: settings.API_RATE_LIMIT_MAX,
    codeCooldownS: settings.CODE_COOLDOWN_S,
    auditRetentionDays: settings.AUDIT_RETENTION_DAYS,
    defaultPageSize: settings.DEFAULT_PAGE_SIZE,
  });
}

/** Opens the installation for one command, and closes it afterwards. */
export async function withCore(command: (core: Core) => Promise<void>, options: OpenOptions = {}): Promise<void> {
  const core = await openCore(await loadSettings(), { ...options, logger: terminalLogger });
  try {
    await command(core);
  } finally {
    await core.store.close();
  }
}
