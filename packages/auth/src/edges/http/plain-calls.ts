import type { AnyTRPCProcedure } from "@trpc/server";
import type { AuthError } from "../../base/errors.ts";
import { PROCEDURES } from "../trpc/app-router.ts";
import { callProcedure } from "../trpc/call.ts";
import { safeShape, toAuthError } from "../trpc/errors.ts";
import { type Exchange, setHeaders } from "./exchange.ts";
import { errorHeaders, logCause } from "./replies.ts";
import type { SingleRequest } from "./request-context.ts";

// tRPC's adapter builds Fetch objects and web streams for each request, which costs several times what a guarded read
// does. So well-formed JSON calls are answered here with the same bytes, and everything else is left to that adapter.

const MIXED_STATUSES = 207;
/** Older releases of tRPC name only `trpc-accept`, so we set the header ourselves. */
export const VARY = "trpc-accept, accept";
const JSON_TYPE = /^application\/json(;|$)/;

interface Call {
  path: string;
  procedure: AnyTRPCProcedure;
  input: unknown;
}

export interface PlainCalls {
  calls: Call[];
  isBatch: boolean;
}

function isPlainJson({ method, headers }: Exchange): boolean {
  const type = headers["content-type"];
  const hasJson = type === undefined ? method === "GET" : JSON_TYPE.test(type);
  return hasJson && headers["trpc-accept"] === undefined && !headers.accept?.includes("jsonl");
}

/** Returns one input for each call, or null when the input is malformed and tRPC's adapter should give the error. */
function inputsOf(
  { method }: Exchange,
  body: object,
  query: URLSearchParams,
  isBatch: boolean,
): Record<number, unknown> | null {
  try {
    const text = query.get("input");
    const input: unknown = method === "POST" ? body : text ? JSON.parse(text) : undefined;
    if (!isBatch || input === undefined) return [input];
    return typeof input === "object" && !Array.isArray(input) ? (input as Record<number, unknown> | null) : null;
  } catch {
    return null;
  }
}

/** Returns null unless the request is plain JSON that calls only our queries, or only our mutations. */
export function readPlainCalls(exchange: Exchange, body: object): PlainCalls | null {
  const [, written = "", search] = /^[^?#]*\/([\w.,]+)(?:\?([^#?][^#]*))?$/.exec(exchange.url) ?? [];
  const query = new URLSearchParams(search);
  if (!isPlainJson(exchange) || query.has("connectionParams")) return null;
  const isBatch = query.get("batch") === "1";
  const paths = isBatch ? written.split(",") : [written];
  const type = PROCEDURES.get(paths[0] ?? "")?._def.type;
  const inputs =
    (type === "query" || (type === "mutation" && exchange.method === "POST")) &&
    inputsOf(exchange, body, query, isBatch);
  if (!inputs) return null;
  const calls = paths.map((path, index) => ({ path, procedure: PROCEDURES.get(path), input: inputs[index] }));
  return calls.every((call): call is Call => call.procedure?._def.type === type) ? { calls, isBatch } : null;
}

async function run(
  request: SingleRequest,
  { path, procedure, input }: Call,
  batchIndex: number,
): Promise<{ reply: object; error?: AuthError }> {
  try {
    const data = await callProcedure(procedure, request, { path, getRawInput: async () => input, batchIndex });
    return { reply: { result: { data } } };
  } catch (thrown) {
    const error = toAuthError(thrown);
    logCause(request.core, request.exchange, error);
    return { reply: { error: safeShape(error, path, request.messages) }, error };
  }
}

export async function answerPlainCalls(request: SingleRequest, { calls, isBatch }: PlainCalls): Promise<void> {
  const { exchange } = request;
  const results = await Promise.all(calls.map((call, index) => run(request, call, index)));
  const first = results.find(({ error }) => error)?.error;
  if (first) setHeaders(exchange, errorHeaders(first));
  const status = results.every(({ error }) => error?.status === first?.status)
    ? (first?.status ?? 200)
    : MIXED_STATUSES;
  exchange.setHeader("Content-Type", "application/json");
  exchange.setHeader("Vary", VARY);
  exchange.send(status, JSON.stringify(isBatch ? results.map(({ reply }) => reply) : results[0]?.reply));
}
