import { AuthError } from "../../../base/errors.ts";
import { deleteOwnAccount } from "../../../flows/account/delete.ts";
import { deviceList, listDevices, logoutDevice } from "../../../flows/account/devices.ts";
import { confirmEmailChange, confirmEmailInput, startEmailChange } from "../../../flows/account/email.ts";
import {
  changePassword,
  changePasswordInput,
  firstPasswordInput,
  setFirstPassword,
} from "../../../flows/account/password.ts";
import { completeProfileInput, updateProfile, updateProfileInput } from "../../../flows/account/profile.ts";
import { readSecurity, securityOverview } from "../../../flows/factors/overview.ts";
import { targetInput } from "../../../flows/moderation/target.ts";
import type { LiveEvent } from "../../../parts/events/live-event.ts";
import { showCaller } from "../../../parts/tokens/principal.ts";
import { emailInput } from "../../../parts/users/email.ts";
import { usuario } from "../../../parts/users/usuario.ts";
import { guarded, router } from "../builders.ts";
import { done, said, signed } from "../outputs.ts";
import { ownKeysRouter } from "./keys.ts";
import { identitiesRouter, passkeysRouter, SECURITY_FEATURES, totpRouter } from "./sign-in-methods.ts";

const devicesRouter = router({
  list: guarded({ route: "GET /user/devices", summary: "List where you are signed in", features: ["devices"] })
    .output(deviceList)
    .query(({ ctx }) => listDevices(ctx.core, ctx.principal)),

  logout: guarded({
    route: "DELETE /user/devices/:id",
    summary: "Sign a device out",
    features: ["devices"],
    errors: ["NOT_FOUND"],
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await logoutDevice(ctx.core, ctx.request, ctx.principal, input.id);
      if (input.id === ctx.principal.token.id) ctx.request.dropToken();
      return said(ctx, "signedOut");
    }),
});

const emailRouter = router({
  start: guarded({
    route: "POST /user/email",
    summary: "Start changing your email",
    features: ["email-change"],
    isCounted: true,
    needsRecentSignIn: true,
    errors: ["SIGN_UP_CLOSED"],
  })
    .input(emailInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await startEmailChange(ctx.core, ctx.request, ctx.principal, input.email);
      return said(ctx, "emailChangeStarted");
    }),

  confirm: guarded({
    route: "POST /user/email/confirm",
    summary: "Finish changing your email",
    features: ["email-change"],
    isCounted: true,
    effect: "edits-own-user",
    replyKey: "usuario",
    errors: ["INVALID_CODE", "EMAIL_TAKEN", "SIGN_UP_CLOSED"],
  })
    .input(confirmEmailInput)
    .output(usuario)
    .mutation(({ ctx, input }) => confirmEmailChange(ctx.core, ctx.request, ctx.principal, input)),
});

export const userRouter = router({
  profile: guarded({ route: "GET /user/perfil", summary: "Read your profile", waives: "policy", replyKey: "data" })
    .output(usuario)
    .query(({ ctx }) => showCaller(ctx.core, ctx.principal)),

  completeProfile: guarded({
    route: "PUT /auth/completar-perfil",
    summary: "Complete your profile",
    isCounted: true,
    effect: "edits-own-user",
    replyKey: "usuario",
  })
    .input(completeProfileInput)
    .output(usuario)
    .mutation(({ ctx, input }) => updateProfile(ctx.core, ctx.actor, input)),

  update: guarded({
    route: "PUT /user/perfil",
    summary: "Edit your profile",
    effect: "edits-own-user",
    replyKey: "data",
  })
    .input(updateProfileInput)
    .output(usuario)
    .mutation(({ ctx, input }) => updateProfile(ctx.core, ctx.actor, input)),

  changePassword: guarded({
    route: "PUT /user/cambiar-password",
    summary: "Change your password",
    isCounted: true,
    effect: "signs-in",
    aliases: { nuevaPassword: "passwordNueva" },
    errors: ["WRONG_PASSWORD"],
  })
    .input(changePasswordInput)
    .output(signed)
    .mutation(({ ctx, input }) => changePassword(ctx.core, ctx.request, ctx.principal, input)),

  setFirstPassword: guarded({
    route: "POST /user/password",
    summary: "Set your first password",
    features: SECURITY_FEATURES,
    isCounted: true,
    needsRecentSignIn: true,
    effect: "signs-in",
  })
    .input(firstPasswordInput)
    .output(signed)
    .mutation(({ ctx, input }) => setFirstPassword(ctx.core, ctx.request, ctx.principal, input.password)),

  security: guarded({
    route: "GET /user/security",
    summary: "Read your sign-in methods",
    features: SECURITY_FEATURES,
    waives: "policy",
  })
    .output(securityOverview)
    .query(({ ctx }) => readSecurity(ctx.core, ctx.actor.id)),

  totp: totpRouter,
  passkeys: passkeysRouter,
  identities: identitiesRouter,
  devices: devicesRouter,
  keys: ownKeysRouter,
  email: emailRouter,

  delete: guarded({
    route: "DELETE /user/perfil",
    summary: "Delete your account",
    effect: "signs-out",
    takesNoInput: true,
    errors: ["LAST_SUPERADMIN", "LAST_OWNER", "SIGN_IN_AGAIN", "STILL_REFERENCED"],
  })
    .output(done)
    .mutation(async ({ ctx }) => {
      await deleteOwnAccount(ctx.core, ctx.actor);
      ctx.request.dropToken();
      return said(ctx, "accountDeleted");
    }),

  events: guarded({
    route: "GET /user/eventos",
    summary: "Follow live events",
    waives: "policy",
    errors: ["NOT_CONFIGURED"],
  }).subscription(({ ctx, signal }) => {
    if (ctx.core.settings.serverless)
      throw new AuthError("NOT_CONFIGURED", { phrase: ({ refusals }) => refusals.noStreams });
    const tellsOfTeams = ctx.core.settings.features.includes("teams") && ctx.request.hasFlag("teams");
    // The cast hides the `teams` event, which is sent only when the URL has that flag.
    return ctx.core.watcher.watch(ctx.principal, signal, {
      failsOnClose: ctx.request.isRemote,
      tellsOfTeams,
    }) as AsyncIterable<LiveEvent>;
  }),
});
