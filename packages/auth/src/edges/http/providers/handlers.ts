import { randomBytes } from "node:crypto";
import type { Request, Response } from "express";
import { AuthError, invalidField } from "../../../base/errors.ts";
import type { Core } from "../../../flows/core.ts";
import { signInWithGoogle } from "../../../flows/sign-in/with-provider.ts";
import type { Signed } from "../../../parts/tokens/signed.ts";
import { toAuthError } from "../../trpc/errors.ts";
import type { AnswerFailure, Handle } from "../entrance.ts";
import { spreadAndData } from "../envelopes.ts";
import type { HttpVisit } from "../http-visit.ts";
import { isOwnUrl } from "../origins.ts";
import { errorHeaders, logCause, sendJson } from "../replies.ts";
import { type Attempt, type Destination, findAttempt, makeRoomForAttempt, saveAttempt } from "./attempts.ts";
import { errorCodeOf, type GoogleSettings, runGoogleLeg } from "./google-strategy.ts";

export const GOOGLE_START_PATH = "/auth/google";
export const GOOGLE_CALLBACK_PATH = "/auth/google/callback";

/** It travels in a cookie. */
const MAX_REDIRECT_LENGTH = 1000;

function googleSettings({ settings: { google, backUrl } }: Core, req: Request): GoogleSettings {
  if (!google) throw new AuthError("GOOGLE_NOT_CONFIGURED");
  return { ...google, callbackUrl: google.callbackUrl ?? `${backUrl}${req.baseUrl}${GOOGLE_CALLBACK_PATH}` };
}

function ownRedirect({ settings }: Core, redirect: unknown): string | undefined {
  if (typeof redirect !== "string" || !isOwnUrl(settings, redirect)) return undefined;
  const { href } = new URL(redirect);
  return href.length <= MAX_REDIRECT_LENGTH ? href : undefined;
}

function readDestination(core: Core, { redirect, mode, code, error }: Request["query"]): Destination {
  // Passport would take either for Google's answer.
  if (code || error)
    throw invalidField(code ? "code" : "error", "Ese parámetro solo vale en la ruta de retorno de Google");
  if (mode && mode !== "cookie" && mode !== "token") throw invalidField("mode", "Elige mode entre: token, cookie");
  const inCookie = mode === "cookie";
  if (!redirect) return { inCookie };
  const href = ownRedirect(core, redirect);
  if (!href) {
    const origins = "el origen de FRONT_URL o de BACK_URL";
    throw invalidField(
      "redirect",
      `Usa en redirect una URL con ${origins}, de ${MAX_REDIRECT_LENGTH} caracteres como máximo`,
    );
  }
  return { redirect: href, inCookie };
}

function redirectTo(res: Response, url: URL, headers: Record<string, string> = {}): void {
  res.writeHead(302, { ...headers, Location: url.href, "Referrer-Policy": "no-referrer" }).end();
}

/** Sends the browser back to its app with the error's code, unless there is no app or the fault is in its request. */
export const returnWithError: AnswerFailure = (visit, req, res, thrown) => {
  const { core } = visit;
  const { frontUrls, google } = core.settings;
  const redirect = req.path.toLowerCase().startsWith(GOOGLE_CALLBACK_PATH)
    ? findAttempt(visit, req.query.state)?.redirect
    : ownRedirect(core, req.query.redirect);
  const target = redirect ?? (frontUrls[0] && `${frontUrls[0]}/login`);
  const error = toAuthError(thrown);
  if (!target || !google || error.code === "VALIDATION" || res.headersSent) return false;
  logCause(core, res, error);
  const url = new URL(target);
  url.searchParams.set("error", error.code);
  redirectTo(res, url, errorHeaders(error));
  return true;
};

function returnSignedIn(visit: HttpVisit, res: Response, attempt: Attempt, signed: Signed): void {
  const { redirect, inCookie } = attempt;
  const { frontUrls, google } = visit.core.settings;
  const reply = visit.handOver(signed, inCookie);
  // Spent, not cleared: a reload or Back signs nobody in, and still finds its way to the app.
  saveAttempt(visit, { ...attempt, verifier: undefined });
  const target = redirect ?? (frontUrls[0] && `${frontUrls[0]}/auth/google/success`);
  if (!target) {
    sendJson(res, 200, spreadAndData.wrap(reply));
    return;
  }
  const url = new URL(target);
  if (reply.token && google?.tokenInQuery && !redirect) url.searchParams.set("token", reply.token);
  else if (reply.token) url.hash = `token=${reply.token}`;
  redirectTo(res, url);
}

export const startGoogle: Handle = async (visit, req, res) => {
  await visit.spendAuthLimit();
  const google = googleSettings(visit.core, req);
  const destination = readDestination(visit.core, req.query);

  function save(verifier: string): string {
    const state = randomBytes(16).toString("base64url");
    saveAttempt(visit, { ...destination, state, verifier });
    makeRoomForAttempt(visit);
    return state;
  }
  await runGoogleLeg(google, { save }, req, res);
};

export const finishGoogle: Handle = async (visit, req, res) => {
  const { state, code, error } = req.query;
  await visit.spendAuthLimit();
  const google = googleSettings(visit.core, req);
  // A failure leaves the attempt as it is, so that Back and a second try work.
  if (error === "access_denied") throw new AuthError("GOOGLE_DENIED");
  if (error) throw new AuthError("GOOGLE_FAILED", { cause: new Error(`Google answered ${errorCodeOf(error)}`) });
  const attempt = findAttempt(visit, state);
  if (!code || typeof code !== "string" || !attempt?.verifier) throw new AuthError("GOOGLE_FAILED");
  const userInfo = await runGoogleLeg(google, { saved: attempt.verifier }, req, res);
  returnSignedIn(visit, res, attempt, await signInWithGoogle(visit.core, visit, userInfo));
};
