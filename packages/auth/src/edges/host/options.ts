import type { Logger } from "../../base/logger.ts";
import { relyingPartyOf } from "../../parts/factors/relying-party.ts";
import type { Feature } from "../../parts/features.ts";
import type { FieldOptions, Fields } from "../../parts/fields/field.ts";
import type { Mailer } from "../../parts/mail/mailer.ts";
import { providersOf } from "../../parts/providers/catalogue.ts";
import type { AuthEvent, SignUpRule, TeamEvent } from "../../parts/settings.ts";
import { type Settings, settingsSchema } from "../../parts/settings.ts";
import type { Store } from "../../parts/store.ts";
import type { Permission } from "../../parts/teams/roles.ts";
import type { Scope } from "../../parts/tokens/access.ts";
import type { Usuario } from "../../parts/users/usuario.ts";

interface GoogleOptions {
  clientId: string;
  clientSecret: string;
  /** By default `backUrl`, then the router's prefix, then `/auth/google/callback`. */
  callbackUrl?: string;
  /** Return the token to the web app as `?token=`, where logs can see it, instead of `#token=`. */
  tokenInQuery?: boolean;
  /** Link to an existing account by any address that Google has verified, not only those that it hosts. */
  trustEmail?: boolean;
  /** These three are Google's unless you point them at a stand-in. */
  authorizationUrl?: string;
  tokenUrl?: string;
  userinfoUrl?: string;
}

interface ProviderOptions {
  clientId: string;
  clientSecret: string;
  /** Link to an existing account by any address that this provider calls verified. */
  trustEmail?: boolean;
}

interface TeamOptions {
  /** Each role's permissions. The default roles are `admin` and `member`. `owner` always exists and holds them all. */
  roles?: Record<string, readonly Permission[]>;
  /** The page that shows `JoinTeam`. By default it is `/join` on the first of `frontUrls`, or else on `backUrl`. */
  invitationUrl?: string;
  /** Says who may create a team. By default every user may. */
  canCreate?: (usuario: Usuario) => boolean | PromiseLike<boolean>;
  /** Hears of each change to a team or its members that this process makes, under the rules of `onEvent`. */
  onEvent?: (event: TeamEvent) => unknown;
}

export interface AuthOptions {
  /** Signs tokens. 32 bytes or more. */
  secret: string;
  /** Verifies tokens and never signs them. */
  previousSecret?: string;
  /** Seals TOTP secrets. 32 bytes or more. Without it nobody can add an authenticator app. */
  encryptionKey?: string;
  /** Opens what was sealed before a rotation. */
  previousEncryptionKey?: string;
  /** Who must sign in with a second factor. Until they do, every guard refuses them. */
  secondFactorFor?: "nobody" | "admins" | "all";
  /** The domain that passkeys belong to. By default the one host of `frontUrls` and `backUrl`. */
  passkeyRpId?: string;
  /** The origins of your native apps: `android:apk-key-hash:…` for Android, and `https://` with `passkeyRpId` for iOS. */
  passkeyOrigins?: readonly string[];
  /** A service with Have I Been Pwned's range protocol, such as https://api.pwnedpasswords.com/range. */
  breachedPasswordsUrl?: string;
  store: Store;
  /** Without one, sign-up answers 503 and recovery sends nothing. */
  mailer?: Mailer;
  /** `console` by default. */
  logger?: Logger;
  /** The time for tokens, bans, codes and the audit log. Rate-limit windows follow `Date.now()`. */
  clock?: () => Date;
  /** The web apps that may call from a browser. Google sign-in returns to the first. */
  frontUrls?: string[];
  /** This server's public URL. Cookies are `Secure` when it is https, and a provider needs it. */
  backUrl?: string;
  /** The page with password recovery that an invitation links to. By default the first of `frontUrls`, else `backUrl`. */
  invitationUrl?: string;
  google?: GoogleOptions;
  /**
   * OpenID Connect issuers, each under a name of your choice in lower case. `authMethod` says how the client secret is
   * sent, for an issuer that lists both ways and accepts only one.
   */
  oidc?: Record<
    string,
    ProviderOptions & { issuer: string; label?: string; authMethod?: "client_secret_basic" | "client_secret_post" }
  >;
  /** `url` is for Enterprise Server. */
  github?: ProviderOptions & { url?: string };
  /** The tenant `common` admits every tenant. `url` is for a stand-in. */
  microsoft?: ProviderOptions & { tenant: string; url?: string };
  /** `privateKey` is the text of the .p8 file. `url` is for a stand-in. */
  apple?: Omit<ProviderOptions, "clientSecret"> & { teamId: string; keyId: string; privateKey: string; url?: string };
  passwordHash?: "argon2id" | "bcrypt";
  authRateLimitMax?: number;
  authRateLimitWindowS?: number;
  /** With `"failures"`, a sign-in that succeeds does not count toward the strict limit. The default is `"all"`. */
  authRateLimitCounts?: "all" | "failures";
  /** How long a sign-in lasts, from 300 seconds to 90 days. The default is 43,200, which is 12 hours. */
  tokenLifetimeS?: number;
  apiRateLimitMax?: number;
  codeCooldownS?: number;
  auditRetentionDays?: number;
  /** Users in a list that names no `limit`. */
  defaultPageSize?: number;
  /** The language of messages and mails. `"auto"` follows Accept-Language. Spanish by default. */
  locale?: "es" | "en" | "auto";
  /** Names your app in mails and in the console. */
  appName?: string;
  /** Routes beyond the core, by name. None by default. */
  features?: readonly Feature[];
  /** Who may create an account. A function allows it by returning true. Admins are not bound by it. */
  signUp?: "open" | "closed" | SignUpRule;
  /** Only addresses at exactly these domains may sign up. */
  signUpDomains?: readonly string[];
  /** The settings of the feature `teams`. */
  teams?: TeamOptions;
  /** The settings of the feature `api-keys`. `scopes` lists what a key that belongs to no team may be allowed to do. */
  apiKeys?: { scopes?: readonly Scope[] };
  /** Your own keys on each user. */
  fields?: { [Name in keyof Fields]?: FieldOptions<Fields[Name]> } & Record<string, FieldOptions>;
  /** Hears of each change to a user that this process makes. The reply waits for it, for 5 seconds at most. */
  onEvent?: (event: AuthEvent) => unknown;
  /** Each of those changes is also posted here, until it is accepted. It needs `webhookSecret`. */
  webhookUrl?: string;
  /** Signs webhooks: `whsec_` and 24 bytes or more in base64. */
  webhookSecret?: string;
  /** The router answers every request under its prefix, with our 404 where it has no route. */
  ownsPrefix?: boolean;
  /** The path under which `handler` is mounted. It is `/api` by default. The Express router needs none. */
  basePath?: string;
  /** The header in which your platform or proxy puts the visitor's address, such as `x-forwarded-for`. Its last entry counts. */
  ipHeader?: string;
  /** Gets every promise that outlives its reply, such as a recovery mail. */
  waitUntil?: (promise: Promise<unknown>) => void;
  /** True starts no timer and holds no stream open, so the process may be frozen after each reply. Call `runJobs` from a cron route. */
  serverless?: boolean;
  /** False for a script, which should leave sending webhooks and deleting expired records to the app. */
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
