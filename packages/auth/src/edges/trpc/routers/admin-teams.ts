import { z } from "zod";
import { TARGET_ERRORS } from "../../../flows/moderation/target.ts";
import { memberInput, memberPage, membersQuery, pageOfMembers } from "../../../flows/teams/members.ts";
import {
  deleteAnyTeam,
  listAllTeams,
  makeOwner,
  requireTeam,
  teamPage,
  teamQuery,
} from "../../../flows/teams/oversight.ts";
import { teamInput } from "../../../flows/teams/rights.ts";
import { showTeam, teamInfo, teamMember } from "../../../parts/teams/shown.ts";
import { guarded, router } from "../builders.ts";
import type { GuardedDeclaration } from "../declaration.ts";
import { done, said } from "../outputs.ts";

const common = { features: ["teams"], role: "admin" } satisfies Partial<GuardedDeclaration>;

export const adminTeamsRouter = router({
  list: guarded({ ...common, route: "GET /admin/teams", summary: "List and search all teams" })
    .input(teamQuery)
    .output(teamPage)
    .query(({ ctx, input }) => listAllTeams(ctx.core, input)),

  get: guarded({ ...common, route: "GET /admin/teams/:teamId", summary: "Read any team", errors: ["NOT_FOUND"] })
    .input(teamInput)
    .output(z.object({ team: teamInfo }))
    .query(async ({ ctx, input }) => ({ team: showTeam(await requireTeam(ctx.core, input.teamId)) })),

  members: guarded({
    ...common,
    route: "GET /admin/teams/:teamId/members",
    summary: "List any team's members",
    errors: ["NOT_FOUND"],
  })
    .input(membersQuery)
    .output(memberPage)
    .query(async ({ ctx, input }) => pageOfMembers(ctx.core, (await requireTeam(ctx.core, input.teamId)).id, input)),

  makeOwner: guarded({
    ...common,
    route: "POST /admin/teams/:teamId/owners",
    summary: "Make a member an owner",
    needsRecentSignIn: true,
    errors: TARGET_ERRORS,
  })
    .input(memberInput)
    .output(z.object({ member: teamMember }))
    .mutation(async ({ ctx, input }) => ({ member: await makeOwner(ctx.core, ctx.actor, input) })),

  delete: guarded({
    ...common,
    route: "DELETE /admin/teams/:teamId",
    summary: "Delete any team",
    needsRecentSignIn: true,
    errors: [...TARGET_ERRORS, "STILL_REFERENCED"],
  })
    .input(teamInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await deleteAnyTeam(ctx.core, ctx.actor, input.teamId);
      return said(ctx, "teamDeleted");
    }),
});
