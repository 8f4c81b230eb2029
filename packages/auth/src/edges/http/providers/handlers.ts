import { randomBytes } from "node:crypto";
import type { Request } from "express";
import { AuthError, invalidField } from "../../../base/errors.ts";
import type { Core } from "../../../flows/core.ts";
import { providerFailure, signInWithProvider } from "../../../flows/sign-in/with-provider.ts";
import type { AnswerFailure, Handle } from "../entrance.ts";
import { findAttempt, makeRoomForAttempt, saveAttempt } from "./attempts.ts";
import { ownRedirect, readDestination, returnSignedIn, returnWithError } from "./destination.ts";
import { type Connection, callbackPathOf, errorCodeOf, type HttpProvider } from "./provider.ts";

type Leg = [Handle, AnswerFailure];

/** The two requests of a sign-in through any provider. */
export function providerLegs(provider: HttpProvider): { start: Leg; finish: Leg } {
  function connectionFor({ settings }: Core, req: Request): Connection | undefined {
    return provider.connect(settings, `${settings.backUrl}${req.baseUrl}${callbackPathOf(provider)}`);
  }

  function requireConnection(core: Core, req: Request): Connection {
    const connection = connectionFor(core, req);
    if (!connection) throw new AuthError(provider.errors.notConfigured);
    return connection;
  }

  const start: Handle = async (visit, req, res) => {
    await visit.spendAuthLimit();
    const connection = requireConnection(visit.core, req);
    // Passport would take either for the provider's answer.
    const answer = ["code", "error"].find((name) => req.query[name]);
    if (answer) throw invalidField(answer, "NOT_ALLOWED", ({ request }) => request.onlyInCallback(provider.label));
    const destination = readDestination(visit.core, req.query);
    await connection.start(req, res, (verifier) => {
      const state = randomBytes(16).toString("base64url");
      saveAttempt(visit, { ...destination, state, verifier });
      makeRoomForAttempt(visit);
      return state;
    });
  };

  const finish: Handle = async (visit, req, res) => {
    const { state, code, error } = req.query;
    await visit.spendAuthLimit();
    const connection = requireConnection(visit.core, req);
    // A failure leaves the attempt as it is, so that Back and a second try work.
    if (error === "access_denied") throw new AuthError(provider.errors.denied);
    if (error) throw providerFailure(provider, `${provider.label} answered ${errorCodeOf(error)}`);
    const attempt = findAttempt(visit, state);
    if (!code || typeof code !== "string" || !attempt?.verifier) throw new AuthError(provider.errors.failed);
    const identity = await connection.identify(req, res, attempt.verifier);
    const reply = visit.handOver(await signInWithProvider(visit.core, visit, provider, identity), attempt.inCookie);
    // Spent, not cleared: a reload or Back signs nobody in, and still finds its way to the app.
    saveAttempt(visit, { ...attempt, verifier: undefined });
    returnSignedIn(visit.core, res, reply, {
      redirect: attempt.redirect,
      path: `${provider.path}/success`,
      tokenInQuery: connection.tokenInQuery,
    });
  };

  function answerFailure(redirectOf: (...request: Parameters<Handle>) => string | undefined): AnswerFailure {
    return (visit, req, res, error) =>
      Boolean(connectionFor(visit.core, req)) && returnWithError(visit.core, res, redirectOf(visit, req, res), error);
  }

  return {
    start: [start, answerFailure((visit, req) => ownRedirect(visit.core, req.query.redirect))],
    finish: [finish, answerFailure((visit, req) => findAttempt(visit, req.query.state)?.redirect)],
  };
}
