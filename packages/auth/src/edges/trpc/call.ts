import type { AnyTRPCProcedure } from "@trpc/server";
import type { Visit } from "./visit.ts";

interface Call {
  path: string;
  getRawInput(): Promise<unknown>;
  signal?: AbortSignal;
  batchIndex?: number;
}

/** Runs a procedure, with its middleware, for an edge that has read the request itself. */
export function callProcedure(
  procedure: AnyTRPCProcedure,
  visit: Visit,
  { path, getRawInput, signal, batchIndex = 0 }: Call,
): ReturnType<AnyTRPCProcedure> {
  // tRPC copies these options at each layer, and sets the last three. V8 does that far sooner where the keys exist.
  const options = {
    ctx: { visit },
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
