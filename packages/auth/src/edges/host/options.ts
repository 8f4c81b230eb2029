import type { Logger } from "../../base/logger.ts";
import { relyingPartyOf } from "../../parts/factors/relying-party.ts";
import type { Feature } from "../../parts/features.ts";
import type { FieldOptions, Fields } from "../../parts/fields/field.ts";
import type { AuthEvent, TeamEvent } from "../../parts/host-events.ts";
import type { Mailer } from "../../parts/mail/mailer.ts";
import { providersOf } from "../../parts/providers/catalogue.ts";
import type { SignUpRule } from "../../parts/settings.ts";
import { type Settings, settingsSchema } from "../../parts/settings.ts";
import type { Store } from "../../parts/store.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Scope } from "../../parts/tokens/access.ts";
import type { Usuario } from "../../parts/users/usuario.ts";

interface GoogleOptions {
  /** This is the client id from Google's console. */
  clientId: string;
  /** This is the client secret from Google's console. */
  clientSecret: string;
  /** Google returns to this URL. By default it is `backUrl`, then the router's prefix, then `/auth/google/callback`. */
  callbackUrl?: string;
  /** True returns the token to the web app as `?token=` instead of `#token=`. Logs can see a token in the query. */
  tokenInQuery?: boolean;
  /**
   * True links to an existing account by any address that Google has verified. By default, only addresses that Google
   * hosts are linked.
   */
  trustEmail?: boolean;
  /** This replaces Google's authorization URL, such as with a mock server's. */
  authorizationUrl?: string;
  /** This replaces Google's token URL. */
  tokenUrl?: string;
  /** This replaces Google's user info URL. */
  userinfoUrl?: string;
}

interface ProviderOptions {
  /** This is the client id that the provider gave you. */
  clientId: string;
  /** This is the client secret that the provider gave you. */
  clientSecret: string;
  /** True links to an existing account by any address that this provider says it has verified. */
  trustEmail?: boolean;
}

interface TeamOptions {
  /**
   * This lists each role's permissions. The default roles are `admin` and `member`. The role `owner` always exists, and
   * holds every permission.
   */
  roles?: Record<string, readonly Permission[]>;
  /**
   * Invitations link to this page, which should show `JoinTeam`. By default it is `/join` on the first of `frontUrls`,
   * or else on `backUrl`.
   */
  invitationUrl?: string;
  /** Return true to let this user create a team. By default every user may. */
  canCreate?: (usuario: Usuario) => boolean | PromiseLike<boolean>;
  /**
   * Runs after each change that this process makes to a team or its members. The reply waits up to 5 seconds for it.
   */
  onEvent?: (event: TeamEvent) => unknown;
}

