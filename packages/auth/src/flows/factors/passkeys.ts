import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { blankable, inputObject, textInput } from "../../base/input.ts";
import { ceremonyResponse, type creationOptions, passkeyFailure } from "../../parts/factors/ceremony.ts";
import { passkeyOriginsOf, relyingPartyName, relyingPartyOf } from "../../parts/factors/relying-party.ts";
import { ALGORITHMS, claimsOf, toBase64Url, verifyCreation } from "../../parts/factors/webauthn.ts";
import { ENROLLING } from "../../parts/tokens/access.ts";
import {
  ONE_TIME_TOKEN_LIFETIME_S,
  readOneTimeToken,
  signOneTimeToken,
  useOneTimeToken,
} from "../../parts/tokens/one-time-tokens.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { inherited } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { withNewPasskeyMark } from "../../parts/users/passkey-mark.ts";
import type { Revision } from "../../parts/users/revise.ts";
import type { Passkey } from "../../parts/users/security.ts";
import type { Account } from "../../parts/users/user.ts";
import { ownAccount, reviseOwn } from "../account/own-account.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "../sign-in/gate.ts";
import { requireWayIn, shownPasskey } from "./overview.ts";

const MAX_PASSKEYS = 20;

export const addPasskeyInput = inputObject({
  response: ceremonyResponse,
  name: blankable(textInput("passkeyName", 100)),
});

function requireRelyingParty({ settings }: Core): string {
  const rpId = relyingPartyOf(settings);
  if (!rpId) throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.noRelyingParty });
  return rpId;
}

function passkeysWithRoom({ security: { passkeys = [] } = {} }: Account): Passkey[] {
  if (passkeys.length < MAX_PASSKEYS) return passkeys;
  throw new AuthError("PASSKEY_FAILED", { phrase: ({ refusals }) => refusals.tooManyPasskeys(MAX_PASSKEYS) });
}

export async function startPasskey(core: Core, principal: Principal): Promise<z.infer<typeof creationOptions>> {
  const { id, email, nombre } = principal.user;
  return {
    rp: { id: requireRelyingParty(core), name: relyingPartyName(core.settings) },
    challenge: toBase64Url(signOneTimeToken(core, "passkey-enrolment", { sub: id })),
    user: { id: toBase64Url(id), name: email, displayName: nombre ?? email },
    pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: "public-key", alg })),
    timeout: ONE_TIME_TOKEN_LIFETIME_S * 1000,
    attestation: "none",
    excludeCredentials: passkeysWithRoom(await ownAccount(core, principal)).map((passkey) => ({
      type: "public-key",
      id: passkey.id,
    })),
    authenticatorSelection: { residentKey: "required", requireResidentKey: true, userVerification: "required" },
  };
}

export async function addPasskey(
  core: Core,
  requester: Requester,
  principal: Principal,
  { response, name }: z.output<typeof addPasskeyInput>,
): Promise<Signed & { passkey: z.infer<typeof shownPasskey> }> {
  const rpId = requireRelyingParty(core);
  const { challenge } = claimsOf(response);
  const issued = readOneTimeToken(core, "passkey-enrolment", challenge);
  if (issued?.sub !== principal.user.id)
    throw passkeyFailure("the challenge has expired, or is not for this user's enrolment");
  const credential = await verifyCreation(response, { challenge, origins: passkeyOriginsOf(core.settings) }, rpId);
  if (!(await useOneTimeToken(core, issued))) throw passkeyFailure("the challenge was used already");
  const passkey = {
    ...credential,
    rpId,
    name: name ?? requester.messages.defaultPasskeyName,
    createdAt: core.now().toISOString(),
    lastUsedAt: null,
  };

  function add(account: Account): Revision {
    const others = passkeysWithRoom(account);
    if (others.some(({ id }) => id === passkey.id)) throw passkeyFailure("the account has this passkey already");
    return { security: { passkeys: [...others, passkey] } };
  }

  const user = await reviseOwn(core, principal, add, ENROLLING);
  await announce(core, "passkey.added", actorFor(user, requester), user);
  return {
    ...(await admit(core, requester, user, inherited(principal.token, "pop"))),
    passkey: shownPasskey.parse(passkey),
  };
}

export async function removePasskey(core: Core, requester: Requester, principal: Principal, id: string): Promise<void> {
  const user = await reviseOwn(core, principal, (account) => {
    const before = account.security?.passkeys ?? [];
    const security = { passkeys: before.filter((passkey) => passkey.id !== id) };
    if (security.passkeys.length === before.length)
      throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchPasskey });
    requireWayIn(core, account, { security });
    return { security, revokedTokens: withNewPasskeyMark(account, principal.token.id) };
  });
  await announce(core, "passkey.removed", actorFor(user, requester), user);
}
