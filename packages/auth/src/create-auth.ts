import type { IncomingMessage, ServerResponse } from "node:http";
import { createBackground } from "./base/background.ts";
import { neverThrowing, warningOnce } from "./base/logger.ts";
import { allowInspection } from "./edges/command/inspect.ts";
import { FetchExchange, isFetchRequest } from "./edges/fetch/exchange.ts";
import { createHandler, type Handler } from "./edges/fetch/handler.ts";
import { type CodeGuards, codeGuards } from "./edges/host/guard.ts";
import type { ApiKeys } from "./edges/host/keys.ts";
import { trustedKeys } from "./edges/host/keys.ts";
import { withLocalizedErrors } from "./edges/host/localized-calls.ts";
import type { AuthOptions } from "./edges/host/options.ts";
import { readSettings } from "./edges/host/options.ts";
import type { Teams } from "./edges/host/teams.ts";
import { trustedTeams } from "./edges/host/teams.ts";
import { warnOfUnknownOptions } from "./edges/host/unknown-options.ts";
import { createTrustedUser, type NewUser, trustedUsers, type Users } from "./edges/host/users.ts";
import type { HttpApi } from "./edges/http/api.ts";
import { createHttpApi } from "./edges/http/api.ts";
import { HttpRequestContext } from "./edges/http/request-context.ts";
import { isNodeRequest, NodeExchange } from "./edges/node/exchange.ts";
import { type AuthCaller, createAppCaller } from "./edges/trpc/app-router.ts";
import { contextOf } from "./edges/trpc/builders.ts";
import type { RequestContext } from "./edges/trpc/request-context.ts";
import { type AuthContext, type CallerOptions, directContext } from "./edges/trpc/request-context.ts";
import type { Core } from "./flows/core.ts";
import { warnOfLockOuts } from "./flows/factors/warnings.ts";
import { recordFieldNames } from "./flows/fields.ts";
import { runJobs, startHousekeeping } from "./flows/housekeeping.ts";
import { Watcher } from "./parts/events/watcher.ts";
import { sealingKeys } from "./parts/factors/sealing.ts";
import { NO_MAILER } from "./parts/mail/mailer.ts";
import { createHasher } from "./parts/passwords/hasher.ts";
import { createVerifier } from "./parts/tokens/jwt.ts";
import { createKeyUseNoter } from "./parts/tokens/key-use.ts";
import { deriveKeys } from "./parts/tokens/keys.ts";
import { SignInTally } from "./parts/tokens/sign-in-tally.ts";
import type { Usuario } from "./parts/users/usuario.ts";
import { WebhookSender } from "./parts/webhooks/sender.ts";
import { webhookKey } from "./parts/webhooks/settings.ts";

interface FetchSource {
  /** This is the Fetch request. */
  req: Request;
  /** Our reply headers, such as a sign-in's cookie, are added to these headers. */
  resHeaders?: Headers;
  /** Pass the visitor's IP address here, if your host knows it. */
  ip?: string | null;
}
type ContextSource = { req: IncomingMessage; res: ServerResponse } | FetchSource | CallerOptions;

/** `createAuth` returns this object. It works in any host. */
export interface WebAuth extends CodeGuards {
  /**
   * Answers a Fetch request under `basePath`: REST, tRPC, providers, event streams, `/check` and OpenAPI.
   *
   * @example
   * app.all("/api/*", (c) => auth.handler(c.req.raw, { ip: getConnInfo(c).remote.address }));
   */
  handler: Handler;
  /**
   * Makes the part of your tRPC context that our procedure builders need. Pass a Node request, a Fetch request or, in a
   * test, a token.
   */
  createContext(source: ContextSource): AuthContext;
  /** Calls our procedures in this process, as the holder of `token` or as the sender of a Fetch request. */
  createCaller(source?: CallerOptions | FetchSource): AuthCaller;
  /** Sends the webhooks that are due and deletes what has expired. With `serverless`, call it from a cron route. */
  runJobs(): Promise<void>;
  /**
   * Creates an account of any role, with no sign-in and no emailed code. Use it for your first superadmin, or in tests.
   */
  createUser(user: NewUser): Promise<Usuario>;
  /** Reads and changes users from your own code, with no token. */
  users: Users;
  /** Reads and changes teams from your own code, with no token. It needs the feature `teams`. */
  teams: Teams;
  /** Creates, lists and revokes API keys from your own code. It needs the feature `api-keys`. */
  keys: ApiKeys;
  /** Ends the event streams and the timers, and waits for mail that is on its way. The store stays open. */
  close(): Promise<void>;
}

