import { randomBytes } from "node:crypto";
import { AuthError, invalidField, isTicket } from "../../../base/errors.ts";
import { DAY_MS } from "../../../base/time.ts";
import { proveLink } from "../../../flows/account/links.ts";
import type { Core } from "../../../flows/core.ts";
import type { Signed } from "../../../flows/sign-in/gate.ts";
import { providerFailure, signInWithProvider } from "../../../flows/sign-in/with-provider.ts";
import type { Point } from "../../../parts/limits/ip-limits.ts";
import { excuse } from "../../../parts/limits/ip-limits.ts";
import { refuseKey } from "../../../parts/tokens/guard.ts";
import { findLinked } from "../../../parts/users/identities.ts";
import { readFormBody } from "../body.ts";
import type { AnswerFailure, Handle } from "../common-steps.ts";
import { setHeaders } from "../exchange.ts";
import type { SingleRequest } from "../request-context.ts";
import { type Query, queryOf } from "../url.ts";
import type { Attempt } from "./attempts.ts";
import { findAttempt, keepWayBack, keptWayBack, makeRoomForAttempt, saveAttempt } from "./attempts.ts";
import { errorCodeOf } from "./call.ts";
import { readDestination, returnWith, returnWithError, type WayBack, wayBack } from "./destination.ts";
import type { Connection, HttpProvider, Leg } from "./provider.ts";

/** These mean that the user cancelled. The first is OAuth's error, and the second is Apple's. */
const DENIALS: unknown[] = ["access_denied", "user_cancelled_authorize"];
const ANSWER_KEYS = ["code", "state", "error", "iss", "user"];

/**
 * Turns a provider's form POST into a GET. A browser sends no `Lax` cookie with a POST from another site, but does send
 * it with the GET.
 */
export const relayFormPost: Handle = async ({ exchange }) => {
  const form = await readFormBody(exchange);
  const answer = ANSWER_KEYS.flatMap((key): [string, string][] => (form.has(key) ? [[key, form.get(key) ?? ""]] : []));
  setHeaders(exchange, { Location: `?${new URLSearchParams(answer)}`, "Referrer-Policy": "no-referrer" });
  exchange.send(303);
};

/** A browser can send one attempt's cookie again and again, so the start's point is given back only the first time. */
async function excuseBothLegs(core: Core, { state, point: ofStart }: Attempt, ofCallback: Point): Promise<void> {
  await excuse(core, ofCallback);
  if (!ofStart) return;
  const count = await core.store.counters.hit(`excused:${state}`, DAY_MS / 1000).catch(() => null);
  if (count?.hits === 1) await excuse(core, ofStart);
}

/** The two requests of a sign-in, or of a link, through any provider. */
export function providerLegs(provider: HttpProvider): Record<"start" | "finish", [Handle, AnswerFailure]> {
  function legOf({ core, exchange }: SingleRequest): Leg {
    const callbackPath = provider.callbackPath ?? `${provider.path}/callback`;
    return { query: queryOf(exchange.url), callbackUrl: `${core.settings.backUrl}${exchange.prefix}${callbackPath}` };
  }

  function requireConnection(): Connection {
    if (!provider.connection) throw new AuthError(provider.errors.notConfigured);
    return provider.connection;
  }

  const start: Handle = async (request) => {
    const spent = await request.spendAuthLimit();
    const point = request.core.settings.authRateLimitCounts === "failures" ? spent : undefined;
    refuseKey(request.core, request);
    const connection = requireConnection();
    const leg = legOf(request);
    // A provider that was given this URL as its callback would otherwise start a new attempt for ever.
    const answer = ["code", "error"].find((name) => leg.query[name]);
    if (answer)
      throw invalidField(answer, "NOT_ALLOWED", (messages) => messages.request.onlyInCallback(provider.label));
    const destination = readDestination(request.core, leg.query, provider.page);
    const location = await connection.start(leg, (verifier) => {
      const state = randomBytes(16).toString("base64url");
      saveAttempt(request, { ...destination, provider: provider.name, state, verifier, point });
      makeRoomForAttempt(request);
      keepWayBack(request, destination);
      return state;
    });
    request.exchange.setHeader("Location", location);
    request.exchange.send(302);
  };

  const finish: Handle = async (request) => {
    const { core } = request;
    const leg = legOf(request);
    const { state, code, error } = leg.query;
    const point = await request.spendAuthLimit();
    refuseKey(core, request);
    const connection = requireConnection();
    // A failure leaves the attempt as it is, so that Back and a second try work.
    if (DENIALS.includes(error)) throw new AuthError(provider.errors.denied);
    if (error) throw providerFailure(provider, `${provider.label} answered ${errorCodeOf(error)}`);
    const attempt = findAttempt(request, provider.name, state);
    if (!code || typeof code !== "string" || !attempt?.verifier) throw new AuthError(provider.errors.failed);
    const identity = await connection.identify(leg, attempt.verifier);
    if (attempt.confirm && (await findLinked(core.store.users, identity))?.id !== attempt.confirm)
      throw new AuthError("WRONG_ACCOUNT");
    const signIn = async (): Promise<Signed> => {
      try {
        const signed = await core.signIns.count(provider.name, signInWithProvider(core, request, provider, identity));
        await excuseBothLegs(core, attempt, point);
        return signed;
      } catch (error) {
        if (isTicket(error)) await excuseBothLegs(core, attempt, point);
        throw error;
      }
    };
    const reply = attempt.challenge
      ? { link: proveLink(core, identity, attempt.challenge) }
      : request.deliverToken(await signIn(), attempt.inCookie);
    // The attempt is kept without its verifier. A reload or Back then signs nobody in, but still returns to the app.
    saveAttempt(request, { ...attempt, verifier: undefined });
    returnWith(core, request.exchange, reply, attempt);
  };

  function answerFailure(wayOf: (request: SingleRequest, query: Query) => WayBack | null): AnswerFailure {
    return (request, error) =>
      Boolean(provider.connection) &&
      returnWithError(request.core, request.exchange, wayOf(request, queryOf(request.exchange.url)) ?? {}, error);
  }

  return {
    start: [start, answerFailure(({ core }, query) => wayBack(core, query))],
    finish: [
      finish,
      answerFailure(
        (request, query) =>
          findAttempt(request, provider.name, query.state) ?? wayBack(request.core, keptWayBack(request)),
      ),
    ],
  };
}
