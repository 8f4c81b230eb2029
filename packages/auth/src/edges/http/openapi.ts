import packageJson from "../../../package.json" with { type: "json" };
import { type ErrorCode, STATUS_OF } from "../../base/errors.ts";
import type { Core } from "../../flows/core.ts";
import { TEAM_ERRORS } from "../../flows/teams/rights.ts";
import { liveEvent } from "../../parts/events/live-event.ts";
import { hasAnyFeature } from "../../parts/features.ts";
import type { Field } from "../../parts/fields/field.ts";
import { ROLE_GATES, ROLES } from "../../parts/users/roles.ts";
import { type Definition, definitionOf } from "../trpc/declaration.ts";
import { signed } from "../trpc/outputs.ts";
import { CHECK_PATH, SCOPED_CHECK_PATH } from "./check.ts";
import { cookiePrefix } from "./cookies.ts";
import { spreadAndData } from "./envelopes.ts";
import { inputSchema, outputSchema } from "./json-schemas.ts";
import { type HttpProvider, PROVIDERS_PATH } from "./providers/provider.ts";
import { ERROR_BODIES, errorBodyName } from "./replies.ts";
import { type Route, routesFor } from "./routes.ts";
import { tokenCookieName } from "./token-cookie.ts";

const ANY_ROUTE_ERRORS: ErrorCode[] = ["RATE_LIMITED", "INTERNAL", "UNAVAILABLE"];
const GUARD_ERRORS: ErrorCode[] = [
  "TOKEN_REQUIRED",
  "TOKEN_EXPIRED",
  "TOKEN_INVALID",
  "TOKEN_USER_NOT_FOUND",
  "USER_BANNED",
];
const POLICY_ERRORS: ErrorCode[] = ["SECOND_FACTOR_SETUP_REQUIRED", "PASSKEY_REQUIRED"];

function json(schema: object): object {
  return { "application/json": { schema } };
}

function errorResponses(codes: ErrorCode[]): object {
  const statuses = new Set(codes.map((code) => STATUS_OF[code]));
  return Object.fromEntries(
    [...statuses].map((status) => {
      const ofStatus = [...new Set(codes)].filter((code) => STATUS_OF[code] === status);
      const bodies = [...new Set(ofStatus.map(errorBodyName))].map((name) => ({
        $ref: `#/components/schemas/${name}`,
      }));
      const headers = {
        "X-Error-Code": { required: true, schema: { type: "string", enum: ofStatus } },
        ...(status === 429 && { "Retry-After": { description: "Seconds to wait", schema: { type: "integer" } } }),
      };
      return [status, { description: ofStatus.join(", "), headers, content: json({ anyOf: bodies }) }];
    }),
  );
}

function credentialErrors({ features }: Core["settings"], refusesImpersonation: boolean): ErrorCode[] {
  const codes: ErrorCode[] = features.includes("api-keys") ? ["SCOPE_REQUIRED"] : [];
  return refusesImpersonation && features.includes("impersonation") ? [...codes, "IMPERSONATING"] : codes;
}

function errorsOf({ method, declared }: Route, { inputs }: Definition, settings: Core["settings"]): ErrorCode[] {
  const { errors = [], isGuarded, role, effect, needsRecentSignIn } = declared;
  const codes = [...errors, ...ANY_ROUTE_ERRORS];
  if (inputs.length > 0 || method !== "get") codes.push("VALIDATION");
  if (method !== "get") codes.push("PAYLOAD_TOO_LARGE");
  if (isGuarded) codes.push(...GUARD_ERRORS);
  if ((isGuarded && method !== "get") || effect === "signs-in") codes.push("CSRF");
  if (role) codes.push(ROLE_GATES[role].refusal);
  if (isGuarded) codes.push(...POLICY_ERRORS);
  if (needsRecentSignIn) codes.push("SIGN_IN_AGAIN");
  codes.push(...credentialErrors(settings, Boolean(role) || (method !== "get" && !declared.servesImpersonation)));
  return codes;
}

/** Splits a procedure's one input into the path, the query and the body. */
function requestOf({ method, path }: Route, { inputs: [input], meta }: Definition, appFields: Field[]): object {
  const keys = [...path.matchAll(/:(\w+)/g)].map(([, name = ""]) => name);
  const { properties = {}, required = [] } = input ? inputSchema(input, appFields, meta.role ? "admin" : "user") : {};
  const fields = Object.fromEntries(Object.entries(properties).filter(([name]) => !keys.includes(name)));
  const inPath = keys.map((name) => ({ name, in: "path", required: true, schema: properties[name] }));
  if (method === "get" || Object.keys(fields).length === 0) {
    const inQuery = Object.entries(fields).map(([name, schema]) => ({ name, in: "query", schema }));
    return { parameters: [...inPath, ...inQuery] };
  }
  const body = { type: "object", properties: fields, required: required.filter((name) => name in fields) };
  return { parameters: inPath, requestBody: { required: body.required.length > 0, content: json(body) } };
}

