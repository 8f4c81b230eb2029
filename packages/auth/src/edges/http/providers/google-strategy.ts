import type { Response as ExpressResponse, Request } from "express";
import passport from "passport";
import { type Profile, Strategy, type StrategyOptions, type VerifyCallback } from "passport-google-oauth20";
import { AuthError } from "../../../base/errors.ts";
import type { Settings } from "../../../parts/settings.ts";
import { callProvider } from "./call.ts";

type GoogleSettings = NonNullable<Settings["google"]> & { callbackUrl: string };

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

/**
 * Runs one leg of the flow. With no `code` in the request it redirects to Google and resolves to null.
 * With one, it resolves to the user info.
 */
export function runGoogleLeg(
  google: GoogleSettings,
  store: VerifierStore,
  req: Request,
  res: ExpressResponse,
): Promise<unknown> {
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
    res.once("close", () => resolve(null));
    // An instance of our own leaves a host's Passport as it is.
    const authenticate = new passport.Passport().authenticate(
      strategy,
      { session: false },
      (error: unknown, info: unknown) => (info ? resolve(info) : fail(error)),
    );
    authenticate(req, res, fail);
  });
}
