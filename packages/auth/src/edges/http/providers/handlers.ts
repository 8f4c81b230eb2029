import { randomBytes } from "node:crypto";
import type { Request, Response } from "express";
import { AuthError, invalidField } from "../../../base/errors.ts";
import { proveLink } from "../../../flows/account/links.ts";
import type { Core } from "../../../flows/core.ts";
import { providerFailure, signInWithProvider } from "../../../flows/sign-in/with-provider.ts";
import { readFormBody } from "../body.ts";
import type { AnswerFailure, Handle } from "../entrance.ts";
import { findAttempt, makeRoomForAttempt, saveAttempt } from "./attempts.ts";
import { errorCodeOf } from "./call.ts";
import { readDestination, returnWith, returnWithError, type WayBack, wayBack } from "./destination.ts";
import type { Connection, HttpProvider, Leg } from "./provider.ts";

/** OAuth's word for it, and Apple's. */
const DENIALS: unknown[] = ["access_denied", "user_cancelled_authorize"];
const ANSWER_KEYS = ["code", "state", "error", "iss", "user"];

/** A browser sends no `Lax` cookie with a POST from another site, and does with the GET that this leads to. */
export const relayFormPost: Handle = async (_visit, req, res) => {
  const form = await readFormBody(req, res);
  const answer = ANSWER_KEYS.flatMap((key): [string, string][] => (form.has(key) ? [[key, form.get(key) ?? ""]] : []));
  res.writeHead(303, { Location: `?${new URLSearchParams(answer)}`, "Referrer-Policy": "no-referrer" }).end();
};

/** The two requests of a sign-in, or of a link, through any provider. */
export function providerLegs(provider: HttpProvider): Record<"start" | "finish", [Handle, AnswerFailure]> {
  function legOf({ settings }: Core, req: Request, res: Response): Leg {
    return {
      req,
      res,
      callbackUrl: `${settings.backUrl}${req.baseUrl}${provider.callbackPath ?? `${provider.path}/callback`}`,
    };
  }

  function requireConnection(): Connection {
    if (!provider.connection) throw new AuthError(provider.errors.notConfigured);
    return provider.connection;
  }

  const start: Handle = async (visit, req, res) => {
    await visit.spendAuthLimit();
    const connection = requireConnection();
    // Passport would take either for the provider's answer.
    const answer = ["code", "error"].find((name) => req.query[name]);
    if (answer) throw invalidField(answer, "NOT_ALLOWED", ({ request }) => request.onlyInCallback(provider.label));
    const destination = readDestination(visit.core, req.query, provider.page);
    await connection.start(legOf(visit.core, req, res), (verifier) => {
      const state = randomBytes(16).toString("base64url");
      saveAttempt(visit, { ...destination, provider: provider.name, state, verifier });
      makeRoomForAttempt(visit);
      return state;
    });
  };

  const finish: Handle = async (visit, req, res) => {
    const { core } = visit;
    const { state, code, error } = req.query;
    await visit.spendAuthLimit();
    const connection = requireConnection();
    // A failure leaves the attempt as it is, so that Back and a second try work.
    if (DENIALS.includes(error)) throw new AuthError(provider.errors.denied);
    if (error) throw providerFailure(provider, `${provider.label} answered ${errorCodeOf(error)}`);
    const attempt = findAttempt(visit, provider.name, state);
    if (!code || typeof code !== "string" || !attempt?.verifier) throw new AuthError(provider.errors.failed);
    const identity = await connection.identify(legOf(core, req, res), attempt.verifier);
    const reply = attempt.challenge
      ? { link: proveLink(core, identity, attempt.challenge) }
      : visit.handOver(
          await core.signIns.count(provider.name, signInWithProvider(core, visit, provider, identity)),
          attempt.inCookie,
        );
    // Spent, not cleared: a reload or Back signs nobody in, and still finds its way to the app.
    saveAttempt(visit, { ...attempt, verifier: undefined });
    returnWith(core, res, reply, attempt);
  };

  function answerFailure(wayOf: (...request: Parameters<Handle>) => WayBack | null): AnswerFailure {
    return (visit, req, res, error) =>
      Boolean(provider.connection) && returnWithError(visit.core, res, wayOf(visit, req, res) ?? {}, error);
  }

  return {
    start: [start, answerFailure((visit, req) => wayBack(visit.core, req.query))],
    finish: [finish, answerFailure((visit, req) => findAttempt(visit, provider.name, req.query.state))],
  };
}
