import { readSecurity, securityOverview } from "../../../flows/factors/overview.ts";
import { auditPage, auditQuery, listAudit } from "../../../flows/moderation/audit-log.ts";
import { ban, banInput, unban, unbanInput } from "../../../flows/moderation/ban.ts";
import { createUser, createUserInput, invite, inviteInput } from "../../../flows/moderation/create.ts";
import { listUsers, userPage, userQuery } from "../../../flows/moderation/list.ts";
import {
  deleteUser,
  editUser,
  editUserInput,
  logoutUser,
  resetSecondFactor,
  setRole,
  setRoleInput,
} from "../../../flows/moderation/manage.ts";
import { readStats, stats } from "../../../flows/moderation/stats.ts";
import { findTarget, targetInput } from "../../../flows/moderation/target.ts";
import { showUser, usuario } from "../../../parts/users/usuario.ts";
import { done, said } from "../outputs.ts";
import {
  actorOf,
  adminProcedure,
  featureProcedure,
  recentSignIn,
  router,
  securityProcedure,
  superadminProcedure,
} from "../procedures.ts";

export const adminRouter = router({
  users: router({
    list: adminProcedure
      .input(userQuery)
      .output(userPage)
      .query(({ ctx, input }) => listUsers(ctx.visit.core, input)),

    get: adminProcedure
      .input(targetInput)
      .output(usuario)
      .query(async ({ ctx: { visit }, input }) => showUser(visit.core, await findTarget(visit.core, input.id))),

    create: adminProcedure
      .input(createUserInput)
      .output(usuario)
      .mutation(({ ctx, input }) => createUser(ctx.visit.core, actorOf(ctx), input)),

    invite: featureProcedure("invitations")
      .concat(adminProcedure)
      .input(inviteInput)
      .output(usuario)
      .mutation(({ ctx, input }) => invite(ctx.visit.core, ctx.visit, actorOf(ctx), input)),

    update: featureProcedure("user-editing")
      .concat(adminProcedure)
      .input(editUserInput)
      .output(usuario)
      .mutation(({ ctx, input }) => editUser(ctx.visit.core, actorOf(ctx), input)),

    ban: adminProcedure
      .input(banInput)
      .output(usuario)
      .mutation(({ ctx, input }) => ban(ctx.visit.core, actorOf(ctx), input)),

    unban: adminProcedure
      .input(unbanInput)
      .output(usuario)
      .mutation(({ ctx, input }) => unban(ctx.visit.core, actorOf(ctx), input)),

    setRole: superadminProcedure
      .input(setRoleInput)
      .output(usuario)
      .mutation(({ ctx, input }) => setRole(ctx.visit.core, actorOf(ctx), input)),

    logout: adminProcedure
      .input(targetInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await logoutUser(ctx.visit.core, actorOf(ctx), input.id);
        return said(ctx, "userSignedOut");
      }),

    security: securityProcedure
      .concat(adminProcedure)
      .input(targetInput)
      .output(securityOverview)
      .query(({ ctx, input }) => readSecurity(ctx.visit.core, input.id)),

    resetSecondFactor: securityProcedure
      .concat(adminProcedure)
      .concat(recentSignIn)
      .input(targetInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await resetSecondFactor(ctx.visit.core, actorOf(ctx), input.id);
        return said(ctx, "secondFactorReset");
      }),

    delete: adminProcedure
      .input(targetInput)
      .output(done)
      .mutation(async ({ ctx, input }) => {
        await deleteUser(ctx.visit.core, actorOf(ctx), input.id);
        return said(ctx, "userDeleted");
      }),
  }),

  audit: adminProcedure
    .input(auditQuery)
    .output(auditPage)
    .query(({ ctx, input }) => listAudit(ctx.visit.core, ctx.visit, input)),

  stats: adminProcedure.output(stats).query(({ ctx }) => readStats(ctx.visit.core)),
});
