import { getTRPCErrorFromUnknown } from "@trpc/server";
import { resolveResponse } from "@trpc/server/http";
import { appRouter } from "../trpc/app-router.ts";
import { contextOf } from "../trpc/builders.ts";
import { MAX_BATCH_SIZE, MESSAGES_FOR_ERROR, toAuthError } from "../trpc/errors.ts";
import type { Exchange } from "./exchange.ts";
import { VARY } from "./plain-calls.ts";
import { errorHeaders, logCause } from "./replies.ts";
import type { SingleRequest } from "./request-context.ts";
import { pathOf } from "./url.ts";

const HEADERS_THAT_TRPC_READS = ["content-type", "accept", "trpc-accept", "last-event-id"];

function toFetchRequest({ method, url, headers, signal }: Exchange, body: object): Request {
  return new Request(`http://localhost${url}`, {
    method,
    headers: HEADERS_THAT_TRPC_READS.flatMap((name): [string, string][] =>
      headers[name] ? [[name, String(headers[name])]] : [],
    ),
    body: method === "POST" ? JSON.stringify(body) : undefined,
    signal,
  });
}

async function forward(response: Response, exchange: Exchange): Promise<void> {
  // How the bytes are framed is the host's to decide.
  for (const [name, value] of response.headers) if (name !== "transfer-encoding") exchange.setHeader(name, value);
  const stream = exchange.openStream(response.status);
  const sink = new WritableStream<Uint8Array>({ write: (chunk) => void stream.write(chunk) });
  // `pipeTo` rejects when the visitor leaves, and has cancelled the calls by then.
  await response.body?.pipeTo(sink, { signal: exchange.signal }).catch(() => {});
  stream.end();
}

/** Leaves a request to tRPC itself. With `refusal`, tRPC runs nothing, and answers each call with that error. */
export async function answerThroughTrpc(request: SingleRequest, body: object, refusal?: unknown): Promise<void> {
  const { core, exchange } = request;
  const path = pathOf(exchange.url);
  const response = await resolveResponse({
    router: appRouter,
    req: toFetchRequest(exchange, body),
    path: path.slice(path.lastIndexOf("/") + 1),
    error: refusal ? getTRPCErrorFromUnknown(refusal) : null,
    maxBatchSize: MAX_BATCH_SIZE,
    allowMethodOverride: true,
    createContext: async () => contextOf(request),
    onError({ error }) {
      MESSAGES_FOR_ERROR.set(error, request.messages);
      logCause(core, exchange, toAuthError(error));
    },
    responseMeta: ({ errors: [first], type }) => ({
      headers: {
        ...(first && { ...errorHeaders(toAuthError(first)), "Content-Type": "application/json" }),
        "Cache-Control": type === "subscription" ? "no-store, no-transform" : "no-store",
        Vary: VARY,
      },
    }),
  });
  await forward(response, exchange);
}
