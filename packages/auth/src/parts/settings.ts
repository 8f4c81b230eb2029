import { z } from "zod";
import { DEFAULT_PAGE_SIZE } from "../base/paging.ts";
import { PASSWORD_HASHES } from "./passwords/hasher.ts";
import { MIN_SECRET_BYTES } from "./tokens/keys.ts";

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
  ownsPrefix: flag,
  housekeeping: flag.default(true),
});
export type Settings = z.output<typeof settingsSchema>;
