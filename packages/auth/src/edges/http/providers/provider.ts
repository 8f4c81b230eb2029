import type { Request, Response } from "express";
import type { Core } from "../../../flows/core.ts";
import type { Identity, Provider } from "../../../flows/sign-in/with-provider.ts";

/** One installation's dealings with a provider. State, redirects and accounts are not its concern. */
export interface Connection {
  /** Whether the app's default page wants the token in the query. */
  tokenInQuery: boolean;
  /** Sends the browser to the provider. `save` keeps PKCE's verifier, and returns the state. */
  start(req: Request, res: Response, save: (verifier: string) => string): Promise<unknown>;
  identify(req: Request, res: Response, verifier: string): Promise<Identity>;
}

export interface HttpProvider extends Provider {
  /** Where a sign-in starts, under our prefix. With `/success` it is also the app's default page. */
  path: string;
  /** Undefined where it is not configured. */
  connect(settings: Core["settings"], defaultCallbackUrl: string): Connection | undefined;
}

export function callbackPathOf({ path }: HttpProvider): string {
  return `${path}/callback`;
}

/** OAuth's `error` is a short word, such as invalid_client. Any other text stays out of the log. */
export function errorCodeOf(error: unknown): string {
  return typeof error === "string" && /^[a-z_]{1,50}$/i.test(error) ? error : "with no error code";
}
