import type { AnyTRPCProcedure } from "@trpc/server";
import type { z } from "zod";
import type { AccessMeta } from "./procedures.ts";

/** What tRPC keeps of a procedure at run time, beyond what its type shows. */
export interface Definition {
  type: string;
  inputs: z.ZodType[];
  output: z.ZodObject;
  meta?: AccessMeta;
}

export function definitionOf(procedure: AnyTRPCProcedure): Definition {
  return procedure._def as unknown as Definition;
}
