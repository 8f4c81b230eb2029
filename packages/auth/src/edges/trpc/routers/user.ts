import { deviceList, listDevices, logoutDevice } from "../../../flows/account/devices.ts";
import { confirmEmailChange, confirmEmailInput, startEmailChange } from "../../../flows/account/email.ts";
import {
  changePassword,
  changePasswordInput,
  firstPasswordInput,
  setFirstPassword,
} from "../../../flows/account/password.ts";
import {
  completeProfileInput,
  deleteOwnAccount,
  updateProfile,
  updateProfileInput,
} from "../../../flows/account/profile.ts";
import { readSecurity, securityOverview } from "../../../flows/factors/overview.ts";
import { targetInput } from "../../../flows/moderation/target.ts";
import { emailInput } from "../../../parts/users/email.ts";
import { usuario } from "../../../parts/users/usuario.ts";
import { done, said, signed } from "../outputs.ts";
import {
  actorOf,
  countedProtectedProcedure,
  featureProcedure,
  handsOverToken,
  lenientProcedure,
  liveEventsProcedure,
  protectedProcedure,
  recentSignIn,
  router,
  securityProcedure,
  takesNoInput,
} from "../procedures.ts";
import { identitiesRouter, passkeysRouter, totpRouter } from "./ways-in.ts";

const devicesProcedure = featureProcedure("devices").concat(protectedProcedure);
const emailProcedure = featureProcedure("email-change").concat(countedProtectedProcedure);

export const userRouter = router({
  profile: lenientProcedure.output(usuario).query(({ ctx }) => ctx.usuario),

  completeProfile: countedProtectedProcedure
    .input(completeProfileInput)
    .output(usuario)
    .mutation(({ ctx, input }) => updateProfile(ctx.visit.core, actorOf(ctx), input)),

  update: protectedProcedure
    .input(updateProfileInput)
    .output(usuario)
    .mutation(({ ctx, input }) => updateProfile(ctx.visit.core, actorOf(ctx), input)),

  changePassword: countedProtectedProcedure
    .use(handsOverToken)
    .input(changePasswordInput)
    .output(signed)
    .mutation(async ({ ctx, input }) =>
      ctx.visit.handOver(await changePassword(ctx.visit.core, ctx.visit, await ctx.visit.authenticate(), input)),
    ),

  setFirstPassword: securityProcedure
    .concat(countedProtectedProcedure)
    .concat(recentSignIn)
    .use(handsOverToken)
    .input(firstPasswordInput)
    .output(signed)
    .mutation(async ({ ctx: { visit }, input }) =>
      visit.handOver(await setFirstPassword(visit.core, visit, await visit.authenticate(), input.password)),
    ),

  security: securityProcedure
    .concat(lenientProcedure)
    .output(securityOverview)
    .query(({ ctx }) => readSecurity(ctx.visit.core, ctx.usuario.id)),

  totp: totpRouter,
  passkeys: passkeysRouter,
  identities: identitiesRouter,

  devices: router({
    list: devicesProcedure
      .output(deviceList)
      .query(async ({ ctx: { visit } }) => listDevices(visit.core, await visit.authenticate())),

    logout: devicesProcedure
      .input(targetInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        const session = await ctx.visit.authenticate();
        await logoutDevice(ctx.visit.core, ctx.visit, session, input.id);
        if (input.id === session.token.id) ctx.visit.dropToken();
        return said(ctx, "signedOut");
      }),
  }),

  email: router({
    start: emailProcedure
      .concat(recentSignIn)
      .input(emailInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await startEmailChange(ctx.visit.core, ctx.visit, await ctx.visit.authenticate(), input.email);
        return said(ctx, "emailChangeStarted");
      }),

    confirm: emailProcedure
      .input(confirmEmailInput)
      .output(usuario)
      .mutation(async ({ ctx: { visit }, input }) =>
        confirmEmailChange(visit.core, visit, await visit.authenticate(), input),
      ),
  }),

  delete: protectedProcedure
    .use(takesNoInput)
    .output(done)
    .mutation(async ({ ctx }) => {
      await deleteOwnAccount(ctx.visit.core, actorOf(ctx));
      ctx.visit.dropToken();
      return said(ctx, "accountDeleted");
    }),

  events: liveEventsProcedure.subscription(async ({ ctx: { visit }, signal }) =>
    visit.core.watcher.watch(await visit.authenticate(), signal, { failsOnClose: visit.isRemote }),
  ),
});
