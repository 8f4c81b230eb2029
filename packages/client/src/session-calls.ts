import type { Operation, TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import type { Credentials } from "./credentials.ts";
import { type ApiError, toApiError } from "./errors.ts";
import type { AppRouter, Usuario } from "./router-types.ts";
import type { Session } from "./session.ts";

const SIGNS_IN = ["auth.login", "auth.signUp.verify", "user.changePassword"];
const SIGNS_OUT = ["auth.logout", "auth.logoutAll", "user.delete"];
const RETURNS_OWN_USER = ["user.profile", "user.update", "user.completeProfile"];

/** Sees each call's outcome before its caller does, and keeps the session in step with it. `discard` ends an unwanted token. */
export function sessionLink(
  session: Session,
  credentials: Credentials,
  discard: (token?: string) => void,
): TRPCLink<AppRouter> {
  function onResult({ path }: Operation, stamp: string, logouts: number, data: unknown): void {
    if (RETURNS_OWN_USER.includes(path)) {
      session.learn(stamp, { status: "signed-in", user: data as Usuario });
    } else if (SIGNS_IN.includes(path)) {
      const { token, usuario } = data as { token?: string; usuario: Usuario };
      // A cookie cannot be told from that of a later login, so it is ended only while nobody is signed in.
      if (logouts === session.logouts) session.signIn(token ?? null, usuario);
      else if (token || !session.state.user) discard(token);
      credentials.announce();
    } else if (SIGNS_OUT.includes(path) && stamp === session.stamp) {
      session.signOut();
      credentials.announce();
    }
  }

  function onError({ path, context }: Operation, stamp: string, { code, data }: ApiError): void {
    // A refused login says nothing of whoever is signed in.
    if (data?.ban && path === "auth.login") session.announceBan(data.ban);
    else if (data?.ban) session.ban(stamp, data.ban, { onlyIfNews: Boolean(context.isRefresh) });
    else if (code.startsWith("TOKEN_") && !context.skipAuthError) {
      // Finding no cookie, on a first visit or after another tab signed out, is no expiry.
      const quietly = Boolean(context.isRefresh) && code === "TOKEN_REQUIRED";
      session.expire(stamp, { quietly });
    }
  }

  return () =>
    ({ op, next }) =>
      observable((observer) => {
        const { stamp, logouts } = session;
        const mayReplace = SIGNS_IN.includes(op.path) || SIGNS_OUT.includes(op.path);
        const finish = mayReplace ? session.beginReplacement() : undefined;
        const subscription = next(op).subscribe({
          next(envelope) {
            onResult(op, stamp, logouts, envelope.result.data);
            finish?.();
            observer.next(envelope);
          },
          error(cause) {
            finish?.();
            const error = toApiError(session.messages, cause, op.signal);
            onError(op, stamp, error);
            observer.error(error);
          },
          complete: () => observer.complete(),
        });
        return () => {
          finish?.();
          subscription.unsubscribe();
        };
      });
}
