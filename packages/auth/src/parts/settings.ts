import { domainToASCII } from "node:url";
import { z } from "zod";
import { LOCALES } from "../base/messages/catalogue.ts";
import { DEFAULT_PAGE_SIZE } from "../base/paging.ts";
import { originOf } from "../base/urls.ts";
import { isDomain } from "./factors/relying-party.ts";
import { FEATURES } from "./features.ts";
import { fieldsSetting } from "./fields/settings.ts";
import type { AuthEvent, TeamEvent } from "./host-events.ts";
import { PASSWORD_HASHES } from "./passwords/hasher.ts";
import { providerSettings } from "./providers/settings.ts";
import { OWN_PERMISSIONS, permissionName, rolesSetting } from "./teams/roles.ts";
import { SECOND_FACTOR_POLICIES } from "./tokens/access.ts";
import { DEFAULT_TOKEN_LIFETIME_S } from "./tokens/jwt.ts";
import { MIN_SECRET_BYTES } from "./tokens/keys.ts";
import { addressKey, domainOf, isEmail } from "./users/email.ts";
import type { Usuario } from "./users/usuario.ts";
import { webhookSettings } from "./webhooks/settings.ts";

function wholeNumber(min: number, max: number): z.ZodInt {
  const error = `expected a whole number from ${min} to ${max}`;
  return z.int({ error, abort: true }).min(min, error).max(max, error);
}

const withoutLastSlash = (url: string): string => url.replace(/\/+$/, "");

const webUrl = z
  .url({ protocol: /^https?$/, error: "expected a URL that starts with http:// or https://" })
  .transform(withoutLastSlash);

/** Mobile and desktop shells serve their pages under a scheme of their own, such as capacitor://localhost. */
const appUrl = z
  .url({
    protocol: /^(?!(file|javascript|data|blob|about)$)/,
    hostname: /./,
    error: "expected a URL such as https://app.example.com or capacitor://localhost",
  })
  .transform(withoutLastSlash);

const originError = "expected origins such as https://example.com or android:apk-key-hash:<43 characters of base64url>";
const passkeyOrigin = z
  .string(originError)
  .transform(withoutLastSlash)
  .refine(
    (text) => /^android:apk-key-hash:[\w-]{43}$/.test(text) || (text.startsWith("https:") && originOf(text) === text),
    originError,
  );

const flag = z.boolean({ error: "expected true or false" }).default(false);
const secretError = `expected ${MIN_SECRET_BYTES} bytes or more, such as the output of: openssl rand -hex 32`;
const secret = z
  .string({ error: secretError })
  .refine((text) => Buffer.byteLength(text) >= MIN_SECRET_BYTES, secretError);
const credential = z.string({ error: "expected the value from Google's console" }).min(1);

const domain = z
  .string("expected a domain")
  .transform((name) => addressKey(`a@${name.trim()}`))
  .refine(isEmail, "expected a domain such as example.com, with no @ and no *")
  .transform(domainOf);

const basePathError = "expected a path such as /api/identity, with no wildcard";
const headerError = "expected a header's name, such as x-forwarded-for";

const isFunction = (value: unknown): boolean => typeof value === "function";

/**
 * This function allows a sign-up by returning true. `method` is `code`, `email-change`, `team-invitation` or a
 * provider's name.
 */
export type SignUpRule = (attempt: { email: string; method: string }) => boolean | PromiseLike<boolean>;

const teams = z.object({
  roles: rolesSetting,
  invitationUrl: z
    .url({ protocol: /^https?$/, error: "expected a URL that starts with http:// or https://" })
    .refine((url) => !url.includes("#"), "expected a URL with no #, since the invitation goes there")
    .optional(),
  canCreate: z
    .custom<(usuario: Usuario) => boolean | PromiseLike<boolean>>(isFunction, "expected a function")
    .optional(),
  onEvent: z.custom<(event: TeamEvent) => unknown>(isFunction, "expected a function").optional(),
});

