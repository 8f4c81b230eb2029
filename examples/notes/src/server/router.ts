import { on } from "node:events";
import { type Auth, type AuthContext, formatAuthError, protectedProcedure } from "@eco-it/auth";
import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";
import type { Notes } from "./notes.ts";

export const FREE_NOTES = 5;

export interface Context extends AuthContext {
  users: Auth["users"];
  notes: Notes;
}

const t = initTRPC.context<Context>().create({ errorFormatter: formatAuthError, isDev: false });
const signedIn = t.procedure.concat(protectedProcedure);
const moderators = signedIn.use(({ ctx, next }) => {
  if (!ctx.usuario.isModerator) throw new TRPCError({ code: "FORBIDDEN", message: "Only moderators can do that" });
  return next();
});

export const router = t.router({
  // Look-ups that are made together share one query.
  list: signedIn.query(({ ctx }) =>
    Promise.all(
      ctx.notes.newest().map(async (note) => ({ ...note, author: (await ctx.users.get(note.authorId))?.nombre })),
    ),
  ),

  add: signedIn.input(z.string().trim().min(1).max(500)).mutation(({ ctx: { notes, usuario }, input }) => {
    if (usuario.plan === "free" && notes.countBy(usuario.id) >= FREE_NOTES) {
      throw new TRPCError({
        code: "FORBIDDEN",
        message: `The free plan has ${FREE_NOTES} notes. Ask an admin for pro`,
      });
    }
    notes.add(usuario.id, input);
  }),

  // `by` names the moderator in the audit log, and keeps them from banning an admin.
  ban: moderators.input(z.object({ userId: z.string(), reason: z.string() })).mutation(async ({ ctx, input }) => {
    await ctx.users.ban(input.userId, { motivo: input.reason, dias: 1 }, { by: ctx.usuario.id });
  }),

  // A ban or a sign-out ends this within a second, with no code of the app's.
  changes: signedIn.subscription(async function* ({ ctx, signal }) {
    for await (const _change of on(ctx.notes.changes, "change", { signal })) yield "change";
  }),
});

export type Router = typeof router;
