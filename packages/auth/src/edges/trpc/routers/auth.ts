import { z } from "zod";
import { removals } from "../../../flows/account/reclaim.ts";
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
import { finishSecondFactor, secondFactorInput } from "../../../flows/sign-in/second-factor.ts";
import { codeSignInInput, finishCodeSignIn, startCodeSignIn } from "../../../flows/sign-in/with-code.ts";
import { finishPasskeySignIn, passkeySignInInput, startPasskeySignIn } from "../../../flows/sign-in/with-passkey.ts";
import { requestOptions } from "../../../parts/factors/ceremony.ts";
import { readToken } from "../../../parts/tokens/revoke.ts";
import { emailInput } from "../../../parts/users/email.ts";
import { guarded, open, router } from "../builders.ts";
import { done, said, signed } from "../outputs.ts";

const passkeyRouter = router({
  start: open({ route: "POST /auth/passkey/options", summary: "Start a sign-in with a passkey", takesNoInput: true })
    .output(z.object({ options: requestOptions }))
    .mutation(({ ctx }) => ({ options: startPasskeySignIn(ctx.core) })),

  finish: open({
    route: "POST /auth/passkey",
    summary: "Sign in with a passkey",
    isCounted: true,
    effect: "signs-in",
    errors: ["PASSKEY_FAILED", "USER_BANNED"],
  })
    .input(passkeySignInInput)
    .output(signed)
    .mutation(({ ctx: { core, request }, input }) =>
      core.signIns.count("passkey", finishPasskeySignIn(core, request, input.response)),
    ),
});

const codeRouter = router({
  start: open({
    route: "POST /auth/code",
    summary: "Ask for a code to sign in with",
    features: ["code-sign-in"],
    isCounted: true,
  })
    .input(emailInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await startCodeSignIn(ctx.core, ctx.request, input.email);
      return said(ctx, "signInCodeSent");
    }),

  verify: open({
    route: "POST /auth/code/verify",
    summary: "Sign in with an emailed code",
    features: ["code-sign-in"],
    isCounted: true,
    effect: "signs-in",
    errors: ["INVALID_CODE", "SIGN_UP_CLOSED", "USER_BANNED", "SECOND_FACTOR_REQUIRED"],
  })
    .input(codeSignInInput)
    .output(signed.extend({ removed: removals }))
    .mutation(({ ctx: { core, request }, input }) =>
      core.signIns.count("code", finishCodeSignIn(core, request, input)),
    ),
});

const signUpRouter = router({
  start: open({
    route: "POST /auth/enviar-codigo-registro",
    summary: "Start a sign-up",
    isCounted: true,
    errors: ["SIGN_UP_CLOSED"],
  })
    .input(signUpInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await startSignUp(ctx.core, ctx.request, input);
      return said(ctx, "signUpStarted");
    }),

  resend: open({
    route: "POST /auth/reenviar-codigo-registro",
    summary: "Ask for a new sign-up code",
    isCounted: true,
    errors: ["SIGN_UP_CLOSED"],
  })
    .input(emailInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await resendSignUpCode(ctx.core, ctx.request, input.email);
      return said(ctx, "signUpResent");
    }),

  verify: open({
    route: "POST /auth/verificar-registro",
    summary: "Finish a sign-up",
    isCounted: true,
    effect: "signs-in",
    status: 201,
    errors: ["INVALID_CODE", "EMAIL_TAKEN", "SIGN_UP_CLOSED"],
  })
    .input(signUpCodeInput)
    .output(signed)
    .mutation(({ ctx, input }) => finishSignUp(ctx.core, ctx.request, input)),
});

const recoveryRouter = router({
  start: open({
    route: ["POST /user/recuperar-password", "POST /user/reenviar-codigo"],
    summary: "Ask for a recovery code",
    isCounted: true,
  })
    .input(emailInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await startRecovery(ctx.core, ctx.request, input.email);
      return said(ctx, "recoveryStarted");
    }),

  verify: open({
    route: "POST /user/verificar-codigo",
    summary: "Check a recovery code",
    isCounted: true,
    errors: ["INVALID_CODE"],
  })
    .input(recoveryCodeInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await verifyRecoveryCode(ctx.core, input);
      return said(ctx, "codeIsRight");
    }),

  reset: open({
    route: "POST /user/restablecer-password",
    summary: "Set a password with a recovery code",
    isCounted: true,
    errors: ["INVALID_CODE"],
  })
    .input(recoveryResetInput)
    .output(done.extend({ removed: removals }))
    .mutation(async ({ ctx, input }) => {
      const removed = await finishRecovery(ctx.core, ctx.request, input);
      return { ...said(ctx, "passwordReset"), ...removed };
    }),
});

export const authRouter = router({
  config: open({ route: "GET /auth-config", summary: "What a sign-in page needs to know" })
    .output(config)
    .query(({ ctx }) => readConfig(ctx.core)),

  login: open({
    route: "POST /auth/login",
    summary: "Sign in",
    isCounted: true,
    effect: "signs-in",
    errors: ["INVALID_CREDENTIALS", "USER_BANNED", "SECOND_FACTOR_REQUIRED"],
  })
    .input(loginInput)
    .output(signed)
    .mutation(({ ctx: { core, request }, input }) => core.signIns.count("password", login(core, request, input))),

  secondFactor: open({
    route: "POST /auth/second-factor",
    summary: "Finish a sign-in with the second factor",
    isCounted: true,
    effect: "signs-in",
    errors: ["INVALID_CODE", "SIGN_IN_AGAIN", "USER_BANNED"],
  })
    .input(secondFactorInput)
    .output(signed)
    .mutation(({ ctx: { core, request }, input }) =>
      core.signIns.count("second-factor", finishSecondFactor(core, request, input)),
    ),

  passkey: passkeyRouter,
  code: codeRouter,

  logout: open({
    route: "POST /auth/logout",
    summary: "End this token",
    effect: "signs-out",
    servesImpersonation: true,
    takesNoInput: true,
    errors: ["CSRF"],
  })
    .output(done.extend({ wasImpersonating: z.literal(true).optional().describe("The admin's own sign-in goes on") }))
    .mutation(async ({ ctx }) => {
      const presented = ctx.request.token();
      const token = readToken(ctx.core, () => presented);
      // The cookie is cleared first, even if the store is down, since no script in the page can remove it.
      const hadSecondCookie = ctx.request.dropImpersonation();
      const wasImpersonating = hadSecondCookie || Boolean(token?.act);
      if (ctx.request.hasFlag("impersonation") && !wasImpersonating) return said(ctx, "signedOut");
      if (!hadSecondCookie) ctx.request.dropToken();
      await logout(ctx.core, ctx.request.ip, token);
      return { ...said(ctx, "signedOut"), ...(wasImpersonating && { wasImpersonating }) };
    }),

  logoutAll: guarded({
    route: "POST /auth/logout-all",
    summary: "End all your tokens",
    isCounted: true,
    waives: "policy",
    effect: "signs-out",
    takesNoInput: true,
  })
    .output(done)
    .mutation(async ({ ctx }) => {
      await logoutEverywhere(ctx.core, ctx.actor);
      ctx.request.dropToken();
      return said(ctx, "signedOutEverywhere");
    }),

  signUp: signUpRouter,
  recovery: recoveryRouter,
});
