import { z } from "zod";

const PREFIX = "whsec_";
const MIN_KEY_BYTES = 24;
const secretError = `expected ${PREFIX} and then ${MIN_KEY_BYTES} bytes or more in base64, such as the output of: echo ${PREFIX}$(openssl rand -base64 32)`;

export function webhookKey(secret: string): Buffer {
  return Buffer.from(secret.slice(PREFIX.length), "base64");
}

export const webhookSettings = {
  webhookUrl: z
    .url({ protocol: /^https?$/, error: "expected a URL that starts with http:// or https://", abort: true })
    .refine((url) => !/^[^/]*\/\/[^/?#]*@/.test(url), "expected a URL with no user or password in it")
    .optional(),
  webhookSecret: z
    .string(secretError)
    .refine(
      (secret) =>
        secret.startsWith(PREFIX) &&
        z.base64().safeParse(secret.slice(PREFIX.length)).success &&
        webhookKey(secret).length >= MIN_KEY_BYTES,
      secretError,
    )
    .optional(),
};