const scope = permissionName.refine(
  (name) => !OWN_PERMISSIONS.some((own) => own === name),
  `expected none of ${OWN_PERMISSIONS.join(", ")}, which no key may hold`,
);

/** The rule and the default of each option. */
export const settingsSchema = z.object({
  secret,
  previousSecret: z.string().optional(),
  encryptionKey: secret.optional(),
  previousEncryptionKey: secret.optional(),
  secondFactorFor: z
    .enum(SECOND_FACTOR_POLICIES, `expected one of ${SECOND_FACTOR_POLICIES.join(", ")}`)
    .default("nobody"),
  passkeyRpId: z
    .string("expected a domain")
    .trim()
    .transform((name) => (/[/:]/.test(name) ? "" : domainToASCII(name)))
    .refine(isDomain, "expected a domain such as example.com, with no scheme and no port, and not an IP address")
    .optional(),
  passkeyOrigins: z.array(passkeyOrigin, "expected a list of origins").default([]),
  breachedPasswordsUrl: webUrl.optional(),
  frontUrls: z.array(appUrl).default([]),
  backUrl: webUrl.optional(),
  invitationUrl: webUrl.optional(),
  google: z
    .object({
      clientId: credential,
      clientSecret: credential,
      callbackUrl: webUrl.optional(),
      tokenInQuery: flag,
      trustEmail: flag,
      authorizationUrl: webUrl.optional(),
      tokenUrl: webUrl.optional(),
      userinfoUrl: webUrl.optional(),
    })
    .optional(),
  ...providerSettings,
  passwordHash: z.enum(PASSWORD_HASHES, { error: `expected ${PASSWORD_HASHES.join(" or ")}` }).default("argon2id"),
  authRateLimitMax: wholeNumber(1, 1e9).default(15),
  authRateLimitWindowS: wholeNumber(1, 30 * 86_400).default(900),
  authRateLimitCounts: z.enum(["all", "failures"], "expected all or failures").default("all"),
  tokenLifetimeS: wholeNumber(300, 90 * 86_400).default(DEFAULT_TOKEN_LIFETIME_S),
  apiRateLimitMax: wholeNumber(0, 1e9).default(1200),
  codeCooldownS: wholeNumber(0, 3600).default(180),
  auditRetentionDays: wholeNumber(1, 36_500).default(90),
  defaultPageSize: wholeNumber(1, 10_000).default(DEFAULT_PAGE_SIZE),
  locale: z.enum(LOCALES, `expected one of ${LOCALES.join(", ")}`).default("es"),
  appName: z
    .string("expected text")
    .trim()
    .regex(/^\P{Cc}{1,100}$/u, "expected 1 to 100 characters on one line")
    .optional(),
  features: z
    .array(z.enum(FEATURES, `expected names among ${FEATURES.join(", ")}`), "expected a list of names")
    .default([]),
  signUp: z
    .custom<"open" | "closed" | SignUpRule>(
      (value) => value === "open" || value === "closed" || isFunction(value),
      'expected "open", "closed" or a function',
    )
    .default("open"),
  signUpDomains: z.array(domain, "expected a list of domains").min(1, "expected at least one domain").optional(),
  fields: fieldsSetting,
  teams: teams.prefault({}),
  apiKeys: z.object({ scopes: z.array(scope, "expected a list of names").default([]) }).prefault({}),
  onEvent: z.custom<(event: AuthEvent) => unknown>(isFunction, "expected a function").optional(),
  ...webhookSettings,
  basePath: z
    .string(basePathError)
    .regex(/^(\/[\w.~%@-]+)*\/?$/, basePathError)
    .min(1, basePathError)
    .transform(withoutLastSlash)
    .default("/api"),
  ipHeader: z
    .string(headerError)
    .regex(/^[\w-]+$/, headerError)
    .toLowerCase()
    .optional(),
  waitUntil: z.custom<(promise: Promise<unknown>) => void>(isFunction, "expected a function").optional(),
  serverless: flag,
  ownsPrefix: flag,
  housekeeping: flag.default(true),
});
export type Settings = z.output<typeof settingsSchema>;
