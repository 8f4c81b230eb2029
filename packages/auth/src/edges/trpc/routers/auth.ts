import { z } from "zod";
import {
  finishRecovery,
  recoveryCodeInput,
  recoveryResetInput,
  startRecovery,
  verifyRecoveryCode,
} from "../../../flows/account/recovery.ts";
import {
  finishSignUp,
  resendSignUpCode,
  signUpCodeInput,
  signUpInput,
  startSignUp,
} from "../../../flows/account/sign-up.ts";
import { config, readConfig } from "../../../flows/config.ts";
import type { Signed } from "../../../flows/sign-in/gate.ts";
import { login, loginInput } from "../../../flows/sign-in/login.ts";
import { logout, logoutEverywhere } from "../../../flows/sign-in/logout.ts";
import { finishSecondFactor, secondFactorInput } from "../../../flows/sign-in/second-factor.ts";
import { codeSignInInput, finishCodeSignIn, startCodeSignIn } from "../../../flows/sign-in/with-code.ts";
import { finishPasskeySignIn, passkeySignInInput, startPasskeySignIn } from "../../../flows/sign-in/with-passkey.ts";
import { requestOptions } from "../../../parts/factors/ceremony.ts";
import { emailInput } from "../../../parts/users/email.ts";
import { done, said, signed } from "../outputs.ts";
import {
  actorOf,
  countedProcedure,
  featureProcedure,
  handsOverToken,
  lenientProcedure,
  publicProcedure,
  router,
  takesNoInput,
} from "../procedures.ts";
import type { HandedOver, Visit } from "../visit.ts";

const codeProcedure = featureProcedure("code-sign-in").concat(countedProcedure);

async function signIn(visit: Visit, method: string, attempt: Promise<Signed>): Promise<HandedOver<Signed>> {
  return visit.handOver(await visit.core.signIns.count(method, attempt));
}

export const authRouter = router({
  config: publicProcedure.output(config).query(({ ctx }) => readConfig(ctx.visit.core)),

  login: countedProcedure
    .use(handsOverToken)
    .input(loginInput)
    .output(signed)
    .mutation(async ({ ctx: { visit }, input }) => signIn(visit, "password", login(visit.core, visit, input))),

  secondFactor: countedProcedure
    .use(handsOverToken)
    .input(secondFactorInput)
    .output(signed)
    .mutation(async ({ ctx: { visit }, input }) =>
      signIn(visit, "second-factor", finishSecondFactor(visit.core, visit, input)),
    ),

  passkey: router({
    start: publicProcedure
      .use(takesNoInput)
      .output(z.object({ options: requestOptions }))
      .mutation(({ ctx }) => ({ options: startPasskeySignIn(ctx.visit.core) })),

    finish: countedProcedure
      .use(handsOverToken)
      .input(passkeySignInInput)
      .output(signed)
      .mutation(async ({ ctx: { visit }, input }) =>
        signIn(visit, "passkey", finishPasskeySignIn(visit.core, visit, input.response)),
      ),
  }),

  code: router({
    start: codeProcedure
      .input(emailInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await startCodeSignIn(ctx.visit.core, ctx.visit, input.email);
        return said(ctx, "signInCodeSent");
      }),

    verify: codeProcedure
      .use(handsOverToken)
      .input(codeSignInInput)
      .output(signed)
      .mutation(async ({ ctx: { visit }, input }) => signIn(visit, "code", finishCodeSignIn(visit.core, visit, input))),
  }),

  logout: publicProcedure
    .use(takesNoInput)
    .output(done)
    .mutation(async ({ ctx }) => {
      const { visit } = ctx;
      const token = visit.token();
      // The cookie goes even when the store is down, since no script can remove it.
      visit.dropToken();
      await logout(visit.core, visit.ip, token);
      return said(ctx, "signedOut");
    }),

  logoutAll: countedProcedure
    .concat(lenientProcedure)
    .use(takesNoInput)
    .output(done)
    .mutation(async ({ ctx }) => {
      await logoutEverywhere(ctx.visit.core, actorOf(ctx));
      ctx.visit.dropToken();
      return said(ctx, "signedOutEverywhere");
    }),

  signUp: router({
    start: countedProcedure
      .input(signUpInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await startSignUp(ctx.visit.core, ctx.visit, input);
        return said(ctx, "signUpStarted");
      }),

    resend: countedProcedure
      .input(emailInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await resendSignUpCode(ctx.visit.core, ctx.visit, input.email);
        return said(ctx, "signUpResent");
      }),

    verify: countedProcedure
      .use(handsOverToken)
      .input(signUpCodeInput)
      .output(signed)
      .mutation(async ({ ctx: { visit }, input }) => visit.handOver(await finishSignUp(visit.core, visit, input))),
  }),

  recovery: router({
    start: countedProcedure
      .input(emailInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await startRecovery(ctx.visit.core, ctx.visit, input.email);
        return said(ctx, "recoveryStarted");
      }),

    verify: countedProcedure
      .input(recoveryCodeInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await verifyRecoveryCode(ctx.visit.core, input);
        return said(ctx, "codeIsRight");
      }),

    reset: countedProcedure
      .input(recoveryResetInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await finishRecovery(ctx.visit.core, ctx.visit, input);
        return said(ctx, "passwordReset");
      }),
  }),
});
