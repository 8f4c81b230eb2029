import type { Background } from "../base/background.ts";
import type { Logger, WarnOnce } from "../base/logger.ts";
import type { Language, Messages } from "../base/messages/catalogue.ts";
import type { Watcher } from "../parts/events/watcher.ts";
import type { Sealing } from "../parts/factors/sealing.ts";
import type { GuessNeeds } from "../parts/limits/guess-limits.ts";
import type { Mailer } from "../parts/mail/mailer.ts";
import type { Hasher } from "../parts/passwords/hasher.ts";
import type { Settings } from "../parts/settings.ts";
import type { Store } from "../parts/store.ts";
import type { GuardNeeds } from "../parts/tokens/guard.ts";
import type { VerifyToken } from "../parts/tokens/jwt.ts";
import type { Keys } from "../parts/tokens/keys.ts";
import type { SignInTally } from "../parts/tokens/sign-in-tally.ts";
import type { WebhookSender } from "../parts/webhooks/sender.ts";

/** What the flows work with. Each takes it as its first argument. */
export interface Core {
  settings: Omit<Settings, "secret" | "previousSecret" | "encryptionKey" | "previousEncryptionKey" | "webhookSecret">;
  store: Store;
  keys: Keys;
  sealing: Sealing;
  verifyToken: VerifyToken;
  hasher: Hasher;
  mailer: Mailer;
  logger: Logger;
  now: () => Date;
  background: Background;
  watcher: Watcher;
  warnOnce: WarnOnce;
  /**
   * Warns of a guard's unknown permission or scope. It is separate from `warnOnce`, since such names can come with a
   * request and must not crowd out other warnings.
   */
  warnOfName: WarnOnce;
  /** Only where webhooks are on. */
  webhookSender?: WebhookSender;
  signIns: SignInTally;
  noteKeyUse: GuardNeeds["noteKeyUse"];
  /** The last change that this process has begun on each team. */
  teamTurns: Map<string, Promise<unknown>>;
  guessesUnderWay: GuessNeeds["guessesUnderWay"];
}

/** A requester is whoever sent the request, before we know who they are. */
export interface Requester {
  readonly ip: string | null;
  readonly userAgent: string | null;
  readonly messages: Messages;
  /** The language that the request asks for, if it names one of ours. */
  readonly language?: Language;
  /** The token that came with the request, unverified. It throws for a request that may be forged. */
  token(): string | undefined;
}
