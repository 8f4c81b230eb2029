import type { AnyTRPCProcedure } from "@trpc/server";
import type { ErrorCode } from "../../base/errors.ts";
import type { Envelope } from "./envelopes.ts";

export interface Route {
  method: "get" | "post" | "put" | "patch" | "delete";
  path: string;
  summary: string;
  procedure: AnyTRPCProcedure;
  /** `spread` unless given. */
  envelope?: Envelope;
  status?: 201;
  /** Other names that REST takes for an input field. */
  aliases?: Record<string, string>;
  /** What the feature can refuse with. The errors of the guard, the limits and the input are derived. */
  errors?: ErrorCode[];
}

export const TARGET_ERRORS: ErrorCode[] = ["NOT_FOUND", "FORBIDDEN_TARGET"];
