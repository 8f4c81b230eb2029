import { existsSync } from "node:fs";
import type { AuthOptions, Store } from "@eco-it/auth";
import { secretFile, storedSecret } from "./secret.ts";
import type { Settings } from "./settings.ts";

/** The file that holds the key, where no setting does. Instances on MongoDB share no folder, so they have none. */
export function keyFile({ ENCRYPTION_KEY, MONGODB_URI, DATA_DIR }: Settings): string | undefined {
  return ENCRYPTION_KEY || MONGODB_URI ? undefined : secretFile(DATA_DIR, "ENCRYPTION_KEY");
}

/** The key that is set or stored, if there is one. */
export async function findEncryptionKey(settings: Settings): Promise<string | undefined> {
  const file = keyFile(settings);
  return file && existsSync(file) ? storedSecret(settings.DATA_DIR, "ENCRYPTION_KEY") : settings.ENCRYPTION_KEY;
}

/** The same, but a key is made where TOTP needs one. Never beside stored secrets: a new key would hide that theirs is lost. */
export async function ensureEncryptionKey(
  settings: Settings,
  store: Store,
  logger: NonNullable<AuthOptions["logger"]>,
): Promise<string | undefined> {
  const found = await findEncryptionKey(settings);
  if (found) return found;
  const file = keyFile(settings);
  if ((await store.users.accountsAfter(null, 1, "totp")).length > 0) {
    const remedy = file ? `Restore ${file}, or set ENCRYPTION_KEY` : "Set ENCRYPTION_KEY";
    logger.warn(
      {},
      `The store holds TOTP secrets and there is no key to read them, so no app's code will work. ${remedy}`,
    );
    return undefined;
  }
  return file && settings.FEATURES.includes("totp") ? storedSecret(settings.DATA_DIR, "ENCRYPTION_KEY") : undefined;
}
