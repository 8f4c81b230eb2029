import { inputObject } from "../../../base/input.ts";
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
import { login, loginInput } from "../../../flows/sign-in/login.ts";
import { logout, logoutEverywhere } from "../../../flows/sign-in/logout.ts";
import { email } from "../../../parts/users/email.ts";
import { done, said, signed } from "../outputs.ts";
import {
  actorOf,
  countedProcedure,
  countedProtectedProcedure,
  handsOverToken,
  publicProcedure,
  router,
  takesNoInput,
} from "../procedures.ts";

const emailInput = inputObject({ email });

export const authRouter = router({
  config: publicProcedure.output(config).query(({ ctx }) => readConfig(ctx.visit.core)),

  login: countedProcedure
    .use(handsOverToken)
    .input(loginInput)
    .output(signed)
    .mutation(async ({ ctx: { visit }, input }) => visit.handOver(await login(visit.core, visit, input))),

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

  logoutAll: countedProtectedProcedure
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
        await finishRecovery(ctx.visit.core, ctx.visit.ip, input);
        return said(ctx, "passwordReset");
      }),
  }),
});
