import { redirect, unstable_rethrow } from "next/navigation";
import { after, connection } from "next/server";
import { cache } from "react";
import type { WebAuth } from "./create-auth.ts";
import { visitorHeaders, visitorRequest } from "./edges/next/visitor.ts";
import type { AuthCaller } from "./edges/trpc/app-router.ts";
import type { Usuario } from "./parts/users/usuario.ts";

type RouteHandler = (request: Request) => Promise<Response>;

/** `nextAuth` returns these helpers for routes, pages and server actions. */
export interface NextAuth<Auth extends WebAuth = WebAuth> {
  /** Export these from the catch-all route at `basePath`. */
  handlers: Record<"GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS", RouteHandler>;
  /** Returns the `auth` object that your `create` function made. If `create` failed, the next call runs it again. */
  getAuth(): Promise<Auth>;
  /**
   * Returns the signed-in user, or null if the guard would refuse the visitor. One render reads the store once, however
   * many components ask.
   */
  getUser(): Promise<Usuario | null>;
  /** Returns the signed-in user. If the guard would refuse the visitor, it redirects them to `redirectTo`. */
  requireUser(options: { redirectTo: string }): Promise<Usuario>;
  /**
   * Returns a caller of our procedures for a server action, which acts as the visitor. A sign-in sets the cookie, and a
   * sign-out clears it.
   */
  getCaller(): Promise<AuthCaller>;
}

/** Next.js loads a module again for each bundle and each hot reload, so the one instance is kept on `globalThis`. */
const INSTANCE = Symbol.for("@eco-it/auth/next instance");

/** During `next build` this ends the prerendering of a page. Outside any request, as in a script, it does nothing. */
async function waitForRequest(): Promise<void> {
  try {
    await connection();
  } catch (error) {
    unstable_rethrow(error);
  }
}

/** Keeps a serverless host awake for the mails and webhooks that this request leaves behind. */
function finishAfterReply(auth: WebAuth): void {
  const { background } = auth.createContext({}).visit.core;
  try {
    after(() => background.settled());
  } catch {
    // There is no request, so there is no reply to outlive.
  }
}

/**
 * Runs Eco-It Auth inside a Next.js app. `create` runs on first use and never in `next build`. Its result outlives hot
 * reloads, so restart the dev server after you change its options.
 *
 * @example
 * export const { handlers, getUser, requireUser, getCaller } = nextAuth(async () =>
 *   createAuth({
 *     secret,
 *     store: await openSqliteStore("auth.sqlite"),
 *     basePath: "/api/identity",
 *     ipHeader: "x-forwarded-for",
 *   }),
 * );
 */
export function nextAuth<Auth extends WebAuth>(create: () => Auth | Promise<Auth>): NextAuth<Auth> {
  if (typeof create !== "function")
    throw new TypeError("nextAuth: expected a function that calls createAuth, so that nothing opens during a build");
  const shared: typeof globalThis & { [INSTANCE]?: Promise<Auth> } = globalThis;

  async function start(): Promise<Auth> {
    const auth = await create();
    if (typeof auth?.handler === "function") return auth;
    throw new TypeError("nextAuth: expected the function to return what createAuth made");
  }

  function instance(): Promise<Auth> {
    shared[INSTANCE] ??= start().catch((error: unknown) => {
      shared[INSTANCE] = undefined;
      throw error;
    });
    return shared[INSTANCE];
  }

  async function getAuth(): Promise<Auth> {
    await waitForRequest();
    const auth = await instance();
    finishAfterReply(auth);
    return auth;
  }

  const getUser = cache(async () => {
    const headers = await visitorHeaders();
    return (await getAuth()).getUser(headers);
  });
  const handle: RouteHandler = async (request) => (await instance()).handler(request, { waitUntil: after });

  return {
    handlers: { GET: handle, POST: handle, PUT: handle, PATCH: handle, DELETE: handle, OPTIONS: handle },
    getAuth,
    getUser,
    async requireUser(options) {
      if (typeof options?.redirectTo !== "string")
        throw new TypeError('requireUser: expected { redirectTo: "/sign-in" }');
      return (await getUser()) ?? redirect(options.redirectTo);
    },
    async getCaller() {
      const request = await visitorRequest();
      return (await getAuth()).createCaller(request);
    },
  };
}
