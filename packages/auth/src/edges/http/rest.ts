import { isUtf8 } from "node:buffer";
import { invalidField } from "../../base/errors.ts";
import { callProcedure } from "../trpc/call.ts";
import { definitionOf } from "../trpc/declaration.ts";
import { notUtf8, readJsonBody } from "./body.ts";
import type { Handle } from "./common-steps.ts";
import { sendEventStream } from "./event-stream.ts";
import type { Exchange } from "./exchange.ts";
import { sendJson } from "./replies.ts";
import type { Params } from "./route-table.ts";
import type { Route } from "./routes.ts";
import { queryOf } from "./url.ts";

/** The query, the body and the path's parameters as one object. */
function inputOf(route: Route, url: string, body: object, params: Params): object {
  if (Array.isArray(body)) throw invalidField("body", "WRONG_TYPE", ({ input }) => input.notAnObject);
  const escaped = url.match(/(%[89a-f][\da-f])+/gi) ?? [];
  if (!escaped.every((run) => isUtf8(Buffer.from(run.replaceAll("%", ""), "hex")))) throw notUtf8("query");
  const query = Object.entries(queryOf(url)).filter(([, value]) => value !== "");
  const input: Record<string, unknown> = { ...Object.fromEntries(query), ...body, ...params };
  for (const [alias, name] of Object.entries(route.declared.aliases ?? {})) input[name] ??= input[alias];
  return input;
}

/**
 * The body is read before the guard runs, so a slow sender cannot act on an outdated verdict of the guard. An error in
 * the body is raised only when the procedure asks for input, so the rate limit and the guard still answer first.
 */
async function deferredInput(route: Route, exchange: Exchange, params: Params): Promise<() => Promise<unknown>> {
  const takesInput = definitionOf(route.procedure).inputs.length > 0;
  try {
    const body = route.method === "get" ? {} : await readJsonBody(exchange);
    // A REST path leaves no doubt which procedure is meant, so input that it does not take is dropped and not refused.
    return async () => (takesInput ? inputOf(route, exchange.url, body, params) : undefined);
  } catch (error) {
    if (!takesInput) throw error;
    return () => Promise.reject(error);
  }
}

export function restHandler(route: Route): Handle {
  const { procedure, path, envelope, declared } = route;

  return async (request, params) => {
    const { exchange } = request;
    const getRawInput = await deferredInput(route, exchange, params);
    if (procedure._def.type === "subscription")
      return sendEventStream(exchange, (signal) => callProcedure(procedure, request, { path, getRawInput, signal }));
    const value = await callProcedure(procedure, request, { path, getRawInput });
    sendJson(exchange, declared.status ?? 200, envelope.wrap(value));
  };
}