export function createCore(options: AuthOptions): Core {
  const logger = neverThrowing(options?.logger ?? console);
  warnOfUnknownOptions(options, logger);
  const { secret, previousSecret, encryptionKey, previousEncryptionKey, webhookSecret, ...settings } =
    readSettings(options);
  const { store, mailer = NO_MAILER, clock: now = (): Date => new Date() } = options;
  const keys = deriveKeys(secret, previousSecret);
  store.onWarning((message) => logger.warn({}, message));
  store.fields.include(settings.fields.map(({ name }) => name));
  const background = createBackground(logger, settings.waitUntil);
  return {
    settings,
    store,
    keys,
    sealing: sealingKeys(encryptionKey, previousEncryptionKey),
    verifyToken: createVerifier(keys, { acceptsImpersonation: settings.features.includes("impersonation") }),
    hasher: createHasher(settings.passwordHash),
    mailer,
    logger,
    now,
    background,
    noteKeyUse: createKeyUseNoter({ users: store.users, background, now }),
    teamTurns: new Map(),
    watcher: new Watcher(store.users, now),
    webhookSender:
      settings.webhookUrl && webhookSecret
        ? new WebhookSender(
            { url: settings.webhookUrl, key: webhookKey(webhookSecret) },
            { queue: store.webhooks, logger, now },
          )
        : undefined,
    warnOnce: warningOnce(logger),
    warnOfName: warningOnce(logger),
    signIns: new SignInTally(),
    guessesUnderWay: new Map(),
  };
}

function requestContextFor(core: Core, source: ContextSource): RequestContext {
  if (isFetchRequest(source) || isNodeRequest(source))
    throw new TypeError("createContext: expected { req }, and got the request itself");
  if (!("req" in source)) return directContext(core, source);
  if (isFetchRequest(source.req)) {
    const { ip, resHeaders }: Omit<FetchSource, "req"> = { ip: undefined, ...source };
    return new HttpRequestContext(core, new FetchExchange(source.req, { ip, resHeaders }));
  }
  if ("res" in source && isNodeRequest(source.req))
    return new HttpRequestContext(core, new NodeExchange(source.req, source.res));
  throw new TypeError(
    "createContext: expected { req } with a Fetch Request, such as Hono's c.req.raw, or Node's { req, res }",
  );
}

function startUp(core: Core): (() => void) | undefined {
  const { settings, background, store } = core;
  if (settings.fields.length > 0) background.run("record the names of the fields", () => recordFieldNames(core));
  if (settings.housekeeping) background.run("check the settings for factors", () => warnOfLockOuts(core));
  if (settings.serverless) store.stopTimers();
  return settings.housekeeping && !settings.serverless ? startHousekeeping(core) : undefined;
}

/** Builds the `auth` object. `addMembers` returns the members that only one kind of host has, such as a router. */
export function assemble<Members extends object>(
  options: AuthOptions,
  addMembers: (core: Core, api: HttpApi) => Members,
): WebAuth & Members {
  const core = createCore(options);
  const api = createHttpApi(core);
  const stopHousekeeping = startUp(core);
  const common: WebAuth = {
    ...codeGuards(core),
    handler: createHandler(core, api),
    createContext: (source) => ({ visit: requestContextFor(core, source) }),
    createCaller: (source = {}) => createAppCaller(contextOf(requestContextFor(core, source))),
    ...withLocalizedErrors(core, { createUser: (user: NewUser) => createTrustedUser(core, user) }),
    users: withLocalizedErrors(core, trustedUsers(core)),
    teams: withLocalizedErrors(core, trustedTeams(core), "teams"),
    keys: withLocalizedErrors(core, trustedKeys(core), "api-keys"),
    runJobs: () => runJobs(core),
    async close() {
      stopHousekeeping?.();
      core.watcher.close();
      await Promise.all([core.background.settled(), core.webhookSender?.close()]);
    },
  };
  const auth = { ...addMembers(core, api), ...common };
  allowInspection(auth, core, api);
  return auth;
}
