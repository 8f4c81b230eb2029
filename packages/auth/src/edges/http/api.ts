import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { refuseKey } from "../../parts/tokens/guard.ts";
import { answerCheck, CHECK_PATH, hasScopedCheck, plainAccess, SCOPED_CHECK_PATH, scopedAccess } from "./check.ts";
import { type CommonSteps, createCommonSteps } from "./common-steps.ts";
import type { Exchange } from "./exchange.ts";
import { proxyPath } from "./origins.ts";
import { httpProviders } from "./providers/all.ts";
import { providerLegs, relayFormPost } from "./providers/handlers.ts";
import { PROVIDERS_PATH } from "./providers/provider.ts";
import { sendJson } from "./replies.ts";
import { restHandler } from "./rest.ts";
import { ANY_METHOD, RouteTable } from "./route-table.ts";
import { routesFor } from "./routes.ts";
import { isServed, nameOfCall, pathsCalled, trpcAnswer } from "./trpc-handler.ts";
import { pathOf } from "./url.ts";

const TRPC_PATH = "/trpc/:procedures";
const OPENAPI_PATH = "/openapi.json";

/** Serves REST, tRPC, the providers, `/check` and OpenAPI, for any kind of host. */
export interface HttpApi {
  /** Answers a request to one of our routes. For any other request it returns undefined, and has touched nothing. */
  answerOwn(exchange: Exchange): Promise<void> | undefined;
  /** Answers every request, with our 404 where we have no route. */
  answerAny(exchange: Exchange): Promise<void>;
  answerNotFound(exchange: Exchange): Promise<void>;
  /** Names a request's route for a metric. The name is one of our patterns, and never text that the caller sent. */
  nameOf(method: string, url: string): string | undefined;
}

function createRoutes(core: Core, steps: CommonSteps): RouteTable {
  const table = new RouteTable();
  // Patterns are tried in order. The tRPC path comes first, since the typed client calls no other.
  table.add(ANY_METHOD, TRPC_PATH, trpcAnswer(steps));
  table.add("OPTIONS", TRPC_PATH, steps.preflight);
  if (core.settings.features.includes("check"))
    table.add(ANY_METHOD, CHECK_PATH, (exchange) => answerCheck(core, exchange, plainAccess));
  if (hasScopedCheck(core.settings))
    table.add(ANY_METHOD, SCOPED_CHECK_PATH, (exchange) => answerCheck(core, exchange, scopedAccess));
  for (const route of routesFor(core.settings)) {
    table.add(route.method.toUpperCase(), route.path, steps.route(restHandler(route)));
    table.add("OPTIONS", route.path, steps.preflight);
  }

  const providers = httpProviders(core.settings);
  for (const provider of providers) {
    const { start, finish } = providerLegs(provider);
    table.add("GET", provider.path, steps.route(...start));
    table.add("GET", `${provider.path}/callback`, steps.route(...finish));
    if (provider.path.startsWith(PROVIDERS_PATH))
      table.add("POST", `${provider.path}/callback`, steps.route(relayFormPost));
  }

  let document: object | undefined;
  const answerOpenApi = steps.route(async (request) => {
    const { exchange } = request;
    refuseKey(core, request);
    document ??= (await import("./openapi.ts")).buildOpenApi(core.settings, providers);
    sendJson(exchange, 200, { ...document, servers: [{ url: proxyPath(core.settings) + exchange.prefix || "/" }] });
  });
  table.add("GET", OPENAPI_PATH, answerOpenApi);
  table.add("OPTIONS", OPENAPI_PATH, steps.preflight);
  return table;
}

export function createHttpApi(core: Core): HttpApi {
  const steps = createCommonSteps(core);
  const table = createRoutes(core, steps);

  const isOurProcedure = (path: string): boolean => isServed(core.settings, path);
  const notFound = steps.route(async (request) => {
    const path = pathOf(request.exchange.url);
    if (/^\/auth\//i.test(path)) await request.spendAuthLimit();
    throw new AuthError(path.startsWith(`${PROVIDERS_PATH}/`) ? "NOT_CONFIGURED" : "NOT_FOUND");
  });

  function warnOfForeignProcedure(paths: string[]): void {
    const procedure = paths.find((path) => !isOurProcedure(path));
    if (procedure === undefined) return;
    core.warnOnce(
      "A call to a procedure that is not Eco-It Auth's came to its tRPC path. Give your own router another prefix: where a name is the same, ours would run",
      { procedure: procedure.slice(0, 100) },
    );
  }

  function answer(exchange: Exchange, takesForeignCalls: boolean): Promise<void> | undefined {
    const match = table.find(exchange.method, pathOf(exchange.url));
    if (!match) return undefined;
    if (!match.params) return notFound(exchange, {});
    if (match.pattern === TRPC_PATH) {
      const paths = pathsCalled(match.params);
      warnOfForeignProcedure(paths);
      if (!takesForeignCalls && !paths.some(isOurProcedure)) return undefined;
    }
    return match.answer(exchange, match.params);
  }

  return {
    answerOwn: (exchange) => answer(exchange, false),
    answerAny: (exchange) =>
      answer(exchange, true) ?? (exchange.method === "OPTIONS" ? steps.preflight : notFound)(exchange, {}),
    answerNotFound: (exchange) => notFound(exchange, {}),
    nameOf(method, url) {
      const match = table.find(method, pathOf(url));
      return match?.pattern === TRPC_PATH ? `/trpc/${nameOfCall(match.params ?? {})}` : match?.pattern;
    },
  };
}
