import { z } from "zod";
import type { Logger } from "../../base/logger.ts";
import { DEFAULT_PAGE_SIZE } from "../../base/paging.ts";
import type { Mailer } from "../../parts/mail/mailer.ts";
import { PASSWORD_HASHES } from "../../parts/passwords/hasher.ts";
import type { Store } from "../../parts/store.ts";
import { MIN_SECRET_BYTES } from "../../parts/tokens/keys.ts";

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

export interface AuthOptions {
  /** Signs tokens. 32 bytes or more. */
  secret: string;
  /** Verifies tokens and never signs them. */
  previousSecret?: string;
  store: Store;
  /** Without one, sign-up answers 503 and recovery sends nothing. */
  mailer?: Mailer;
  /** `console` by default. */
  logger?: Logger;
  /** The time for tokens, bans, codes and the audit log. Rate-limit windows follow `Date.now()`. */
  clock?: () => Date;
  /** The web apps that may call from a browser. Google sign-in returns to the first. */
  frontUrls?: string[];
  /** This server's public URL. Cookies are `Secure` when it is https, and Google sign-in needs it. */
  backUrl?: string;
  google?: GoogleOptions;
  passwordHash?: "argon2id" | "bcrypt";
  authRateLimitMax?: number;
  authRateLimitWindowS?: number;
  apiRateLimitMax?: number;
  codeCooldownS?: number;
  auditRetentionDays?: number;
  /** Users in a list that names no `limit`. */
  defaultPageSize?: number;
}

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

const flag = z.boolean({ error: "expected true or false" }).default(false);
const secretError = `expected ${MIN_SECRET_BYTES} bytes or more, such as the output of: openssl rand -hex 32`;
const credential = z.string({ error: "expected the value from Google's console" }).min(1);

/** The rule and the default of each option that is a plain value. */
export const settingsSchema = z.object({
  secret: z.string({ error: secretError }).refine((text) => Buffer.byteLength(text) >= MIN_SECRET_BYTES, secretError),
  previousSecret: z.string().optional(),
  frontUrls: z.array(appUrl).default([]),
  backUrl: webUrl.optional(),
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
  passwordHash: z.enum(PASSWORD_HASHES, { error: `expected ${PASSWORD_HASHES.join(" or ")}` }).default("argon2id"),
  authRateLimitMax: wholeNumber(1, 1e9).default(15),
  authRateLimitWindowS: wholeNumber(1, 30 * 86_400).default(900),
  apiRateLimitMax: wholeNumber(0, 1e9).default(1200),
  codeCooldownS: wholeNumber(0, 3600).default(180),
  auditRetentionDays: wholeNumber(1, 36_500).default(90),
  defaultPageSize: wholeNumber(1, 10_000).default(DEFAULT_PAGE_SIZE),
});
export type Settings = z.output<typeof settingsSchema>;

export function readSettings(options: AuthOptions): Settings {
  const { data, error } = settingsSchema.safeParse(options);
  if (error) {
    const problems = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
    throw new TypeError(`createAuth: ${problems.join("; ")}`);
  }
  if (data.google && !data.backUrl) throw new TypeError("createAuth: backUrl: expected a URL, since google is set");
  if (!options.store?.users) throw new TypeError("createAuth: store: expected an open store; did you await it?");
  return data;
}
