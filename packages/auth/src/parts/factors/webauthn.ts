import { z } from "zod";
import type { Passkey } from "../users/security.ts";
import { type CeremonyResponse, passkeyFailure } from "./ceremony.ts";

/** EdDSA, ES256 and RS256. */
export const ALGORITHMS = [-8, -7, -257];
/** WebAuthn's limit for an id, and room for an RSA key of 8,192 bits. */
const MAX_ID_BYTES = 1023;
const MAX_KEY_BYTES = 1100;

const toBytes = (base64url: string): Uint8Array<ArrayBuffer> => new Uint8Array(Buffer.from(base64url, "base64url"));
export const toBase64Url = (value: string | Uint8Array): string => Buffer.from(value).toString("base64url");

// SimpleWebAuthn trusts the types of its input. Where it expects bytes, a number or `{ length }` makes it allocate that
// many. So each part is parsed here first, down to the values inside the CBOR.

const base64Url = z.string().regex(/^[\w+/-]*={0,2}$/);
const decodedText = base64Url.transform((text) => Buffer.from(text, "base64url").toString());

const credential = {
  id: base64Url,
  rawId: base64Url,
  type: z.literal("public-key"),
  // We ask for no extension, so whatever came is dropped.
  clientExtensionResults: z.object({}).catch({}),
};
const creation = z.object({
  ...credential,
  response: z.object({ clientDataJSON: base64Url, attestationObject: base64Url }),
});
const assertion = z.object({
  ...credential,
  response: z.object({ clientDataJSON: base64Url, authenticatorData: base64Url, signature: base64Url }),
});
const claimed = z.object({ response: z.object({ clientDataJSON: decodedText, userHandle: decodedText.nullish() }) });
const clientData = z.object({
  type: z.string(),
  origin: z.string(),
  challenge: decodedText,
  crossOrigin: z.literal(false).nullish(),
});

const bytes = z.instanceof(Uint8Array);
const attestation = z.looseObject({ authData: bytes });
/** A COSE key's members by their numbers: an RSA key, a key on P-256 and the like, or an Edwards key. */
const coseKey = z.union([
  z.object({ 1: z.literal(3), 3: z.int(), "-1": bytes, "-2": bytes }),
  z.object({ 1: z.literal(2), 3: z.int(), "-1": z.int(), "-2": bytes, "-3": bytes }),
  z.object({ 1: z.literal(1), 3: z.int(), "-1": z.int(), "-2": bytes }),
]);

function parseCbor<Output>(schema: z.ZodType<Output>, decoded: unknown): Output {
  return schema.parse(Object.fromEntries(z.map(z.union([z.string(), z.number()]), z.unknown()).parse(decoded)));
}

function toFailure(error: unknown): Error {
  if (error instanceof z.ZodError)
    return passkeyFailure(`the response has a bad ${error.issues[0]?.path.join(".") || "shape"}`);
  const isDescribed = error instanceof Error && !(error instanceof SyntaxError);
  return passkeyFailure(isDescribed ? error.message : "the response could not be read");
}

function orFailure<Result>(verify: () => Promise<Result>): Promise<Result> {
  return verify().catch((error: unknown) => Promise.reject(toFailure(error)));
}

/** What a response claims, none of it verified yet. A ceremony inside another site's page is refused. */
export function claimsOf(given: CeremonyResponse): { challenge: string; userHandle: string } {
  try {
    const { clientDataJSON, userHandle } = claimed.parse(given).response;
    return { challenge: clientData.parse(JSON.parse(clientDataJSON)).challenge, userHandle: userHandle ?? "" };
  } catch (error) {
    throw toFailure(error);
  }
}

interface Expected {
  challenge: string;
  origins: string[];
}

export async function verifyCreation(
  given: CeremonyResponse,
  { challenge, origins }: Expected,
  rpId: string,
): Promise<Pick<Passkey, "id" | "publicKey" | "counter">> {
  const { verifyRegistrationResponse } = await import("@simplewebauthn/server");
  const { isoCBOR } = await import("@simplewebauthn/server/helpers");
  return orFailure(async () => {
    const { response, ...credential } = creation.parse(given);
    // Any attestation is dropped unread: checking its certificate would fetch a URL that the sender chose.
    const { authData } = parseCbor(attestation, isoCBOR.decodeFirst(toBytes(response.attestationObject)));
    const bare = new Map<string, unknown>([
      ["fmt", "none"],
      ["attStmt", new Map()],
      ["authData", authData],
    ]);
    const attestationObject = toBase64Url(isoCBOR.encode(bare as Parameters<typeof isoCBOR.encode>[0]));
    const { registrationInfo } = await verifyRegistrationResponse({
      response: { ...credential, response: { ...response, attestationObject } },
      expectedChallenge: toBase64Url(challenge),
      expectedOrigin: origins,
      expectedRPID: rpId,
      requireUserVerification: true,
      supportedAlgorithmIDs: ALGORITHMS,
    });
    if (!registrationInfo) throw new Error("the passkey was not verified");
    const { id, publicKey, counter } = registrationInfo.credential;
    if (!id || toBytes(id).length > MAX_ID_BYTES || publicKey.length > MAX_KEY_BYTES)
      throw new Error("the passkey's id or key has an impossible size");
    parseCbor(coseKey, isoCBOR.decodeFirst(publicKey));
    return { id, publicKey: toBase64Url(publicKey), counter };
  });
}

/** Returns the passkey's new counter. */
export async function verifyAssertion(
  given: CeremonyResponse,
  { challenge, origins }: Expected,
  passkey: Passkey,
): Promise<number> {
  const { verifyAuthenticationResponse } = await import("@simplewebauthn/server");
  const { isoCBOR } = await import("@simplewebauthn/server/helpers");
  return orFailure(async () => {
    // 0.2.0 stored keys without this check, and an import may bring any.
    parseCbor(coseKey, isoCBOR.decodeFirst(toBytes(passkey.publicKey)));
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      response: assertion.parse(given),
      expectedChallenge: toBase64Url(challenge),
      expectedOrigin: origins,
      expectedRPID: passkey.rpId,
      requireUserVerification: true,
      credential: { id: passkey.id, publicKey: toBytes(passkey.publicKey), counter: passkey.counter },
    });
    // A bad signature does not throw.
    if (!verified) throw new Error("the signature is wrong");
    return authenticationInfo.newCounter;
  });
}
