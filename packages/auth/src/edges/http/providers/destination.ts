import { invalidField } from "../../../base/errors.ts";
import { parseId } from "../../../base/ids.ts";
import type { Core } from "../../../flows/core.ts";
import { requireFeature } from "../../../parts/features.ts";
import { toAuthError } from "../../trpc/errors.ts";
import { spreadAndData } from "../envelopes.ts";
import { type Exchange, setHeaders } from "../exchange.ts";
import { isOwnUrl } from "../origins.ts";
import { errorHeaders, logCause, sendJson } from "../replies.ts";
import type { Query } from "../url.ts";
import type { Destination } from "./attempts.ts";

/** The redirect URL is kept in a cookie, so its length is limited. */
const MAX_REDIRECT_LENGTH = 1000;

export type WayBack = Pick<Destination, "redirect" | "attempt">;

function ownRedirect({ settings }: Core, redirect: unknown): string | undefined {
  if (typeof redirect !== "string" || !isOwnUrl(settings, redirect)) return undefined;
  const { href } = new URL(redirect);
  return href.length <= MAX_REDIRECT_LENGTH ? href : undefined;
}

function ownAttempt(attempt: unknown): string | undefined {
  return typeof attempt === "string" && /^[\w.~-]{1,128}$/.test(attempt) ? attempt : undefined;
}

/** As much of the destination as a failure at the start needs. */
export function wayBack(core: Core, { redirect, attempt }: Query): WayBack {
  return { redirect: ownRedirect(core, redirect), attempt: ownAttempt(attempt) };
}

function readChallenge({ settings }: Core, { intent, challenge, redirect }: Query): string | undefined {
  if (!intent) return undefined;
  if (intent !== "link" || !redirect || typeof challenge !== "string" || !/^[\w-]{43}$/.test(challenge))
    throw invalidField("intent", "BAD_FORMAT", ({ request }) => request.badLinkStart);
  requireFeature(settings, "linking");
  return challenge;
}

function readConfirm({ confirm }: Query): string | undefined {
  if (confirm === undefined) return undefined;
  const id = parseId(confirm);
  if (!id) throw invalidField("confirm", "BAD_FORMAT", ({ request }) => request.badConfirmStart);
  return id;
}

export function readDestination(core: Core, query: Query, page: Destination["page"]): Destination {
  const { mode } = query;
  if (mode && mode !== "cookie" && mode !== "token") {
    throw invalidField("mode", "NOT_A_CHOICE", ({ input, labels }) => input.notAChoice(labels.mode, "token, cookie"));
  }
  const { redirect, attempt } = wayBack(core, query);
  if (query.redirect && !redirect)
    throw invalidField("redirect", "NOT_ALLOWED", ({ request }) => request.foreignRedirect(MAX_REDIRECT_LENGTH));
  if (query.attempt && !attempt) throw invalidField("attempt", "BAD_FORMAT", ({ request }) => request.badAttempt);
  const purpose = { challenge: readChallenge(core, query), confirm: readConfirm(query) };
  return { redirect, page, attempt, inCookie: mode === "cookie", ...purpose };
}

/** Returns the page that was asked for, or else `path` on the first of `frontUrls`, or else null. */
function pageFor({ settings: { frontUrls } }: Core, redirect: string | undefined, path: string): URL | null {
  const page = redirect ?? (frontUrls[0] && frontUrls[0] + path);
  return page ? new URL(page) : null;
}

/** A browser sends the fragment to no server. */
function putInFragment(url: URL, values: Record<string, string | undefined>): void {
  const given = Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1]));
  if (given.length > 0) url.hash = String(new URLSearchParams(given));
}

function redirectTo(exchange: Exchange, url: URL, headers: Record<string, string> = {}): void {
  setHeaders(exchange, { ...headers, Location: url.href, "Referrer-Policy": "no-referrer" });
  exchange.send(302);
}

/**
 * Redirects the browser to its app with the error's code. It returns false instead if there is no app, or if the
 * request itself is invalid.
 */
export function returnWithError(
  core: Core,
  exchange: Exchange,
  { redirect, attempt }: WayBack,
  thrown: unknown,
): boolean {
  const url = pageFor(core, redirect, "/login");
  const error = toAuthError(thrown);
  if (!url || error.code === "VALIDATION" || exchange.hasReplied) return false;
  logCause(core, exchange, error);
  url.searchParams.set("error", error.code);
  if (attempt) url.searchParams.set("attempt", attempt);
  if (error.ticket) putInFragment(url, { ticket: error.ticket, attempt });
  // The ban's reason goes only to a page that named its attempt. Any other page could not tell our text from a link
  // that anyone wrote.
  if (error.ban && attempt)
    putInFragment(url, { banReason: error.ban.banReason ?? undefined, banHasta: error.ban.banHasta, attempt });
  redirectTo(exchange, url, errorHeaders(error));
  return true;
}

/** Redirects the browser to its app after a success. `reply` holds a sign-in's token, or the proof for a link. */
export function returnWith(
  core: Core,
  exchange: Exchange,
  reply: { token?: string; link?: string },
  { redirect, page, attempt }: Destination,
): void {
  const url = pageFor(core, redirect, page.path);
  if (!url) {
    sendJson(exchange, 200, spreadAndData.wrap(reply));
    return;
  }
  const { token, link } = reply;
  const isInQuery = token && page.tokenInQuery && !redirect;
  if (isInQuery) url.searchParams.set("token", token);
  putInFragment(url, { token: isInQuery ? undefined : token, link, attempt });
  redirectTo(exchange, url);
}
