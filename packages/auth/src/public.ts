// What `@eco-it/auth` and `@eco-it/auth/web` both export.

export { AuthError, type ErrorCode } from "./base/errors.ts";
export type { AuthOptions } from "./edges/host/options.ts";
/** This type is exported only so that an app which exports a caller can name it. Its members are internal. */
export type { Context as AuthCallerContext } from "./edges/trpc/builders.ts";
export { type AuthErrorShape, formatAuthError } from "./edges/trpc/errors.ts";
export {
  adminProcedure,
  protectedProcedure,
  publicProcedure,
  scopedProcedure,
  superadminProcedure,
  teamProcedure,
  userProcedure,
} from "./edges/trpc/procedures.ts";
export type { AuthContext } from "./edges/trpc/request-context.ts";
export type { LiveEvent } from "./parts/events/live-event.ts";
export type { Register } from "./parts/fields/field.ts";
export type { AuthEvent, TeamEvent } from "./parts/host-events.ts";
export type { Mail, Mailer } from "./parts/mail/mailer.ts";
export type { Store } from "./parts/store.ts";
export type { Usuario } from "./parts/users/usuario.ts";
