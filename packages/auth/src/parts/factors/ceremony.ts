import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { fault } from "../../base/faults.ts";

// WebAuthn's JSON forms, as far as we fill them in.

const publicKey = z.literal("public-key");
const required = z.literal("required");

export const creationOptions = z.object({
  challenge: z.string(),
  rp: z.object({ id: z.string(), name: z.string() }),
  user: z.object({ id: z.string(), name: z.string(), displayName: z.string() }),
  pubKeyCredParams: z.array(z.object({ type: publicKey, alg: z.number() })),
  timeout: z.number(),
  attestation: z.literal("none"),
  excludeCredentials: z.array(z.object({ type: publicKey, id: z.string() })),
  authenticatorSelection: z.object({
    residentKey: required,
    requireResidentKey: z.literal(true),
    userVerification: required,
  }),
});

export const requestOptions = z.object({
  challenge: z.string(),
  rpId: z.string().optional(),
  timeout: z.number(),
  userVerification: required,
});

/** This is a type and not an interface, since a host's declaration files would have to name an interface. */
export type CeremonyResponse = { id: string };

/** Only that it is an object is checked here. `webauthn.ts` parses the rest, and a fault there fails the ceremony. */
export const ceremonyResponse = z
  .looseObject({}, { error: fault("WRONG_TYPE", "notAPasskeyResponse") })
  .describe("What the browser's credential.toJSON() gives") as unknown as z.ZodType<CeremonyResponse, CeremonyResponse>;

/** The reason is for the log alone. */
export function passkeyFailure(reason: string): AuthError {
  return new AuthError("PASSKEY_FAILED", { cause: new Error(reason.slice(0, 300)) });
}
