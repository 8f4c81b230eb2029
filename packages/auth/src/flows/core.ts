import { type Background, createBackground } from "../base/background.ts";
import type { Logger } from "../base/logger.ts";
import { type AuthOptions, readSettings, type Settings } from "../edges/host/options.ts";
import { Watcher } from "../parts/events/watcher.ts";
import { type Mailer, NO_MAILER } from "../parts/mail/mailer.ts";
import { createHasher, type Hasher } from "../parts/passwords/hasher.ts";
import type { Store } from "../parts/store.ts";
import { createVerifier, type VerifyToken } from "../parts/tokens/jwt.ts";
import { deriveKeys, type Keys } from "../parts/tokens/keys.ts";

/** What the features work with. Each takes it as its first argument. */
export interface Core {
  settings: Omit<Settings, "secret" | "previousSecret">;
  store: Store;
  keys: Keys;
  verifyToken: VerifyToken;
  hasher: Hasher;
  mailer: Mailer;
  logger: Logger;
  now: () => Date;
  background: Background;
  watcher: Watcher;
}

export function createCore(options: AuthOptions): Core {
  const { secret, previousSecret, ...settings } = readSettings(options);
  const { store, mailer = NO_MAILER, logger = console, clock: now = (): Date => new Date() } = options;
  const keys = deriveKeys(secret, previousSecret);
  store.onWarning((message) => logger.warn({}, message));
  return {
    settings,
    store,
    keys,
    verifyToken: createVerifier(keys),
    hasher: createHasher(settings.passwordHash),
    mailer,
    logger,
    now,
    background: createBackground(logger),
    watcher: new Watcher(store.users, now),
  };
}
