import type { AuthenticationResponseJSON, RegistrationResponseJSON } from "@simplewebauthn/server";
import type { Passkey } from "../users/security.ts";
import { type CeremonyResponse, passkeyFailure } from "./ceremony.ts";

/** EdDSA, ES256 and RS256. */
export const ALGORITHMS = [-8, -7, -257];
/** WebAuthn's limit for an id, and room for an RSA key of 8,192 bits. */
const MAX_ID_BYTES = 1023;
const MAX_KEY_BYTES = 1100;

const toBytes = (base64url: string): Uint8Array<ArrayBuffer> => new Uint8Array(Buffer.from(base64url, "base64url"));
export const toBase64Url = (value: string | Uint8Array): string => Buffer.from(value).toString("base64url");

async function orFailure<Result>(verify: () => Promise<Result>): Promise<Result> {
  try {
    return await verify();
  } catch (error) {
    throw passkeyFailure(error instanceof Error ? error.message : "the response could not be read");
  }
}

/** What a response claims, none of it verified yet. */
export function claimsOf(response: CeremonyResponse): Promise<{ challenge: string; userHandle: string }> {
  return orFailure(async () => {
    const { clientDataJSON, userHandle = "" } = (response as AuthenticationResponseJSON).response;
    const text = (base64url: string): string => Buffer.from(String(base64url), "base64url").toString();
    const { challenge, crossOrigin } = JSON.parse(text(clientDataJSON));
    if (crossOrigin) throw new Error("the ceremony took place inside another site's page");
    return { challenge: text(challenge), userHandle: text(userHandle) };
  });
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
  const { decodeAttestationObject, isoCBOR } = await import("@simplewebauthn/server/helpers");
  return orFailure(async () => {
    const { response, ...credential } = given as RegistrationResponseJSON;
    // Any attestation is dropped unread: checking its certificate would fetch a URL that the sender chose.
    const authData = decodeAttestationObject(toBytes(response.attestationObject)).get("authData");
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
  return orFailure(async () => {
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      response: given as AuthenticationResponseJSON,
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
