import { commandSchemas } from "@eco-it/auth/internal";
import addressparser from "nodemailer/lib/addressparser";
import { z } from "zod";
import { parseTrustProxy } from "./trust-proxy.ts";

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

const FEATURES = commandSchemas.featureNames;
/**
 * `email-change` and `code-sign-in` change what holding a mailbox allows, so the operator must choose them, like the
 * opt-in features.
 */
const NOT_BY_DEFAULT = ["email-change", "code-sign-in", ...commandSchemas.optInFeatures];
const DEFAULT_FEATURES = FEATURES.filter((name) => !NOT_BY_DEFAULT.includes(name));

const library = commandSchemas.options.shape;
const google = library.google.unwrap().shape;

const text = z.string().trim();

function fromText<Schema extends z.ZodType>(
  convert: (text: string) => unknown,
  schema: Schema,
): z.ZodType<z.output<Schema>> {
  return z.preprocess((value) => (typeof value === "string" ? convert(value.trim()) : value), schema);
}

const toNumber = (value: string): unknown => (/^\d+$/.test(value) ? Number(value) : value);
const toLowerCase = (value: string): string => value.toLowerCase();
const toList = (value: string): string[] => value.split(/[\s,]+/).filter(Boolean);

function toFeatures(value: string): readonly string[] {
  const names = value.toLowerCase();
  if (names === "all") return FEATURES;
  return names === "none" ? [] : toList(names);
}

export function toBoolean(value: string): unknown {
  if (/^(true|1|yes|on)$/i.test(value)) return true;
  return /^(false|0|no|off)$/i.test(value) ? false : value;
}

/** Docker's --env-file and systemd pass on the quotes around a value. */
function withoutOuterQuotes(value: string): string {
  return value.replace(/^(["'])(.*)\1$/, (_all, _quote, inner: string) => inner.replaceAll('\\"', '"'));
}

/** Text that is no JSON stays text, which the schema then refuses with an example. */
function toJson(value: string): unknown {
  try {
    return JSON.parse(withoutOuterQuotes(value));
  } catch {
    return value;
  }
}

function isOneSender(value: string): boolean {
  const [sender, ...others] = addressparser(value).filter(({ address }) => address);
  return others.length === 0 && /^[^\s"'<>][^\s<>]*@[^\s"'<>]+$/.test(sender?.address ?? "") && !/[\r\n]/.test(value);
}

const portError = "expected a port number from 1 to 65535";
const port = z.int(portError).min(1, portError).max(65_535, portError);
const host = text.regex(/^[\w.:%-]+$/, "expected an IP address or a host name");

/** Every variable that the command reads, but for those of `providers.ts`. Secrets are never trimmed. */
export const variables = z.object({
  NODE_ENV: text.optional(),
  PORT: fromText(toNumber, port.default(3000)),
  HOST: host.optional(),
  METRICS_PORT: fromText(toNumber, port.optional()),
  METRICS_HOST: host.optional(),
  DATA_DIR: text.default("./data"),
  POSTGRESQL_URI: text
    .regex(/^postgres(ql)?:\/\/./, "expected a URI that starts with postgresql:// or postgres://")
    .optional(),
  POSTGRESQL_SCHEMA: text.regex(/^[\w-]{1,63}$/, "expected up to 63 letters, digits, _ or -").default("eco_auth"),
  MONGODB_URI: text
    .regex(/^mongodb(\+srv)?:\/\/./, "expected a URI that starts with mongodb:// or mongodb+srv://")
    .optional(),
  JWT_SECRET: library.secret.optional(),
  JWT_SECRET_PREVIOUS: library.previousSecret,
  ENCRYPTION_KEY: library.encryptionKey,
  ENCRYPTION_KEY_PREVIOUS: library.previousEncryptionKey,
  SECOND_FACTOR_FOR: fromText(toLowerCase, library.secondFactorFor),
  PASSKEY_RP_ID: library.passkeyRpId,
  PASSKEY_ORIGINS: fromText(toList, library.passkeyOrigins),
  BREACHED_PASSWORDS_URL: library.breachedPasswordsUrl,
  ADMIN_EMAIL: commandSchemas.email.optional(),
  ADMIN_PASSWORD: z.string().optional(),
  PASSWORD_HASH: fromText(toLowerCase, library.passwordHash),
  FRONT_URL: fromText(toList, library.frontUrls),
  BACK_URL: library.backUrl,
  TRUST_PROXY: text
    .transform(parseTrustProxy)
    .refine(Boolean, "expected a number of proxy hops, or addresses and subnets with commas between")
    .optional(),
  AUTH_RATE_LIMIT_MAX: fromText(toNumber, library.authRateLimitMax),
  AUTH_RATE_LIMIT_WINDOW_S: fromText(toNumber, library.authRateLimitWindowS),
  AUTH_RATE_LIMIT_COUNTS: fromText(toLowerCase, library.authRateLimitCounts),
  TOKEN_LIFETIME_S: fromText(toNumber, library.tokenLifetimeS),
  API_RATE_LIMIT_MAX: fromText(toNumber, library.apiRateLimitMax),
  DEFAULT_PAGE_SIZE: fromText(toNumber, library.defaultPageSize),
  LOCALE: fromText(toLowerCase, library.locale),
  APP_NAME: library.appName,
  INVITATION_URL: library.invitationUrl,
  FEATURES: fromText(toFeatures, library.features.unwrap().default(DEFAULT_FEATURES)),
  TEAM_ROLES: fromText(toJson, commandSchemas.teamRoles.optional()),
  TEAM_INVITATION_URL: library.teams.unwrap().shape.invitationUrl,
  API_KEY_SCOPES: fromText(toList, library.apiKeys.unwrap().shape.scopes),
  SIGN_UP: fromText(toLowerCase, z.enum(["open", "closed"], "expected open or closed").default("open")),
  SIGN_UP_DOMAINS: fromText(toList, library.signUpDomains),
  ASK_FOR_PROFILE: fromText(toBoolean, z.boolean("expected true or false").default(true)),
  WEBHOOK_URL: library.webhookUrl,
  WEBHOOK_SECRET: library.webhookSecret,
  SMTP_URL: commandSchemas.urlWithPassword
    .pipe(
      z.url({ protocol: /^smtps?$/, hostname: /./, error: "expected a URL such as smtps://user:password@host:465" }),
    )
    .optional(),
  MAIL_FROM: text
    .overwrite(withoutOuterQuotes)
    .refine(isOneSender, "expected an address, or Name <address>")
    .optional(),
  CODE_COOLDOWN_S: fromText(toNumber, library.codeCooldownS),
  AUDIT_RETENTION_DAYS: fromText(toNumber, library.auditRetentionDays),
  GOOGLE_CLIENT_ID: text.optional(),
  GOOGLE_CLIENT_SECRET: text.optional(),
  CLIENT_ID: text.optional(),
  CLIENT_SECRET: text.optional(),
  GOOGLE_CALLBACK_URL: google.callbackUrl,
  GOOGLE_TOKEN_IN_QUERY: fromText(toBoolean, google.tokenInQuery),
  GOOGLE_TRUST_EMAIL: fromText(toBoolean, google.trustEmail),
  GOOGLE_AUTHORIZATION_URL: google.authorizationUrl,
  GOOGLE_TOKEN_URL: google.tokenUrl,
  GOOGLE_USERINFO_URL: google.userinfoUrl,
  LOG_LEVEL: fromText(toLowerCase, z.enum(LOG_LEVELS, `expected one of ${LOG_LEVELS.join(", ")}`).default("info")),
});
export type Variables = z.output<typeof variables>;
