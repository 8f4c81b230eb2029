import { on } from "node:events";
import { type Auth, type AuthContext, formatAuthError, protectedProcedure, teamProcedure } from "@eco-it/auth";
import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";
import type { Notes } from "./notes.ts";

export const FREE_NOTES = 5;

export interface Context extends AuthContext {
  users: Auth["users"];
  notes: Notes;
}

const t = initTRPC.context<Context>().create({ errorFormatter: formatAuthError, isDev: false });
// Each of these takes `teamId` in its input. A team's API key passes too, if it has the permission as a scope.
const readers = t.procedure.concat(teamProcedure("notes:read"));
const writers = t.procedure.concat(teamProcedure("notes:write"));
const moderators = t.procedure.concat(protectedProcedure).use(({ ctx, next }) => {
  if (!ctx.usuario.isModerator) throw new TRPCError({ code: "FORBIDDEN", message: "Only moderators can do that" });
  return next();
});

export const router = t.router({
  list: readers.query(async ({ ctx }) => {
    const notes = ctx.notes.newestIn(ctx.team.id);
    const authors = await ctx.users.getMany(notes.map(({ authorId }) => authorId));
    return notes.map((note) => ({ ...note, author: authors.get(note.authorId)?.nombre }));
  }),

  add: writers
    .input(z.object({ text: z.string().trim().min(1).max(500) }))
    .mutation(({ ctx: { notes, team, usuario }, input }) => {
      if (usuario.plan === "free" && notes.countBy(usuario.id) >= FREE_NOTES) {
        throw new TRPCError({
          code: "FORBIDDEN",
          message: `The free plan has ${FREE_NOTES} notes. Ask an admin for pro`,
        });
      }
      notes.add(team.id, usuario.id, input.text);
    }),

  // `by` names the moderator in the audit log, and keeps them from banning an admin.
  ban: moderators.input(z.object({ userId: z.string(), reason: z.string() })).mutation(async ({ ctx, input }) => {
    await ctx.users.ban(input.userId, { motivo: input.reason, dias: 1 }, { by: ctx.usuario.id });
  }),

  // A removal from the team, a ban or a sign-out ends this within a second, with no code of the app's.
  changes: readers.subscription(async function* ({ ctx, signal }) {
    for await (const _change of on(ctx.notes.changes, ctx.team.id, { signal })) yield "change";
  }),
});

export type Router = typeof router;
