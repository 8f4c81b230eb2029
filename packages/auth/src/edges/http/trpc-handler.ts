import { AuthError, invalidField } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { OPT_IN_FEATURES } from "../../parts/features.ts";
import { PROCEDURES } from "../trpc/app-router.ts";
import { definitionOf, featuresLacking } from "../trpc/declaration.ts";
import { MAX_BATCH_SIZE, malformedCall } from "../trpc/errors.ts";
import { readJsonBody } from "./body.ts";
import type { CommonSteps } from "./common-steps.ts";
import { answerPlainCalls, readPlainCalls } from "./plain-calls.ts";
import { sendError } from "./replies.ts";
import type { SingleRequest } from "./request-context.ts";
import type { Answer, Params } from "./route-table.ts";
import { refuseTransformer } from "./transformer.ts";
import { answerThroughTrpc } from "./trpc-adapter.ts";

/** What a request calls: one procedure, or a batch with commas between. */
export function pathsCalled({ procedures = "" }: Params): string[] {
  return procedures.includes(",") ? procedures.split(",") : [procedures];
}

/** While an opt-in feature is off, the names of its procedures are the host's to use. */
export function isServed(settings: Core["settings"], path: string): boolean {
  const procedure = PROCEDURES.get(path);
  if (!procedure) return false;
  const { meta } = definitionOf(procedure);
  return !meta.features || !featuresLacking(settings, meta).some((name) => OPT_IN_FEATURES.includes(name));
}

export function nameOfCall({ procedures = "" }: Params): string {
  if (PROCEDURES.has(procedures)) return procedures;
  return procedures.includes(",") ? "batch" : "unknown";
}

function signsIn(path: string): boolean {
  const procedure = PROCEDURES.get(path);
  return procedure !== undefined && definitionOf(procedure).meta.effect === "signs-in";
}

/**
 * A streamed reply sends its headers first, so it cannot set the cookie. The request is refused before the call runs,
 * since the call may use up a code or change a password.
 */
function refuseCookieInStream(request: SingleRequest, paths: string[]): void {
  const { headers } = request.exchange;
  const isStreamed = [headers["trpc-accept"], headers.accept].some((type) => type?.includes("application/jsonl"));
  if (isStreamed && request.isCookieMode && paths.some(signsIn))
    throw invalidField("X-Auth-Mode", "NOT_ALLOWED", (messages) => messages.request.cookieInStream);
}

export function trpcAnswer(steps: CommonSteps): Answer {
  /** Nearly every request names the same host as the one before. */
  let lastGoodHost = "localhost";

  function requireGoodHost(host: string): void {
    if (host === lastGoodHost) return;
    if (!URL.canParse(`http://${host}`) || host.includes("@"))
      throw invalidField("Host", "BAD_FORMAT", ({ request }) => request.badHost);
    lastGoodHost = host;
  }

  async function answerCalls(request: SingleRequest, paths: string[]): Promise<void> {
    let body: object;
    try {
      steps.spendApiLimit(request);
      body = await readJsonBody(request.exchange);
      refuseTransformer(request.exchange, body);
      refuseCookieInStream(request, paths);
      // Older releases of tRPC ignore `maxBatchSize`.
      if (paths.length > MAX_BATCH_SIZE) throw malformedCall();
    } catch (refusal) {
      return answerThroughTrpc(request, {}, refusal);
    }
    const plain = readPlainCalls(request.exchange, body);
    return plain ? answerPlainCalls(request, plain) : answerThroughTrpc(request, body);
  }

  return async (exchange, params) => {
    const request = steps.open(exchange);
    try {
      // Such a request is not a tRPC call at all, so it gets our usual error body.
      if (exchange.method !== "GET" && exchange.method !== "POST") throw new AuthError("NOT_FOUND");
      requireGoodHost(String(exchange.headers.host));
      await answerCalls(request, pathsCalled(params));
    } catch (error) {
      sendError(request.core, exchange, error);
    }
  };
}
