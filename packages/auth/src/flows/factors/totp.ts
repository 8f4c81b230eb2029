import type { KeyObject } from "node:crypto";
import { AuthError } from "../../base/errors.ts";
import { addMs, MINUTE_MS } from "../../base/time.ts";
import { newRecoveryCodes } from "../../parts/factors/recovery-codes.ts";
import { relyingPartyName } from "../../parts/factors/relying-party.ts";
import { seal, unseal } from "../../parts/factors/sealing.ts";
import { newTotpSecret, stepOf, totpUri } from "../../parts/factors/totp.ts";
import { ENROLLING } from "../../parts/tokens/access.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { inherited } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import type { Revision } from "../../parts/users/revise.ts";
import type { Security } from "../../parts/users/security.ts";
import type { Account } from "../../parts/users/user.ts";
import { reviseOwn } from "../account/own-account.ts";
import type { Removals } from "../account/reclaim.ts";
import { auditReclaim, NOTHING_RECLAIMED, removalsOf, withPendingReclaim } from "../account/reclaim.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { admit, type Signed } from "../sign-in/gate.ts";
import { requireWayIn } from "./overview.ts";

const PENDING_MS = 10 * MINUTE_MS;

export function openSecret({ sealing }: Core, userId: string, sealed: string): string {
  const secret = unseal(sealing, userId, sealed);
  if (secret !== null) return secret;
  const why = sealing.current
    ? "is not the key that sealed it. Set that one, or give it as ENCRYPTION_KEY_PREVIOUS"
    : "is not set";
  throw new AuthError("UNAVAILABLE", {
    cause: new Error(`the TOTP secret of user ${userId} cannot be read: ENCRYPTION_KEY (encryptionKey) ${why}`),
  });
}

function sealingKey({ sealing }: Core): KeyObject {
  if (!sealing.current) throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.noEncryptionKey });
  return sealing.current;
}

function totpOf({ security }: Account): NonNullable<Security["totp"]> {
  if (!security?.totp) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noTotp });
  return security.totp;
}

/** An earlier secret keeps working until the new secret is confirmed. */
export async function startTotp(core: Core, principal: Principal): Promise<{ secret: string; uri: string }> {
  const secret = newTotpSecret();
  const pending = {
    secret: seal(sealingKey(core), principal.user.id, secret),
    expiresAt: addMs(core.now(), PENDING_MS).toISOString(),
  };
  const { email } = await reviseOwn(
    core,
    principal,
    ({ tokenVersion }) => ({ security: { pendingTotp: { ...pending, tokenVersion } } }),
    ENROLLING,
  );
  return { secret, uri: totpUri(secret, relyingPartyName(core.settings), email) };
}

export async function confirmTotp(
  core: Core,
  requester: Requester,
  principal: Principal,
  code: string,
): Promise<Signed & { recoveryCodes: string[] }> {
  const key = sealingKey(core);
  const { codes, hashes } = newRecoveryCodes();
  const now = core.now();

  function confirm({ id, security: { pendingTotp } = {}, tokenVersion }: Account): Revision {
    if (pendingTotp?.tokenVersion !== tokenVersion || pendingTotp.expiresAt <= now.toISOString())
      throw new AuthError("INVALID_CODE");
    const secret = openSecret(core, id, pendingTotp.secret);
    const lastStep = stepOf(secret, code, now);
    if (lastStep === null) throw new AuthError("INVALID_CODE");
    // The secret is sealed again, in case the encryption key has been rotated since the start.
    const totp = { secret: seal(key, id, secret), lastStep, recoveryCodes: hashes };
    return { security: { totp, pendingTotp: undefined }, endAllTokensAt: now };
  }

  const user = await reviseOwn(core, principal, confirm, ENROLLING);
  await announce(core, "totp.added", actorFor(user, requester), user);
  return { ...(await admit(core, requester, user, inherited(principal.token, "otp"))), recoveryCodes: codes };
}

export async function removeTotp(core: Core, requester: Requester, principal: Principal): Promise<Removals> {
  const security = { totp: undefined, pendingTotp: undefined };
  let reclaimed = NOTHING_RECLAIMED;
  const user = await reviseOwn(core, principal, (account) => {
    totpOf(account);
    requireWayIn(core, account, { security });
    reclaimed = withPendingReclaim(core, account, { security });
    return reclaimed.revision;
  });
  const actor = actorFor(user, requester);
  const detail = await auditReclaim(core, actor, user, reclaimed);
  await announce(core, "totp.removed", actor, user, {}, { detail });
  return removalsOf(core, reclaimed);
}

export async function replaceRecoveryCodes(core: Core, requester: Requester, principal: Principal): Promise<string[]> {
  const { codes, hashes } = newRecoveryCodes();
  const user = await reviseOwn(core, principal, (account) => ({
    security: { totp: { ...totpOf(account), recoveryCodes: hashes } },
  }));
  await announce(core, "recovery_codes.replaced", actorFor(user, requester), user);
  return codes;
}
