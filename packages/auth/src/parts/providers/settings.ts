import { createPrivateKey, type KeyObject } from "node:crypto";
import { z } from "zod";
import { isPrivateChannel } from "../../base/urls.ts";

/**
 * An issuer may not have these names. Each is a built-in provider, or another sign-in method's name in the sign-up
 * policy and the list of devices.
 */
const TAKEN_NAMES = ["google", "github", "microsoft", "apple", "code", "password", "passkey", "email-change"];

const valueError = "expected the value that the provider gave you";
const value = z.string(valueError).trim().min(1, valueError);
const trustEmail = z.boolean("expected true or false").default(false);

const urlError = "expected an https URL, or http on loopback, with no query and no password";
const serviceUrl = z
  .string(urlError)
  .trim()
  .refine((url) => isPrivateChannel(url) && !/[?#@]/.test(url), urlError);
const baseUrl = serviceUrl.transform((url) => url.replace(/\/+$/, ""));

/** Apple's .p8 file, however a setting has carried its line breaks. */
function toSigningKey(text: string): KeyObject | null {
  try {
    const key = createPrivateKey({
      key: Buffer.from(text.replace(/-----[^-]+-----|\\[rn]/g, ""), "base64"),
      format: "der",
      type: "pkcs8",
    });
    return key.asymmetricKeyDetails?.namedCurve === "prime256v1" ? key : null;
  } catch {
    return null;
  }
}

const keyError = "expected the text of the .p8 file from Apple";

/** OAuth's names for the two ways of sending the client secret. */
const AUTH_METHODS = ["client_secret_basic", "client_secret_post"] as const;
export type AuthMethod = (typeof AUTH_METHODS)[number];

const oidcIssuer = z.object({
  // With that path in it, openid-client would not check who answers.
  issuer: serviceUrl.refine(
    (url) => !url.includes("/.well-known"),
    "expected the issuer alone, without /.well-known/…",
  ),
  clientId: value,
  clientSecret: value,
  label: z
    .string("expected text")
    .trim()
    .regex(/^\P{Cc}{1,50}$/u, "expected 1 to 50 characters on one line")
    .optional(),
  authMethod: z.enum(AUTH_METHODS, `expected ${AUTH_METHODS.join(" or ")}`).optional(),
  trustEmail,
});

export const providerSettings = {
  oidc: z
    .record(z.string(), oidcIssuer, "expected an object with an issuer under each name")
    .superRefine((issuers, context) => {
      for (const name of Object.keys(issuers)) {
        if (/^[a-z][a-z\d_-]{0,39}$/.test(name) && !TAKEN_NAMES.includes(name)) continue;
        const message = `expected a name of lower-case letters and digits, and none of ${TAKEN_NAMES.join(", ")}`;
        context.addIssue({ code: "custom", path: [name], message });
      }
    })
    .default({}),
  github: z
    .object({ clientId: value, clientSecret: value, url: baseUrl.default("https://github.com"), trustEmail })
    .optional(),
  microsoft: z
    .object({
      clientId: value,
      clientSecret: value,
      tenant: z
        .string("expected your tenant's id, or common to admit every tenant")
        .trim()
        .regex(/^\w[\w.-]*$/, "expected a tenant's id or domain"),
      url: baseUrl.optional(),
      trustEmail,
    })
    .optional(),
  apple: z
    .object({
      clientId: value,
      teamId: value,
      keyId: value,
      privateKey: z.string(keyError).transform(toSigningKey).pipe(z.custom<KeyObject>(Boolean, keyError)),
      url: baseUrl.optional(),
      trustEmail,
    })
    .optional(),
};

export type ProviderSettings = z.output<z.ZodObject<typeof providerSettings>> & { google?: object };
