import type { z } from "zod";
import { parseId } from "../../base/ids.ts";
import { inputObject } from "../../base/input.ts";
import {
  type CeremonyResponse,
  ceremonyResponse,
  passkeyFailure,
  type requestOptions,
} from "../../parts/factors/ceremony.ts";
import { passkeyOriginsOf, relyingPartyOf } from "../../parts/factors/relying-party.ts";
import { claimsOf, toBase64Url, verifyAssertion } from "../../parts/factors/webauthn.ts";
import {
  ONE_TIME_TOKEN_LIFETIME_S,
  readOneTimeToken,
  signOneTimeToken,
  useOneTimeToken,
} from "../../parts/tokens/one-time-tokens.ts";
import { proofBy } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { revise } from "../../parts/users/revise.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "./gate.ts";

export const passkeySignInInput = inputObject({ response: ceremonyResponse });

/**
 * With no relying party, the browser uses the page's own domain. So passkeys still work after a second host is added to
 * `FRONT_URL`.
 */
export function startPasskeySignIn(core: Core): z.infer<typeof requestOptions> {
  return {
    challenge: toBase64Url(signOneTimeToken(core, "passkey-sign-in", {})),
    rpId: relyingPartyOf(core.settings),
    timeout: ONE_TIME_TOKEN_LIFETIME_S * 1000,
    userVerification: "required",
  };
}

export async function finishPasskeySignIn(
  core: Core,
  requester: Requester,
  response: CeremonyResponse,
): Promise<Signed> {
  const { challenge, userHandle } = claimsOf(response);
  const issued = readOneTimeToken(core, "passkey-sign-in", challenge);
  if (!issued) throw passkeyFailure("the challenge has expired, or is not for signing in");
  // The passkey is looked for in the account that the handle names, so it can never open another's.
  const userId = parseId(userHandle);
  const account = userId ? await core.store.users.findAccount("id", userId) : null;
  const passkey = account?.security?.passkeys?.find(({ id }) => id === response.id);
  if (!account || !passkey) throw passkeyFailure("the passkey is not known here");

  const expected = { challenge, origins: passkeyOriginsOf(core.settings) };
  const counter = await verifyAssertion(response, expected, passkey).catch(async (error: unknown) => {
    await announce(core, "session.refused", actorFor(account, requester), account, { reason: "passkey" });
    throw error;
  });
  // A synced passkey's counter stays at 0, so using up the challenge is all that stops a replay.
  if (!(await useOneTimeToken(core, issued))) throw passkeyFailure("the challenge was used already");

  const lastUsedAt = core.now().toISOString();
  const user = await revise(core.store.users, account.id, ({ security: { passkeys = [] } = {} }) => {
    const stored = passkeys.find(({ id, publicKey }) => id === passkey.id && publicKey === passkey.publicKey);
    if (!stored || (stored.counter > 0 && counter <= stored.counter)) return null;
    return {
      security: { passkeys: passkeys.map((other) => (other === stored ? { ...stored, counter, lastUsedAt } : other)) },
    };
  });
  if (!user) throw passkeyFailure("the passkey was removed or used meanwhile");
  return admit(core, requester, user, proofBy("passkey", core.now()), { method: "passkey" });
}
