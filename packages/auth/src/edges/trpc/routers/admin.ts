import { z } from "zod";
import { readSecurity, securityOverview } from "../../../flows/factors/overview.ts";
import { auditPage, auditQuery, listAudit } from "../../../flows/moderation/audit-log.ts";
import { ban, banInput, unban, unbanInput } from "../../../flows/moderation/ban.ts";
import { createUser, createUserInput, invite, inviteInput, isStillInvited } from "../../../flows/moderation/create.ts";
import { impersonate, impersonateInput } from "../../../flows/moderation/impersonate.ts";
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
import { findTarget, TARGET_ERRORS, targetInput } from "../../../flows/moderation/target.ts";
import { showUser, usuario } from "../../../parts/users/usuario.ts";
import { guarded, router } from "../builders.ts";
import { done, said, signed } from "../outputs.ts";
import { adminTeamsRouter } from "./admin-teams.ts";
import { userKeysRouter } from "./keys.ts";
import { SECURITY_FEATURES } from "./sign-in-methods.ts";

const usersRouter = router({
  list: guarded({ route: "GET /admin/usuarios", summary: "List and search users", role: "admin" })
    .input(userQuery)
    .output(userPage)
    .query(({ ctx, input }) => listUsers(ctx.core, input)),

  get: guarded({
    route: "GET /admin/users/:id",
    summary: "Read a user",
    role: "admin",
    replyKey: "usuario",
    errors: ["NOT_FOUND"],
  })
    .input(targetInput)
    .output(usuario)
    .query(async ({ ctx, input }) => showUser(ctx.core, await findTarget(ctx.core, input.id))),

  create: guarded({
    route: "POST /admin/users",
    summary: "Create a user",
    role: "admin",
    status: 201,
    replyKey: "usuario",
    errors: ["SUPERADMIN_REQUIRED", "EMAIL_TAKEN"],
  })
    .input(createUserInput)
    .output(usuario)
    .mutation(({ ctx, input }) => createUser(ctx.core, ctx.actor, input)),

  invite: guarded({
    route: "POST /admin/invitations",
    summary: "Invite someone",
    features: ["invitations"],
    role: "admin",
    status: 201,
    replyKey: "usuario",
    errors: ["SUPERADMIN_REQUIRED", "EMAIL_TAKEN"],
  })
    .input(inviteInput)
    .output(usuario)
    .mutation(({ ctx, input }) => invite(ctx.core, ctx.request, ctx.actor, input)),

  invitation: guarded({
    route: "GET /admin/users/:id/invitation",
    summary: "Say whether a user has yet to use their invitation",
    features: ["invitations"],
    role: "admin",
    errors: ["NOT_FOUND"],
  })
    .input(targetInput)
    .output(z.object({ isPending: z.boolean() }))
    .query(async ({ ctx, input }) => ({ isPending: await isStillInvited(ctx.core, input.id) })),

  update: guarded({
    route: "PATCH /admin/users/:id",
    summary: "Edit a user",
    features: ["user-editing"],
    role: "admin",
    replyKey: "usuario",
    errors: TARGET_ERRORS,
  })
    .input(editUserInput)
    .output(usuario)
    .mutation(({ ctx, input }) => editUser(ctx.core, ctx.actor, input)),

  ban: guarded({
    route: "PATCH /admin/users/:id/ban",
    summary: "Ban a user",
    role: "admin",
    replyKey: "usuario",
    errors: [...TARGET_ERRORS, "BAN_CHANGED"],
  })
    .input(banInput)
    .output(usuario)
    .mutation(({ ctx, input }) => ban(ctx.core, ctx.actor, input)),

  unban: guarded({
    route: "PATCH /admin/users/:id/unban",
    summary: "Lift a ban",
    role: "admin",
    replyKey: "usuario",
    errors: [...TARGET_ERRORS, "BAN_CHANGED"],
  })
    .input(unbanInput)
    .output(usuario)
    .mutation(({ ctx, input }) => unban(ctx.core, ctx.actor, input)),

  setRole: guarded({
    route: "PATCH /admin/users/:id/role",
    summary: "Change a role",
    role: "superadmin",
    replyKey: "usuario",
    errors: TARGET_ERRORS,
  })
    .input(setRoleInput)
    .output(usuario)
    .mutation(({ ctx, input }) => setRole(ctx.core, ctx.actor, input)),

  logout: guarded({
    route: "POST /admin/users/:id/logout",
    summary: "End all of a user's tokens",
    role: "admin",
    errors: TARGET_ERRORS,
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await logoutUser(ctx.core, ctx.actor, input.id);
      return said(ctx, "userSignedOut");
    }),

  security: guarded({
    route: "GET /admin/users/:id/security",
    summary: "Read a user's sign-in methods",
    features: SECURITY_FEATURES,
    role: "admin",
    errors: ["NOT_FOUND"],
  })
    .input(targetInput)
    .output(securityOverview)
    .query(({ ctx, input }) => readSecurity(ctx.core, input.id)),

  resetSecondFactor: guarded({
    route: "DELETE /admin/users/:id/second-factor",
    summary: "Remove a user's second factors",
    features: SECURITY_FEATURES,
    role: "admin",
    needsRecentSignIn: true,
    errors: TARGET_ERRORS,
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await resetSecondFactor(ctx.core, ctx.actor, input.id);
      return said(ctx, "secondFactorReset");
    }),

  impersonate: guarded({
    route: "POST /admin/users/:id/impersonate",
    summary: "View the app as a user, for up to an hour",
    features: ["impersonation"],
    role: "admin",
    needsRecentSignIn: true,
    effect: "signs-in",
    errors: TARGET_ERRORS,
  })
    .input(impersonateInput)
    .output(signed)
    .mutation(({ ctx, input }) => impersonate(ctx.core, ctx.actor, ctx.principal, input)),

  keys: userKeysRouter,

  delete: guarded({
    route: "DELETE /admin/users/:id",
    summary: "Delete a user",
    role: "admin",
    errors: [...TARGET_ERRORS, "LAST_OWNER", "SIGN_IN_AGAIN", "STILL_REFERENCED"],
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await deleteUser(ctx.core, ctx.actor, input.id);
      return said(ctx, "userDeleted");
    }),
});

export const adminRouter = router({
  users: usersRouter,
  teams: adminTeamsRouter,

  audit: guarded({ route: "GET /admin/audit", summary: "Read the audit log", role: "admin" })
    .input(auditQuery)
    .output(auditPage)
    .query(({ ctx, input }) => listAudit(ctx.core, ctx.request, input)),

  stats: guarded({ route: "GET /admin/stats", summary: "Read the totals", role: "admin" })
    .output(stats)
    .query(({ ctx }) => readStats(ctx.core)),
});
