import type { IncomingMessage, ServerResponse } from "node:http";
import type { Router } from "express";
import { createBackground } from "./base/background.ts";
import { neverThrowing } from "./base/logger.ts";
import { allowInspection } from "./edges/command/inspect.ts";
import { createGuards, type Guards } from "./edges/express/middleware.ts";
import { createRouter } from "./edges/express/router.ts";
import { type CodeGuards, codeGuards } from "./edges/host/guard.ts";
import { withLocalizedErrors } from "./edges/host/localized-calls.ts";
import type { AuthOptions } from "./edges/host/options.ts";
import { readSettings } from "./edges/host/options.ts";
import { createTrustedUser, type NewUser, trustedUsers, type Users } from "./edges/host/users.ts";
import { createHttpApi } from "./edges/http/api.ts";
import { HttpRequestContext } from "./edges/http/request-context.ts";
import { NodeExchange } from "./edges/node/exchange.ts";
import { type AuthCaller, createAppCaller } from "./edges/trpc/app-router.ts";
import { contextOf } from "./edges/trpc/builders.ts";
import { type AuthContext, type CallerOptions, directContext } from "./edges/trpc/request-context.ts";
import type { Core } from "./flows/core.ts";
import { warnOfLockOuts } from "./flows/factors/warnings.ts";
import { recordFieldNames } from "./flows/fields.ts";
import { startHousekeeping } from "./flows/housekeeping.ts";
import { Watcher } from "./parts/events/watcher.ts";
import { sealingKeys } from "./parts/factors/sealing.ts";
import { NO_MAILER } from "./parts/mail/mailer.ts";
import { createHasher } from "./parts/passwords/hasher.ts";
import { createVerifier } from "./parts/tokens/jwt.ts";
import { deriveKeys } from "./parts/tokens/keys.ts";
import { SignInTally } from "./parts/tokens/sign-in-tally.ts";
import type { Usuario } from "./parts/users/usuario.ts";
import { WebhookSender } from "./parts/webhooks/sender.ts";
import { webhookKey } from "./parts/webhooks/settings.ts";

export interface Auth extends Guards, CodeGuards {
  /** REST and tRPC, to mount under any prefix. */
  router: Router;
  /** What our procedure builders need in your tRPC context: for a request, or for a token in a test. */
  createContext(source: { req: IncomingMessage; res: ServerResponse } | CallerOptions): AuthContext;
  /** Calls our procedures in this process, as the holder of `token`. */
  createCaller(options?: CallerOptions): AuthCaller;
  /** Creates an account of any role with no sign-in and no code: your first superadmin, or a test's users. */
  createUser(user: NewUser): Promise<Usuario>;
  /** Reads and changes users from your own code, with no token. */
  users: Users;
  /** Ends the event streams and the timers, and waits for mail that is on its way. The store stays open. */
  close(): Promise<void>;
}

export function createCore(options: AuthOptions): Core {
  const { secret, previousSecret, encryptionKey, previousEncryptionKey, webhookSecret, ...settings } =
    readSettings(options);
  const { store, mailer = NO_MAILER, clock: now = (): Date => new Date() } = options;
  const logger = neverThrowing(options.logger ?? console);
  const keys = deriveKeys(secret, previousSecret);
  store.onWarning((message) => logger.warn({}, message));
  store.fields.include(settings.fields.map(({ name }) => name));
  return {
    settings,
    store,
    keys,
    sealing: sealingKeys(encryptionKey, previousEncryptionKey),
    verifyToken: createVerifier(keys),
    hasher: createHasher(settings.passwordHash),
    mailer,
    logger,
    now,
    background: createBackground(logger),
    watcher: new Watcher(store.users, now),
    webhookSender:
      settings.housekeeping && settings.webhookUrl && webhookSecret
        ? new WebhookSender(
            { url: settings.webhookUrl, key: webhookKey(webhookSecret) },
            { queue: store.webhooks, logger, now },
          )
        : undefined,
    signIns: new SignInTally(),
    guessesUnderWay: new Map(),
  };
}

export function createAuth(options: AuthOptions): Auth {
  const core = createCore(options);
  const stopHousekeeping = core.settings.housekeeping ? startHousekeeping(core) : undefined;

  if (core.settings.fields.length > 0)
    core.background.run("record the names of the fields", () => recordFieldNames(core));
  if (core.settings.housekeeping) core.background.run("check the settings for factors", () => warnOfLockOuts(core));

  const createContext: Auth["createContext"] = (source) => ({
    visit:
      "req" in source
        ? new HttpRequestContext(core, new NodeExchange(source.req, source.res))
        : directContext(core, source),
  });

  const api = createHttpApi(core);
  const auth: Auth = {
    ...createGuards(core),
    ...codeGuards(core),
    router: createRouter(core, api),
    createContext,
    createCaller: (caller = {}) => createAppCaller(contextOf(createContext(caller).visit)),
    ...withLocalizedErrors(core, { createUser: (user: NewUser) => createTrustedUser(core, user) }),
    users: withLocalizedErrors(core, trustedUsers(core)),
    async close() {
      stopHousekeeping?.();
      core.watcher.close();
      await Promise.all([core.background.settled(), core.webhookSender?.close()]);
    },
  };
  allowInspection(auth, core, api);
  return auth;
}
