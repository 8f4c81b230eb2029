import passport from "passport";
import { type Profile, Strategy, type StrategyOptions, type VerifyCallback } from "passport-google-oauth20";
import { AuthError } from "../../../base/errors.ts";
import type { Settings } from "../../../parts/settings.ts";
import type { Query } from "../url.ts";
import { callProvider } from "./call.ts";

export type GoogleSettings = NonNullable<Settings["google"]> & { callbackUrl: string };

/** Where Passport keeps PKCE's verifier between the two legs of a sign-in. */
interface VerifierStore {
  /** Returns the state to send to Google. */
  save?(verifier: string): string;
  saved?: string;
}

type Answer = (error: unknown, body?: string) => void;

class GoogleStrategy extends Strategy {
  constructor(options: StrategyOptions) {
    super(options, (_access: string, _refresh: string, profile: Profile, done: VerifyCallback) =>
      done(null, profile._json),
    );
    this._oauth2.useAuthorizationHeaderforGET(true);
    // The transport of the `oauth` package has no time-out, and it breaks a character that spans two chunks.
    Object.assign(this._oauth2, {
      _request(
        method: string,
        url: string,
        headers: Record<string, string>,
        body: string,
        _token: unknown,
        answer: Answer,
      ) {
        callProvider(url, { method, headers, body: body || undefined })
          .then((reply) => answer(null, JSON.stringify(reply)))
          .catch(answer);
      },
    });
  }
}

/** Passport tells these two methods from their older forms by the number of their parameters. */
function toPassportStore({ save, saved }: VerifierStore): unknown {
  type Done = (error: null, value?: string) => void;
  return {
    store: (_req: unknown, verifier: string, _state: unknown, _meta: unknown, done: Done) =>
      done(null, save?.(verifier)),
    verify: (_req: unknown, _state: unknown, done: Done) => done(null, saved),
  };
}

/** Runs Passport on a stand-in for Express's request and reply. It ends in a redirect, or with the user info. */
function runPassport(
  google: GoogleSettings,
  store: VerifierStore,
  query: Query,
): Promise<{ location: string; userInfo?: unknown }> {
  const strategy = new GoogleStrategy({
    clientID: google.clientId,
    clientSecret: google.clientSecret,
    callbackURL: google.callbackUrl,
    authorizationURL: google.authorizationUrl,
    tokenURL: google.tokenUrl,
    userProfileURL: google.userinfoUrl,
    scope: ["profile", "email"],
    state: true,
    pkce: true,
    store: toPassportStore(store) as StrategyOptions["store"],
  });
  return new Promise((resolve, reject) => {
    function fail(error: unknown): void {
      const cause = error instanceof Error && "oauthError" in error ? error.oauthError : error;
      reject(new AuthError("GOOGLE_FAILED", { cause }));
    }
    const headers = new Map<string, string>();
    const reply = {
      setHeader: (name: string, value: string): unknown => headers.set(name, value),
      end: (): void => resolve({ location: headers.get("Location") ?? "" }),
    };
    // An instance of our own leaves a host's Passport as it is.
    const authenticate = new passport.Passport().authenticate(
      strategy,
      { session: false },
      (error: unknown, userInfo: unknown) => (userInfo ? resolve({ location: "", userInfo }) : fail(error)),
    );
    authenticate({ query, headers: {} }, reply, fail);
  });
}

export async function googleUrl(google: GoogleSettings, save: (verifier: string) => string): Promise<string> {
  return (await runPassport(google, { save }, {})).location;
}

export async function googleUserInfo(google: GoogleSettings, verifier: string, query: Query): Promise<unknown> {
  return (await runPassport(google, { saved: verifier }, query)).userInfo;
}
