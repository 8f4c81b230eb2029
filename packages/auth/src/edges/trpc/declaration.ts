import type { AnyTRPCProcedure } from "@trpc/server";
import type { z } from "zod";
import type { ErrorCode } from "../../base/errors.ts";
import type { Feature } from "../../parts/features.ts";
import { hasAnyFeature } from "../../parts/features.ts";
import type { Settings } from "../../parts/settings.ts";
import type { Access } from "../../parts/tokens/access.ts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
type MethodAndPath = `${Method} /${string}`;

/**
 * A declaration describes a procedure once. Its checks, REST route, OpenAPI entry and client behaviour follow from it.
 */
export interface Declaration {
  route: MethodAndPath | MethodAndPath[];
  summary: string;
  /** The procedure exists only where one of these features is on. */
  features?: [Feature, ...Feature[]];
  /** The procedure needs this feature as well. */
  alsoFeature?: Feature;
  /** Each call counts toward the strict rate limit. */
  isCounted?: true;
  /** What a success means for the client. With `signs-in`, the reply's token is also put into the cookie. */
  effect?: "signs-in" | "signs-out" | "edits-own-user";
  /** An impersonation may call it although it is a mutation. */
  servesImpersonation?: true;
  /**
   * Any input is refused. tRPC would ignore it, so a call meant for a host's own `user.delete({ id })` would delete the
   * caller if it reached us.
   */
  takesNoInput?: true;
  status?: 201;
  /** REST puts the value under this key. Without one, the value's own keys stand beside `success`. */
  replyKey?: "usuario" | "data";
  /** Other names that REST takes for an input field. */
  aliases?: Record<string, string>;
  /**
   * The flow can fail with these errors. The errors of the guard, the rate limits and the input are added
   * automatically.
   */
  errors?: readonly ErrorCode[];
}

export interface GuardedDeclaration extends Declaration, Pick<Access, "role" | "waives"> {
  /** For a change that a stolen token must not make. */
  needsRecentSignIn?: true;
}

export type Meta = GuardedDeclaration & { isGuarded: boolean };

/** The features that a procedure needs and that are off. Of `features`, any one will do. */
export function featuresLacking(
  settings: Pick<Settings, "features">,
  { features, alsoFeature }: Declaration,
): Feature[] {
  const lacking = features && !hasAnyFeature(settings, features) ? [features[0]] : [];
  return alsoFeature && !settings.features.includes(alsoFeature) ? [...lacking, alsoFeature] : lacking;
}

/** What tRPC keeps of one of our procedures at run time, beyond what its type shows. */
export interface Definition {
  type: string;
  inputs: z.ZodType[];
  output: z.ZodObject;
  meta: Meta;
}

export function definitionOf(procedure: AnyTRPCProcedure): Definition {
  return procedure._def as unknown as Definition;
}
