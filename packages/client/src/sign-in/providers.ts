import type { TRPCClient } from "@trpc/client";
import { absoluteUrl } from "../base/browser.ts";
import { ApiError, type ApiErrorCode } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { AppRouter, Usuario } from "../router-types.ts";
import type { Session } from "../session/session.ts";

/** This `sessionStorage` key holds the id of the tab's last attempt. For a link, the verifier follows the id. */
const ATTEMPT_KEY = "eco-auth-attempt";
const RESULT_KEYS = ["token", "ticket", "link", "error", "attempt", "banReason", "banHasta"];
/** Anyone can write a URL, so only a code that the server sends is passed on. */
const KNOWN_ERRORS =
  /^((GOOGLE|PROVIDER)_(DENIED|FAILED)|EMAIL_NOT_VERIFIED|LINK_REQUIRED|WRONG_ACCOUNT|SIGN_UP_CLOSED|USER_BANNED|RATE_LIMITED|UNAVAILABLE|NOT_CONFIGURED|SECOND_FACTOR_REQUIRED)$/;

type Result = Record<string, string | undefined>;

export interface ProviderCalls {
  /**
   * Leaves for a provider of `auth.config`. The browser comes back to `redirect`, or else to `FRONT_URL/auth/success`.
   * With a user's id as `confirm`, any other account at the provider is refused with `WRONG_ACCOUNT`.
   */
  startSignIn(name: string, options?: { redirect?: string; confirm?: string }): void;
  /** Call it on the page that the browser comes back to. It takes only the result of an attempt that this tab started. */
  finishSignIn(): Promise<Usuario | null>;
  /** Leaves for a provider, to link it to the signed-in user. The browser comes back to `redirect`, or else to this page. */
  linkProvider(name: string, options?: { redirect?: string }): Promise<void>;
  /** Resolves to false when the URL holds no result. After `SIGN_IN_AGAIN`, sign in on this page and call it again. */
  finishLink(): Promise<boolean>;
  /** Leaves for Google. The browser comes back to `redirect`, or else to the server's `FRONT_URL`. */
  startGoogle(options?: { redirect?: string }): void;
  /** Call it on the page that Google returns to. Rejects with the error that the URL carries, if any. */
  finishGoogle(): Promise<Usuario | null>;
}

interface Parts {
  baseUrl: string;
  mode: string;
  api: TRPCClient<AppRouter>;
  session: Session;
  /** Stores the token, if there is one, and resolves to the user who is now signed in. */
  completeSignIn(token?: string): Promise<Usuario | null>;
}

const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
const random = (): string => hex(crypto.getRandomValues(new Uint8Array(24)));

/** Takes the outcome from the address bar, and leaves none of it in the history. */
function takeResultFromUrl(): Result | undefined {
  const url = new URL(location.href);
  const fragment = new URLSearchParams(url.hash.slice(1));
  const result: Result = Object.fromEntries(
    RESULT_KEYS.map((key) => [key, fragment.get(key) ?? url.searchParams.get(key) ?? undefined]),
  );
  if (!result.token && !result.error && !fragment.has("attempt")) return undefined;
  if (RESULT_KEYS.some((key) => fragment.has(key))) url.hash = "";
  for (const key of ["token", "error", "attempt"]) url.searchParams.delete(key);
  history.replaceState(history.state, "", url);
  return result;
}

/** Returns what was saved for the attempt, or undefined if this tab did not start it. */
function ownAttempt({ attempt }: Result): { verifier?: string } | undefined {
  const [started, verifier] = sessionStorage.getItem(ATTEMPT_KEY)?.split(" ") ?? [];
  return attempt && attempt === started ? { verifier } : undefined;
}

function failure(messages: Messages, { error = "", ticket }: Result, isGoogle = false): ApiError {
  const code = (KNOWN_ERRORS.test(error) ? error : `${isGoogle ? "GOOGLE" : "PROVIDER"}_FAILED`) as ApiErrorCode;
  if (code === "SECOND_FACTOR_REQUIRED") return new ApiError(messages.secondFactor, { status: 0, code, ticket });
  return new ApiError(isGoogle ? messages.googleFailed : messages.providerFailed, { status: 0, code });
}

export function providerCalls({ baseUrl, mode, api, session, completeSignIn }: Parts): ProviderCalls {
  const { messages } = session;
  let lastResult: { href: string; credentialsId: string; result: Result; linking?: Promise<boolean> } | undefined;

  function navigateTo(path: string, redirect: string | undefined, more?: object): void {
    const query = new URLSearchParams({
      ...(redirect && { redirect: absoluteUrl(redirect) }),
      ...(mode === "cookie" && { mode }),
      ...more,
    }).toString();
    location.assign(`${baseUrl}/auth/${path}${query && `?${query}`}`);
  }

  function startAttempt(name: string, redirect: string | undefined, verifier = "", more?: object): void {
    const attempt = random();
    sessionStorage.setItem(ATTEMPT_KEY, `${attempt} ${verifier}`);
    navigateTo(`oauth/${encodeURIComponent(name)}`, redirect, { attempt, ...more });
  }

  /** The first call removes the result from the URL. React's StrictMode calls twice, so the result is remembered. */
  function resultOfThisPage(): typeof lastResult {
    const result = takeResultFromUrl();
    if (result) lastResult = { href: location.href, credentialsId: session.credentialsId, result };
    return lastResult?.href === location.href ? lastResult : undefined;
  }

  async function finish(isGoogle: boolean): Promise<Usuario | null> {
    const found = resultOfThisPage();
    if (found?.credentialsId !== session.credentialsId) return completeSignIn();
    const { result } = found;
    if (!isGoogle && !ownAttempt(result)) throw failure(messages, {});
    const { error, banReason = null, banHasta } = result;
    if (error === "USER_BANNED" && banHasta && ownAttempt(result)) {
      const ban = { banReason, banHasta };
      session.announceBan(ban);
      throw new ApiError(messages.banned, { status: 0, code: error, ban });
    }
    if (result.error && !result.token) throw failure(messages, result, isGoogle);
    return completeSignIn(result.token);
  }

  return {
    startGoogle: ({ redirect } = {}) => navigateTo("google", redirect),
    finishGoogle: () => finish(true),
    startSignIn: (name, { redirect, confirm } = {}) => startAttempt(name, redirect, "", confirm ? { confirm } : {}),
    finishSignIn: () => finish(false),

    async linkProvider(name, { redirect = location.href } = {}) {
      // Browsers offer `crypto.subtle` only on https and localhost.
      if (!crypto.subtle) throw new ApiError(messages.needsHttps, { status: 0, code: "PROVIDER_FAILED" });
      const verifier = random();
      const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier)));
      const challenge = btoa(String.fromCharCode(...digest))
        .replaceAll("+", "-")
        .replaceAll("/", "_")
        .replace("=", "");
      startAttempt(name, redirect, verifier, { intent: "link", challenge });
    },

    async finishLink() {
      const found = resultOfThisPage();
      if (!found) return false;
      const { result } = found;
      const attempt = ownAttempt(result);
      if (!attempt?.verifier || !result.link) throw failure(messages, attempt ? result : {});
      found.linking ??= api.user.identities.add.mutate({ proof: result.link, verifier: attempt.verifier }).then(
        () => true,
        (error) => {
          found.linking = undefined;
          throw error;
        },
      );
      return found.linking;
    },
  };
}