function operationOf(route: Route, settings: Core["settings"]): object {
  const { method, path, envelope } = route;
  const { summary, status = 200, isCounted, isGuarded } = route.declared;
  const definition = definitionOf(route.procedure);
  const content =
    definition.type === "subscription"
      ? { "text/event-stream": { schema: outputSchema(liveEvent) } }
      : json(outputSchema(envelope.schema(definition.output), settings));
  return {
    operationId: `${method}${path}`.replace(/\W+(\w)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    ...(isCounted && { description: "Counts toward the strict limit per IP." }),
    tags: [path.split(/\W/)[1]],
    security: [{ bearer: [] }, { cookie: [] }, ...(isGuarded ? [] : [{}])],
    ...requestOf(route, definition, settings.fields),
    responses: {
      [status]: { description: summary, content },
      ...errorResponses(errorsOf(route, definition, settings)),
    },
  };
}

type Paths = Record<string, Record<string, object>>;

function providerPaths(provider: HttpProvider, settings: Core["settings"]): Paths {
  const { name, label, errors, path } = provider;
  const isShared = path.startsWith(PROVIDERS_PATH);
  const id = isShared ? `Oauth_${name}` : label;
  const operation = (operationId: string, summary: string, query: string[], codes: ErrorCode[], more = {}): object => ({
    operationId,
    summary,
    tags: ["auth"],
    security: [],
    parameters: query.map((name) => ({ name, in: "query", schema: { type: "string" } })),
    responses: {
      ...more,
      302: { description: "The browser goes on to the next page" },
      ...errorResponses([...codes, ...credentialErrors(settings, false), errors.notConfigured, ...ANY_ROUTE_ERRORS]),
    },
  });
  const signedIn = {
    description: "With no web app to return to",
    content: json(outputSchema(spreadAndData.schema(signed), settings)),
  };
  const refusals: ErrorCode[] = [
    errors.denied,
    errors.failed,
    errors.unverified,
    "LINK_REQUIRED",
    "WRONG_ACCOUNT",
    "SIGN_UP_CLOSED",
    "USER_BANNED",
    "SECOND_FACTOR_REQUIRED",
  ];
  return {
    [provider.path]: {
      get: operation(
        `start${id}`,
        `Start a ${label} sign-in`,
        ["redirect", "mode", "attempt", "intent", "challenge", "confirm"],
        ["VALIDATION", errors.failed],
      ),
    },
    [`${provider.path}/callback`]: {
      get: operation(`finish${id}`, `Where ${label} returns`, ["code", "state", "error"], refusals, {
        200: signedIn,
      }),
      ...(isShared && {
        post: {
          operationId: `relay${id}`,
          summary: `Where ${label} returns with a form`,
          tags: ["auth"],
          security: [],
          responses: { 303: { description: "To the GET, with the form as its query" } },
        },
      }),
    },
  };
}

function checkOperation(settings: Core["settings"], isScoped: boolean): object {
  const header = (description: string, required = true): object => ({
    description,
    required,
    schema: { type: "string" },
  });
  const headers = {
    "X-User-Id": header("The user's id"),
    "X-User-Role": header("The role that they have now"),
    "X-User-Email": header("Percent-encoded"),
    "X-User-Impersonated-By": header("The id of the admin who is viewing the app as this user", false),
    ...(isScoped && { "X-User-Team-Role": header("Their role in the team that was named", false) }),
  };
  const query = isScoped
    ? ["teamId", "permission", "scope"].map((name) => ({ name, in: "query", schema: { type: "string" } }))
    : [{ name: "rol", in: "query", schema: { type: "string", enum: ROLES } }];
  const refusals = isScoped ? TEAM_ERRORS : ROLES.map((role) => ROLE_GATES[role].refusal);
  return {
    operationId: isScoped ? "getCheckScoped" : "getCheck",
    summary: isScoped
      ? "Run the guard of a team or a scope for a proxy"
      : "Run the guard for a proxy or another service",
    description: "It answers every method alike, ignores the body, and spends no limit.",
    tags: ["check"],
    security: [{ bearer: [] }, { cookie: [] }],
    parameters: [...query, { name: "X-Forwarded-Method", in: "header", schema: { type: "string" } }],
    responses: {
      200: { description: "Let the request through", headers },
      ...errorResponses([
        ...GUARD_ERRORS,
        ...refusals,
        ...credentialErrors(settings, !isScoped),
        ...POLICY_ERRORS,
        "CSRF",
        "VALIDATION",
        "INTERNAL",
        "UNAVAILABLE",
      ]),
    },
  };
}

/** The OpenAPI 3.1 document of the REST face, derived from the route table and the procedures' schemas. */
export function buildOpenApi(settings: Core["settings"], providers: HttpProvider[]): object {
  const paths: Paths = Object.assign({}, ...providers.map((provider) => providerPaths(provider, settings)));
  for (const route of routesFor(settings)) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method]: operationOf(route, settings) };
  }
  if (settings.features.includes("check")) paths[CHECK_PATH] = { get: checkOperation(settings, false) };
  if (hasAnyFeature(settings, ["teams", "api-keys"]))
    paths[SCOPED_CHECK_PATH] = { get: checkOperation(settings, true) };
  return {
    openapi: "3.1.0",
    info: { title: "Eco-It Auth", version: packageJson.version, license: { name: "MIT", identifier: "MIT" } },
    paths,
    components: {
      schemas: Object.fromEntries(Object.entries(ERROR_BODIES).map(([name, body]) => [name, outputSchema(body)])),
      securitySchemes: {
        bearer: { type: "http", scheme: "bearer", bearerFormat: "JWT" },
        cookie: {
          type: "apiKey",
          in: "cookie",
          name: cookiePrefix(settings) + tokenCookieName(settings),
          description: "Writes also need X-Auth-Mode: cookie",
        },
      },
    },
  };
}
