import { isUtf8 } from "node:buffer";
import type { Request, Response } from "express";
import { invalidField } from "../../base/errors.ts";
import { callProcedure } from "../trpc/call.ts";
import { definitionOf } from "../trpc/definition.ts";
import { notUtf8, readJsonBody } from "./body.ts";
import type { Handle } from "./entrance.ts";
import { spread } from "./envelopes.ts";
import { sendEventStream } from "./event-stream.ts";
import { sendJson } from "./replies.ts";
import type { Route } from "./route.ts";

/** The query, the body and `:id` as one object. */
function inputOf(req: Request, aliases: Route["aliases"] = {}): object {
  if (Array.isArray(req.body)) throw invalidField("body", "WRONG_TYPE", ({ input }) => input.notAnObject);
  const escaped = req.url.match(/(%[89a-f][\da-f])+/gi) ?? [];
  if (!escaped.every((run) => isUtf8(Buffer.from(run.replaceAll("%", ""), "hex")))) throw notUtf8("query");
  const query = Object.entries(req.query).filter(([, value]) => value !== "");
  const input = { ...Object.fromEntries(query), ...req.body, ...req.params };
  for (const [alias, name] of Object.entries(aliases)) input[name] ??= input[alias];
  return input;
}

/**
 * The body is read before the guard runs, so a slow sender cannot hold an old verdict. Its fault is
 * raised only when the procedure asks for input, so the limit and the guard still come first.
 */
async function deferredInput(route: Route, req: Request, res: Response): Promise<() => Promise<unknown>> {
  const takesInput = definitionOf(route.procedure).inputs.length > 0;
  try {
    if (route.method !== "get") await readJsonBody(req, res);
    // A route's own path says what is meant, so unknown keys are dropped here as on any other route.
    return async () => (takesInput ? inputOf(req, route.aliases) : undefined);
  } catch (error) {
    if (!takesInput) throw error;
    return () => Promise.reject(error);
  }
}

export function restHandler(route: Route): Handle {
  const { procedure, path, envelope = spread, status = 200 } = route;

  return async (visit, req, res) => {
    const getRawInput = await deferredInput(route, req, res);
    if (procedure._def.type === "subscription")
      return sendEventStream(res, (signal) => callProcedure(procedure, visit, { path, getRawInput, signal }));
    sendJson(res, status, envelope.wrap(await callProcedure(procedure, visit, { path, getRawInput })));
  };
}
