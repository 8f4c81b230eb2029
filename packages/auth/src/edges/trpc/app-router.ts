import type { AnyTRPCProcedure } from "@trpc/server";
import { createCallerFactory, router } from "./builders.ts";
import { adminRouter } from "./routers/admin.ts";
import { authRouter } from "./routers/auth.ts";
import { teamsRouter } from "./routers/teams.ts";
import { userRouter } from "./routers/user.ts";

export const appRouter = router({ auth: authRouter, user: userRouter, teams: teamsRouter, admin: adminRouter });
export type AppRouter = typeof appRouter;

/** Each procedure by its dotted path. */
export const PROCEDURES = new Map(Object.entries(appRouter._def.procedures as object) as [string, AnyTRPCProcedure][]);

export const createAppCaller = createCallerFactory(appRouter);
export type AuthCaller = ReturnType<typeof createAppCaller>;
