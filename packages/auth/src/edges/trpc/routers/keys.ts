import { z } from "zod";
import { inputObject, stringInput } from "../../../base/input.ts";
import { createdKey, createOwnKey, newKeyInput, scopesOffered } from "../../../flows/keys/create.ts";
import {
  listKeys,
  listKeysOfUser,
  listTeamKeys,
  revokeKeyOfUser,
  revokeOwnKey,
  revokeTeamKey,
} from "../../../flows/keys/manage.ts";
import { keyList } from "../../../flows/keys/shown.ts";
import { TARGET_ERRORS, targetInput, targetInputs } from "../../../flows/moderation/target.ts";
import { TEAM_ERRORS, teamInput, teamInputs } from "../../../flows/teams/rights.ts";
import { guarded, router } from "../builders.ts";
import type { Declaration } from "../declaration.ts";
import { done, said } from "../outputs.ts";

const features: Declaration["features"] = ["api-keys"];

export const ownKeysRouter = router({
  create: guarded({
    route: "POST /user/keys",
    summary: "Create an API key",
    features,
    isCounted: true,
    needsRecentSignIn: true,
    status: 201,
    errors: ["NOT_A_MEMBER", "PERMISSION_REQUIRED", "LIMIT_REACHED", "NOT_CONFIGURED"],
  })
    .input(newKeyInput)
    .output(createdKey)
    .mutation(({ ctx, input }) => createOwnKey(ctx.core, ctx.actor, ctx.principal, input)),

  list: guarded({ route: "GET /user/keys", summary: "List your API keys", features })
    .output(keyList)
    .query(async ({ ctx }) => ({ keys: await listKeys(ctx.core, ctx.actor.id) })),

  scopes: guarded({ route: "GET /user/key-scopes", summary: "List the scopes that a key can have", features })
    .output(
      z.object({ scopes: z.array(z.string()), teamScopes: z.array(z.string()).describe("For a key with a teamId") }),
    )
    .query(({ ctx }) => scopesOffered(ctx.core)),

  revoke: guarded({
    route: "DELETE /user/keys/:id",
    summary: "Revoke one of your API keys",
    features,
    errors: ["NOT_FOUND"],
  })
    .input(targetInput)
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await revokeOwnKey(ctx.core, ctx.actor, input.id);
      return said(ctx, "keyRevoked");
    }),
});

export const teamKeysRouter = router({
  list: guarded({
    route: "GET /teams/:teamId/keys",
    summary: "List a team's API keys",
    features,
    alsoFeature: "teams",
    errors: TEAM_ERRORS,
  })
    .input(teamInput)
    .output(keyList)
    .query(async ({ ctx, input }) => ({ keys: await listTeamKeys(ctx.core, ctx.actor, input.teamId) })),

  revoke: guarded({
    route: "DELETE /teams/:teamId/keys/:id",
    summary: "Revoke a team's API key",
    features,
    alsoFeature: "teams",
    errors: [...TEAM_ERRORS, "NOT_FOUND"],
  })
    .input(inputObject({ ...teamInputs, ...targetInputs }))
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await revokeTeamKey(ctx.core, ctx.actor, input.teamId, input.id);
      return said(ctx, "keyRevoked");
    }),
});

export const userKeysRouter = router({
  list: guarded({
    route: "GET /admin/users/:id/keys",
    summary: "List a user's API keys",
    features,
    role: "admin",
    errors: TARGET_ERRORS,
  })
    .input(targetInput)
    .output(keyList)
    .query(async ({ ctx, input }) => ({ keys: await listKeysOfUser(ctx.core, ctx.actor, input.id) })),

  revoke: guarded({
    route: "DELETE /admin/users/:id/keys/:keyId",
    summary: "Revoke a user's API key",
    features,
    role: "admin",
    errors: TARGET_ERRORS,
  })
    .input(inputObject({ ...targetInputs, keyId: stringInput("id") }))
    .output(done)
    .mutation(async ({ ctx, input }) => {
      await revokeKeyOfUser(ctx.core, ctx.actor, input.id, input.keyId);
      return said(ctx, "keyRevoked");
    }),
});
