import type { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { inputObject, stringInput, textInput } from "../../base/input.ts";
import { toSeconds } from "../../base/time.ts";
import { hashRecoveryCode } from "../../parts/factors/recovery-codes.ts";
import { isTotpCode, stepOf } from "../../parts/factors/totp.ts";
import { limitGuesses } from "../../parts/limits/guess-limits.ts";
import {
  giveBackOneTimeToken,
  isOneTimeTokenUsed,
  type OneTimeToken,
  readOneTimeToken,
  tryOneTimeToken,
  useOneTimeToken,
} from "../../parts/tokens/one-time-tokens.ts";
import { inherited, methodOf } from "../../parts/tokens/proof.ts";
import { actorFor } from "../../parts/users/actor.ts";
import { revise } from "../../parts/users/revise.ts";
import type { Security } from "../../parts/users/security.ts";
import type { Account, User } from "../../parts/users/user.ts";
import { afterSecondStep } from "../account/reclaim.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";
import { openSecret } from "../factors/totp.ts";
import { mailNotice } from "../notices.ts";
import { admit, refuseIfBanned, type Signed } from "./gate.ts";
import { linkAfterSecondStep } from "./link-by-address.ts";

const MAX_TRIES = 5;

export const secondFactorInput = inputObject({
  ticket: stringInput("ticket"),
  codigo: textInput("codigo", 100, { multiline: true }).describe("From the authenticator app, or a recovery code"),
});

type Totp = NonNullable<Security["totp"]>;
/** What is stored once a code has been used, or null when it is wrong or used already. */
type Spend = (totp: Totp) => Totp | null;

function totpFor(ticket: OneTimeToken<"ticket">, account: Account | null): Totp {
  if (
    !account?.security?.totp ||
    account.tokenVersion !== ticket.ver ||
    account.email !== (ticket.email ?? account.email)
  )
    throw new AuthError("SIGN_IN_AGAIN");
  return account.security.totp;
}

function spendStep(core: Core, userId: string, code: string): Spend {
  return (totp) => {
    const step = stepOf(openSecret(core, userId, totp.secret), code, core.now());
    return step !== null && step > totp.lastStep ? { ...totp, lastStep: step } : null;
  };
}

function spendRecoveryCode(code: string): Spend {
  const hash = hashRecoveryCode(code);
  return (totp) =>
    totp.recoveryCodes.includes(hash)
      ? { ...totp, recoveryCodes: totp.recoveryCodes.filter((other) => other !== hash) }
      : null;
}

/** The ticket is taken first, so that a code is never lost to a ticket that another request has used. */
async function useTicketAndCode(core: Core, ticket: OneTimeToken<"ticket">, spend: Spend): Promise<User | null> {
  if (!(await useOneTimeToken(core, ticket))) throw new AuthError("SIGN_IN_AGAIN");
  const user = await revise(core.store.users, ticket.sub, (account) => {
    const totp = spend(totpFor(ticket, account));
    return totp && { security: { totp, ...afterSecondStep(account, methodOf(ticket)) } };
  });
  if (!user) await giveBackOneTimeToken(core, ticket);
  return user;
}

export async function finishSecondFactor(
  core: Core,
  requester: Requester,
  input: z.output<typeof secondFactorInput>,
): Promise<Signed> {
  const ticket = readOneTimeToken(core, "ticket", input.ticket);
  const account = ticket && (await core.store.users.findAccount("id", ticket.sub));
  if (!account || (await isOneTimeTokenUsed(core, ticket))) throw new AuthError("SIGN_IN_AGAIN");
  const totp = totpFor(ticket, account);
  await refuseIfBanned(core, requester, account);

  const actor = actorFor(account, requester);
  const code = input.codigo.replace(/\s/g, "");
  const isFromApp = isTotpCode(code);
  const spend = isFromApp ? spendStep(core, account.id, code) : spendRecoveryCode(code);
  // A secret that cannot be read throws here, before any try is counted.
  const verdict = spend(totp);
  const judge = async (): Promise<Totp | null> => {
    if ((await tryOneTimeToken(core, ticket)) > MAX_TRIES) throw new AuthError("SIGN_IN_AGAIN");
    return verdict;
  };
  const warnOwner = async (): Promise<void> =>
    mailNotice(core, "secondFactorBlocked", actor, account, { detail: ({ noticeDetails }) => noticeDetails.blocked });
  const isRight = isFromApp ? await limitGuesses(core, "totp", account.id, judge, warnOwner) : await judge();

  const method = isFromApp ? "totp" : "recovery_code";
  const user = isRight && (await useTicketAndCode(core, ticket, spend));
  if (!user) {
    await announce(core, "session.refused", actor, account, { reason: method });
    throw new AuthError("INVALID_CODE", { phrase: ({ refusals }) => refusals.wrongSecondFactor });
  }
  if (!isFromApp) await announce(core, "recovery_code.used", actor, user);
  if (ticket.link) await linkAfterSecondStep(core, requester, user, ticket.link);
  return admit(core, requester, user, inherited({ amr: ticket.amr, authTime: toSeconds(core.now()) }, "otp"), {
    method,
  });
}
