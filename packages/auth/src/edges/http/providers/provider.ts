import type { Request, Response } from "express";
import type { Identity, Provider } from "../../../flows/sign-in/with-provider.ts";

/** One leg of a sign-in. */
export interface Leg {
  req: Request;
  res: Response;
  callbackUrl: string;
}

/** One installation's dealings with a provider. State, redirects and accounts are not its concern. */
export interface Connection {
  /** Sends the browser to the provider. `save` keeps PKCE's verifier, and returns the state. */
  start(leg: Leg, save: (verifier: string) => string): Promise<unknown>;
  identify(leg: Leg, verifier: string): Promise<Identity>;
  /** Reads the provider's metadata, where it has any, and rejects if that is of no use. */
  discover?(): Promise<unknown>;
}

export interface HttpProvider extends Provider {
  /** Where a sign-in starts, under our prefix. */
  path: string;
  /** Where the provider is told to return, if that is not `path` with `/callback`. */
  callbackPath?: string;
  /** The app's page to end on, where the start names none. */
  page: { path: string; tokenInQuery?: boolean };
  /** Undefined where it is not configured. */
  connection?: Connection;
}

export const PROVIDERS_PATH = "/auth/oauth";
export const SUCCESS_PAGE = { path: "/auth/success" };