/** These are the options of `createAuth`. Only `secret` and `store` are required. */
export interface AuthOptions {
  /** This secret signs tokens. It must have 32 bytes or more, such as the output of `openssl rand -hex 32`. */
  secret: string;
  /** After you change `secret`, put the old one here. It still verifies existing tokens, and never signs new ones. */
  previousSecret?: string;
  /**
   * This key encrypts the secrets of authenticator apps (TOTP). It must have 32 bytes or more. Without it nobody can
   * add an authenticator app.
   */
  encryptionKey?: string;
  /** After you change `encryptionKey`, put the old one here. It decrypts the secrets that were stored earlier. */
  previousEncryptionKey?: string;
  /**
   * This says which users must sign in with a second factor. Guards refuse them until they do. The default is
   * `"nobody"`.
   */
  secondFactorFor?: "nobody" | "admins" | "all";
  /** Passkeys belong to this domain. By default it is the host of `frontUrls` and `backUrl`, if they all share one. */
  passkeyRpId?: string;
  /**
   * Passkeys also work from these origins of your native apps. Use `android:apk-key-hash:…` for Android, and `https://`
   * followed by `passkeyRpId` for iOS.
   */
  passkeyOrigins?: readonly string[];
  /**
   * Passwords that users choose are checked against this service, such as https://api.pwnedpasswords.com/range. It must
   * speak the range protocol of Have I Been Pwned.
   */
  breachedPasswordsUrl?: string;
  /** The store keeps all data. Open it with `openSqliteStore`, `openPostgresStore` or `openMongoStore`. */
  store: Store;
  /**
   * The mailer sends codes, invitations and notices. Without a mailer, sign-up answers 503 and recovery sends nothing.
   */
  mailer?: Mailer;
  /** The logger gets warnings and errors. The default is `console`. */
  logger?: Logger;
  /**
   * The clock gives the time for tokens, bans, codes and the audit log. Rate-limit windows always follow `Date.now()`.
   */
  clock?: () => Date;
  /** The web apps at these URLs may call from a browser. By default, a provider's sign-in returns to the first. */
  frontUrls?: string[];
  /** This is the server's public URL. Cookies are `Secure` when it is https. Sign-in with a provider requires it. */
  backUrl?: string;
  /**
   * An admin's invitation links to this page, which should offer password recovery. By default it is the first of
   * `frontUrls`, or else `backUrl`.
   */
  invitationUrl?: string;
  /** This turns on sign-in with Google. */
  google?: GoogleOptions;
  /**
   * This turns on sign-in with OpenID Connect issuers, each under a lower-case name of your choice. `label` is the name
   * on the button. `authMethod` says how the client secret is sent, for an issuer that lists both methods and accepts
   * only one.
   */
  oidc?: Record<
    string,
    ProviderOptions & { issuer: string; label?: string; authMethod?: "client_secret_basic" | "client_secret_post" }
  >;
  /** This turns on sign-in with GitHub. Set `url` for GitHub Enterprise Server. */
  github?: ProviderOptions & { url?: string };
  /** This turns on sign-in with Microsoft. The tenant `common` admits every tenant. `url` is for a mock server. */
  microsoft?: ProviderOptions & { tenant: string; url?: string };
  /** This turns on sign-in with Apple. `privateKey` is the text of the .p8 file. `url` is for a mock server. */
  apple?: Omit<ProviderOptions, "clientSecret"> & { teamId: string; keyId: string; privateKey: string; url?: string };
  /** New passwords are hashed with this algorithm. The default is `"argon2id"`. */
  passwordHash?: "argon2id" | "bcrypt";
  /** The strict limit allows an IP address this many sign-ins and similar calls in each window. The default is 15. */
  authRateLimitMax?: number;
  /** The strict limit's window lasts this many seconds. The default is 900. */
  authRateLimitWindowS?: number;
  /** With `"failures"`, a sign-in that succeeds does not count toward the strict limit. The default is `"all"`. */
  authRateLimitCounts?: "all" | "failures";
  /** A session lasts this many seconds, from 300 up to 90 days. The default is 43,200, which is 12 hours. */
  tokenLifetimeS?: number;
  /**
   * The general limit allows each caller this many requests a minute to our routes, in each process. The default is
   * 1,200, and 0 turns the limit off.
   */
  apiRateLimitMax?: number;
  /**
   * An address must wait this many seconds before it gets another emailed code of the same kind. The default is 180.
   */
  codeCooldownS?: number;
  /** Audit entries are deleted after this many days. The default is 90. */
  auditRetentionDays?: number;
  /** A list of users holds this many when the request names no `limit`. The default is 200. */
  defaultPageSize?: number;
  /** Messages and mails are in this language. `"auto"` follows the Accept-Language header. The default is `"es"`. */
  locale?: "es" | "en" | "auto";
  /** This is your app's name in mails, in authenticator apps and in the console. */
  appName?: string;
  /** This turns on optional features and their routes, such as `"totp"` or `"teams"`. None is on by default. */
  features?: readonly Feature[];
  /**
   * This says who may create an account. The default is `"open"`. A function allows a sign-up by returning true. Admins
   * can always create accounts.
   */
  signUp?: "open" | "closed" | SignUpRule;
  /** Only addresses at exactly these domains may sign up. */
  signUpDomains?: readonly string[];
  /** These are the settings of the feature `teams`. */
  teams?: TeamOptions;
  /** These are the settings of the feature `api-keys`. `scopes` lists the scopes that a key with no team can have. */
  apiKeys?: { scopes?: readonly Scope[] };
  /** This declares your own fields on each user, such as `{ plan: { schema: z.string(), default: "free" } }`. */
  fields?: { [Name in keyof Fields]?: FieldOptions<Fields[Name]> } & Record<string, FieldOptions>;
  /** Runs after each change that this process makes to a user. The reply waits up to 5 seconds for it. */
  onEvent?: (event: AuthEvent) => unknown;
  /** Each change to a user or a team is posted to this URL, with retries for three days. It needs `webhookSecret`. */
  webhookUrl?: string;
  /** This secret signs webhooks. It is `whsec_` followed by 24 bytes or more in base64. */
  webhookSecret?: string;
  /** True makes the router answer every request under its prefix, with our 404 where it has no route. */
  ownsPrefix?: boolean;
  /** `handler` is mounted under this path, which is `/api` by default. The Express router does not need it. */
  basePath?: string;
  /**
   * Your platform or proxy puts the visitor's IP address in this header, such as `x-forwarded-for`. The header's last
   * entry is used.
   */
  ipHeader?: string;
  /**
   * This function gets every promise that outlives its reply, such as sending a recovery mail. Pass your platform's
   * `waitUntil`.
   */
  waitUntil?: (promise: Promise<unknown>) => void;
  /**
   * True starts no timer and holds no stream open, so the process may be frozen after each reply. Call `runJobs` from a
   * cron route.
   */
  serverless?: boolean;
  /** Pass false in a script, so that it leaves sending webhooks and deleting expired records to the running app. */
  housekeeping?: boolean;
}

export function readSettings(options: AuthOptions): Settings {
  const { data, error } = settingsSchema.safeParse(options);
  if (error) {
    const problems = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
    throw new TypeError(`createAuth: ${problems.join("; ")}`);
  }
  const [provider] = providersOf(data);
  if (provider && !data.backUrl)
    throw new TypeError(`createAuth: backUrl: expected a URL, since ${provider.name} is set`);
  if (data.passkeyRpId && !relyingPartyOf(data))
    throw new TypeError("createAuth: backUrl: expected it or frontUrls, since passkeyRpId is set");
  if (data.webhookUrl && !data.webhookSecret)
    throw new TypeError("createAuth: webhookSecret: expected a value, since webhookUrl is set");
  if (data.webhookSecret && !data.webhookUrl)
    throw new TypeError("createAuth: webhookUrl: expected a URL, since webhookSecret is set");
  if (data.features.includes("impersonation") && data.fields.some(({ name }) => name === "impersonatedBy"))
    throw new TypeError("createAuth: fields.impersonatedBy: expected another name, since impersonation is on");
  if (!options.store?.users) throw new TypeError("createAuth: store: expected an open store; did you await it?");
  const { mailer, logger, clock } = options;
  const faults = [
    mailer !== undefined && typeof mailer?.send !== "function" && "mailer: expected an object with a send function",
    logger !== undefined &&
      ![logger?.warn, logger?.error].every((log) => typeof log === "function") &&
      "logger: expected an object with warn and error functions",
    clock !== undefined && typeof clock !== "function" && "clock: expected a function that returns a Date",
  ].filter(Boolean);
  if (faults.length > 0) throw new TypeError(`createAuth: ${faults.join("; ")}`);
  return data;
}
