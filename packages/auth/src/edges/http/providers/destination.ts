import type { Request, Response } from "express";
import { invalidField } from "../../../base/errors.ts";
import type { Core } from "../../../flows/core.ts";
import { toAuthError } from "../../trpc/errors.ts";
import { spreadAndData } from "../envelopes.ts";
import { isOwnUrl } from "../origins.ts";
import { errorHeaders, logCause, sendJson } from "../replies.ts";
import type { Destination } from "./attempts.ts";

/** It travels in a cookie. */
const MAX_REDIRECT_LENGTH = 1000;

export function ownRedirect({ settings }: Core, redirect: unknown): string | undefined {
  if (typeof redirect !== "string" || !isOwnUrl(settings, redirect)) return undefined;
  const { href } = new URL(redirect);
  return href.length <= MAX_REDIRECT_LENGTH ? href : undefined;
}

export function readDestination(core: Core, { redirect, mode }: Request["query"]): Destination {
  if (mode && mode !== "cookie" && mode !== "token") {
    throw invalidField("mode", "NOT_A_CHOICE", ({ input, labels }) => input.notAChoice(labels.mode, "token, cookie"));
  }
  const href = ownRedirect(core, redirect);
  if (redirect && !href)
    throw invalidField("redirect", "NOT_ALLOWED", ({ request }) => request.foreignRedirect(MAX_REDIRECT_LENGTH));
  return { redirect: href, inCookie: mode === "cookie" };
}

/** The page that was asked for, else this path of the first app, if there is one. */
function pageFor({ settings: { frontUrls } }: Core, redirect: string | undefined, path: string): URL | null {
  const page = redirect ?? (frontUrls[0] && frontUrls[0] + path);
  return page ? new URL(page) : null;
}

function redirectTo(res: Response, url: URL, headers: Record<string, string> = {}): void {
  res.writeHead(302, { ...headers, Location: url.href, "Referrer-Policy": "no-referrer" }).end();
}

/** Sends the browser back to its app with the error's code, unless there is no app or the fault is in its request. */
export function returnWithError(core: Core, res: Response, redirect: string | undefined, thrown: unknown): boolean {
  const url = pageFor(core, redirect, "/login");
  const error = toAuthError(thrown);
  if (!url || error.code === "VALIDATION" || res.headersSent) return false;
  logCause(core, res, error);
  url.searchParams.set("error", error.code);
  if (error.ticket) url.hash = `ticket=${error.ticket}`;
  redirectTo(res, url, errorHeaders(error));
  return true;
}

export function returnSignedIn(
  core: Core,
  res: Response,
  reply: { token?: string },
  { redirect, path, tokenInQuery }: { redirect?: string; path: string; tokenInQuery: boolean },
): void {
  const url = pageFor(core, redirect, path);
  if (!url) {
    sendJson(res, 200, spreadAndData.wrap(reply));
    return;
  }
  if (reply.token && tokenInQuery && !redirect) url.searchParams.set("token", reply.token);
  else if (reply.token) url.hash = `token=${reply.token}`;
  redirectTo(res, url);
}
