import { changePassword, changePasswordInput } from "../../../flows/account/password.ts";
import {
  completeProfileInput,
  deleteOwnAccount,
  updateProfile,
  updateProfileInput,
} from "../../../flows/account/profile.ts";
import { usuario } from "../../../parts/users/usuario.ts";
import { done, said, signed } from "../outputs.ts";
import {
  actorOf,
  countedProtectedProcedure,
  handsOverToken,
  liveEventsProcedure,
  protectedProcedure,
  router,
  takesNoInput,
} from "../procedures.ts";

export const userRouter = router({
  profile: protectedProcedure.output(usuario).query(({ ctx }) => ctx.usuario),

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
      ctx.visit.handOver(await changePassword(ctx.visit.core, ctx.visit, actorOf(ctx), input)),
    ),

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
