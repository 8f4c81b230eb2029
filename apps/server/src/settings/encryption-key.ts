import { existsSync } from "node:fs";
import type { AuthOptions, Store } from "@eco-it/auth";
import type { EncryptionKeys } from "@eco-it/auth/internal";
import { secretFile, storedSecret } from "./secret.ts";
import type { Settings } from "./settings.ts";

/** The file that holds the key, where no setting does. */
export function keyFile({ ENCRYPTION_KEY, store, DATA_DIR }: Settings): string | undefined {
  return ENCRYPTION_KEY || store.isShared ? undefined : secretFile(DATA_DIR, "ENCRYPTION_KEY");
}

/** The key that is set or stored, if there is one. */
export async function findEncryptionKey(settings: Settings): Promise<string | undefined> {
  const file = keyFile(settings);
  return file && existsSync(file) ? storedSecret(settings.DATA_DIR, "ENCRYPTION_KEY") : settings.ENCRYPTION_KEY;
}

export async function findEncryptionKeys(settings: Settings): Promise<EncryptionKeys> {
  return { current: await findEncryptionKey(settings), previous: settings.ENCRYPTION_KEY_PREVIOUS };
}

/**
 * Works like `findEncryptionKey`, but makes a key when TOTP needs one. It makes none if the store already holds TOTP
 * secrets, since a new key would hide that their key is lost.
 */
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
