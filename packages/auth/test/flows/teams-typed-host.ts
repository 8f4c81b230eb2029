// teams-types.test.ts compiles this file. Each line that is marked as an error must be one.
import { initTRPC } from "@trpc/server";
import express from "express";
import { z } from "zod";
import { type Auth, type AuthContext, teamProcedure } from "../../src/index.ts";

declare module "../../src/index.ts" {
  interface Register {
    permissions: "entries:read" | "entries:write";
  }
}

declare const auth: Auth;
const t = initTRPC.context<AuthContext & { tenant: number }>().create();
const text = z.object({ text: z.string() });

const caller = t
  .router({
    after: t.procedure
      .concat(teamProcedure("entries:write"))
      .input(text)
      .mutation(({ ctx, input }) => [ctx.team.id, ctx.usuario.id, ctx.tenant.toFixed(), input.text, input.teamId]),
    before: t.procedure
      .input(text)
      .concat(teamProcedure("members:invite"))
      .query(({ input }) => input.teamId + input.text),
    alone: t.procedure.concat(teamProcedure()).query(({ ctx }) => ctx.team.permissions.length),
  })
  .createCaller({ ...auth.createContext({ token: "" }), tenant: 1 });

(await caller.after({ teamId: "", text: "" })) satisfies string[];
(await caller.before({ teamId: "", text: "" })) satisfies string;
(await caller.alone({ teamId: "" })) satisfies number;
(await auth.authorize("", { teamId: "", permission: "entries:read" })).team.role satisfies string;
express().get("/:teamId/:id", auth.requireTeam("entries:read"), (req, res) => {
  res.json([req.team.role, req.params.id] satisfies string[]);
});

// @ts-expect-error The team is missing.
caller.after({ text: "" });
// @ts-expect-error The host's own input is missing.
caller.before({ teamId: "" });
// @ts-expect-error The permission is misspelt.
teamProcedure("entries:wirte");
// @ts-expect-error The permission is misspelt.
auth.requireTeam("entries:wirte");
// @ts-expect-error The permission is misspelt.
auth.authorize("", { teamId: "", permission: "entries:wirte" });
// @ts-expect-error The permission is misspelt.
auth.teams.can("", "", "entries:wirte");
