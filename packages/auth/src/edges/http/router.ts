import { type ErrorRequestHandler, Router } from "express";
import { AuthError } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { PROCEDURES } from "../trpc/app-router.ts";
import { CHECK_PATH, checkHandler } from "./check.ts";
import { createEntrance } from "./entrance.ts";
import { buildOpenApi } from "./openapi.ts";
import { proxyPath } from "./origins.ts";
import { httpProviders } from "./providers/all.ts";
import { providerLegs, relayFormPost } from "./providers/handlers.ts";
import { PROVIDERS_PATH } from "./providers/provider.ts";
import { sendJson } from "./replies.ts";
import { restHandler } from "./rest.ts";
import { routesFor } from "./routes.ts";
import { pathsCalled, trpcHandler } from "./trpc-handler.ts";

const TRPC_PATH = "/trpc/:procedures";
const OPENAPI_PATH = "/openapi.json";

/**
 * REST, tRPC and the providers. With `ownsPrefix` it answers every request that reaches it. Without,
 * whatever is not ours goes on to the host untouched.
 */
export function createRouter(core: Core): Router {
  const { ownsPrefix } = core.settings;
  const entrance = createEntrance(core);
  const routes = routesFor(core.settings);
  const providers = httpProviders(core.settings);
  const router = Router();
  let openApi: object | undefined;
  let hasWarned = false;

  function warnOfForeignProcedure(procedure: string): void {
    if (hasWarned) return;
    hasWarned = true;
    core.logger.warn(
      { procedure: procedure.slice(0, 100) },
      "A call to a procedure that is not Eco-It Auth's came to its tRPC path. Give your own router another prefix: where a name is the same, ours would run",
    );
  }

  // Express tries routes in order, and the typed client calls only this one.
  router
    .route(TRPC_PATH)
    .all((req, _res, next) => {
      const paths = pathsCalled(req);
      const foreign = paths.find((path) => !PROCEDURES.has(path));
      if (foreign !== undefined) warnOfForeignProcedure(foreign);
      next(ownsPrefix || paths.some((path) => PROCEDURES.has(path)) ? undefined : "router");
    })
    .options(entrance.preflight)
    .all(trpcHandler(entrance));
  if (core.settings.features.includes("check")) router.all(CHECK_PATH, checkHandler(core));
  for (const route of routes) router[route.method](route.path, entrance.route(restHandler(route)));
  for (const provider of providers) {
    const { start, finish } = providerLegs(provider);
    router.get(provider.path, entrance.route(...start));
    router.get(`${provider.path}/callback`, entrance.route(...finish));
    if (provider.path.startsWith(PROVIDERS_PATH))
      router.post(`${provider.path}/callback`, entrance.route(relayFormPost));
  }
  router.get(
    OPENAPI_PATH,
    entrance.route(async (_visit, req, res) => {
      openApi ??= buildOpenApi(core.settings, providers);
      sendJson(res, 200, { ...openApi, servers: [{ url: proxyPath(core.settings) + req.baseUrl || "/" }] });
    }),
  );

  router.options(ownsPrefix ? /^/ : [...routes.map(({ path }) => path), OPENAPI_PATH], entrance.preflight);

  const notFound = entrance.route(async (visit, req) => {
    if (/^\/auth\//i.test(req.path)) await visit.spendAuthLimit();
    throw new AuthError(req.path.startsWith(`${PROVIDERS_PATH}/`) ? "NOT_CONFIGURED" : "NOT_FOUND");
  });
  if (ownsPrefix) router.use(notFound);

  // Express throws this for a parameter that does not decode. The host's errors never enter a router.
  const onBadPath: ErrorRequestHandler = (error, req, res, next) =>
    error instanceof URIError ? notFound(req, res, next) : next(error);
  return router.use(onBadPath);
}
