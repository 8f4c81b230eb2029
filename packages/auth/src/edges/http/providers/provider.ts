import type { Identity, Provider } from "../../../flows/sign-in/with-provider.ts";
import type { Query } from "../url.ts";

/** A leg is one of the two requests of a sign-in: the start or the callback. */
export interface Leg {
  query: Query;
  callbackUrl: string;
}

/** A connection talks to one provider. It does not deal with state, redirects or accounts. */
export interface Connection {
  /** Returns the provider's URL to send the browser to. `save` keeps PKCE's verifier, and returns the state. */
  start(leg: Leg, save: (verifier: string) => string): Promise<string>;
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
