import { z } from "zod";
import {
  invitationInput,
  inviteToTeam,
  listInvitations,
  revokeInvitation,
  shownInvitation,
  teamInviteInput,
} from "../../../flows/teams/invite.ts";
import {
  acceptInvitation,
  invitationPreview,
  joinSignUpInput,
  previewInvitation,
  secretInput,
  signUpAndJoin,
} from "../../../flows/teams/join.ts";
import {
  memberInput,
  memberPage,
  memberRoleInput,
  membersQuery,
  pageOfMembers,
  removeMember,
  setMemberRole,
} from "../../../flows/teams/members.ts";
import { requireMember, TEAM_ERRORS, teamInput } from "../../../flows/teams/rights.ts";
import {
  createOwnTeam,
  listOwnTeams,
  newTeamInput,
  readOwnTeam,
  readTeamOptions,
  removeTeam,
  renameInput,
  renameTeam,
  teamOptions,
} from "../../../flows/teams/teams.ts";
import { ownTeam, teamMember } from "../../../parts/teams/shown.ts";
import { guarded, open, router } from "../builders.ts";
import type { Declaration } from "../declaration.ts";
import { done, said, signed } from "../outputs.ts";
import { teamKeysRouter } from "./keys.ts";

const features: Declaration["features"] = ["teams"];
const oneTeam = z.object({ team: ownTeam });
/**
 * A call that involves a role can fail with these. The role may exceed the caller's own, and the role `owner` needs a
 * recent sign-in.
 */
const ROLE_ERRORS = [...TEAM_ERRORS, "FORBIDDEN_TARGET", "SIGN_IN_AGAIN"] as const;

const membersRouter = router({
  list: guarded({
    route: "GET /teams/:teamId/members",
    summary: "List a team's members",
    features,
    errors: ["NOT_A_MEMBER"],
  })
    .input(membersQuery)
    .output(memberPage)
    .query(async ({ ctx, input }) =>
      pageOfMembers(ctx.core, (await requireMember(ctx.core, ctx.actor, input.teamId)).teamId, input),
    ),

  setRole: guarded({
    route: "PATCH /teams/:teamId/members/:userId",
    summary: "Change a member's role",
    features,
    errors: [...ROLE_ERRORS, "NOT_FOUND", "LAST_OWNER"],
  })
    .input(memberRoleInput)
    .output(z.object({ member: teamMember }))
    .mutation(async ({ ctx, input }) => ({ member: await setMemberRole(ctx.core, ctx.actor, input) })),

  remove: guarded({
    route: "DELETE /teams/:teamId/members/:userId",
    summary: "Remove a member, or leave a team",
    features,
    errors: [...ROLE_ERRORS, "NOT_FOUND", "LAST_OWNER"],
  })
    .input(memberInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removeMember(ctx.core, ctx.actor, input);
      return said(ctx, "memberRemoved");
    }),
});

const invitationsRouter = router({
  create: guarded({
    route: "POST /teams/:teamId/invitations",
    summary: "Invite someone to a team",
    features,
    status: 201,
    errors: [...ROLE_ERRORS, "ALREADY_A_MEMBER", "LIMIT_REACHED", "NOT_CONFIGURED"],
  })
    .input(teamInviteInput)
    .output(z.object({ invitation: shownInvitation }))
    .mutation(async ({ ctx, input }) => ({ invitation: await inviteToTeam(ctx.core, ctx.request, ctx.actor, input) })),

  list: guarded({
    route: "GET /teams/:teamId/invitations",
    summary: "List a team's open invitations",
    features,
    errors: TEAM_ERRORS,
  })
    .input(teamInput)
    .output(z.object({ invitations: z.array(shownInvitation) }))
    .query(async ({ ctx, input }) => ({ invitations: await listInvitations(ctx.core, ctx.actor, input.teamId) })),

  revoke: guarded({
    route: "DELETE /teams/:teamId/invitations/:id",
    summary: "Withdraw an invitation",
    features,
    errors: [...ROLE_ERRORS, "NOT_FOUND"],
  })
    .input(invitationInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await revokeInvitation(ctx.core, ctx.actor, input);
      return said(ctx, "invitationRevoked");
    }),

  // A preview changes nothing. It is a mutation so that the secret travels in a body, and not in a URL that proxies
  // log.
  preview: open({
    route: "POST /team-invitations/preview",
    summary: "Read an invitation",
    features,
    errors: ["INVALID_INVITATION"],
  })
    .input(secretInput)
    .output(invitationPreview)
    .mutation(({ ctx, input }) => previewInvitation(ctx.core, input.secret)),

  accept: guarded({
    route: "POST /team-invitations/accept",
    summary: "Join a team",
    features,
    errors: ["INVALID_INVITATION", "WRONG_ACCOUNT", "ALREADY_A_MEMBER", "LIMIT_REACHED"],
  })
    .input(secretInput)
    .output(oneTeam)
    .mutation(async ({ ctx, input }) => ({ team: await acceptInvitation(ctx.core, ctx.actor, input.secret) })),

  signUp: open({
    route: "POST /team-invitations/sign-up",
    summary: "Create an account and join a team",
    features,
    isCounted: true,
    effect: "signs-in",
    status: 201,
    errors: ["INVALID_INVITATION", "EMAIL_TAKEN", "SIGN_UP_CLOSED"],
  })
    .input(joinSignUpInput)
    .output(signed.extend(oneTeam.shape))
    .mutation(({ ctx, input }) => signUpAndJoin(ctx.core, ctx.request, input)),
});

export const teamsRouter = router({
  create: guarded({
    route: "POST /teams",
    summary: "Create a team",
    features,
    status: 201,
    errors: ["PERMISSION_REQUIRED", "LIMIT_REACHED"],
  })
    .input(newTeamInput)
    .output(oneTeam)
    .mutation(async ({ ctx, input }) => ({
      team: await createOwnTeam(ctx.core, ctx.actor, ctx.principal.user, input.name),
    })),

  list: guarded({ route: "GET /teams", summary: "List your teams", features })
    .output(z.object({ teams: z.array(ownTeam) }))
    .query(async ({ ctx }) => ({ teams: await listOwnTeams(ctx.core, ctx.actor.id) })),

  options: guarded({
    route: "GET /team-options",
    summary: "Read the roles, and whether you may create a team",
    features,
  })
    .output(teamOptions)
    .query(({ ctx }) => readTeamOptions(ctx.core, ctx.principal.user)),

  get: guarded({ route: "GET /teams/:teamId", summary: "Read one of your teams", features, errors: ["NOT_A_MEMBER"] })
    .input(teamInput)
    .output(oneTeam)
    .query(async ({ ctx, input }) => ({ team: await readOwnTeam(ctx.core, ctx.actor, input.teamId) })),

  update: guarded({ route: "PATCH /teams/:teamId", summary: "Rename a team", features, errors: TEAM_ERRORS })
    .input(renameInput)
    .output(oneTeam)
    .mutation(async ({ ctx, input }) => ({ team: await renameTeam(ctx.core, ctx.actor, input) })),

  delete: guarded({
    route: "DELETE /teams/:teamId",
    summary: "Delete a team",
    features,
    errors: [...TEAM_ERRORS, "SIGN_IN_AGAIN", "STILL_REFERENCED"],
  })
    .input(teamInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await removeTeam(ctx.core, ctx.actor, input.teamId);
      return said(ctx, "teamDeleted");
    }),

  members: membersRouter,
  invitations: invitationsRouter,
  keys: teamKeysRouter,
});
