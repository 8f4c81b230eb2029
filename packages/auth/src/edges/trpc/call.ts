import type { AnyTRPCProcedure } from "@trpc/server";
import { contextOf } from "./builders.ts";
import type { RequestContext } from "./request-context.ts";

interface Call {
  path: string;
  getRawInput(): Promise<unknown>;
  signal?: AbortSignal;
  batchIndex?: number;
}

/** Runs a procedure, with its middleware, for an edge that has read the request itself. */
export function callProcedure(
  procedure: AnyTRPCProcedure,
  request: RequestContext,
  { path, getRawInput, signal, batchIndex = 0 }: Call,
): ReturnType<AnyTRPCProcedure> {
  // tRPC copies these options at each layer, and sets the last three. V8 does that much faster when the keys exist.
  const options = {
    ctx: contextOf(request),
    path,
    type: procedure._def.type,
    getRawInput,
    signal,
    batchIndex,
    meta: undefined,
    input: undefined,
    next: undefined,
  };
  return procedure(options);
}
