import { createSecretKey, hkdfSync, type KeyObject } from "node:crypto";

export const MIN_SECRET_BYTES = 32;

export interface Keys {
  signing: KeyObject;
  /** The signing key, then the previous one if there is one. */
  verifying: KeyObject[];
  codes: KeyObject;
  guesses: KeyObject;
  providerAttempts: KeyObject;
  oneTimeTokens: KeyObject;
  /** A service that verifies tokens by itself lacks this key, so that service refuses an impersonation token. */
  impersonation: KeyObject;
}

export function deriveKey(secret: string, use: string): KeyObject {
  return createSecretKey(Buffer.from(hkdfSync("sha256", secret, "", use, 32)));
}

/** Derives a separate key for each purpose, so that nothing signed for another purpose can pass as a session token. */
export function deriveKeys(secret: string, previousSecret?: string): Keys {
  const derive = (use: string): KeyObject => deriveKey(secret, use);
  const signing = createSecretKey(secret, "utf8");
  return {
    signing,
    verifying: previousSecret ? [signing, createSecretKey(previousSecret, "utf8")] : [signing],
    codes: derive("eco-auth emailed codes"),
    guesses: derive("eco-auth wrong guesses"),
    providerAttempts: derive("eco-auth google attempts"),
    oneTimeTokens: derive("eco-auth passes"),
    impersonation: derive("eco-auth impersonation"),
  };
}
