import type { TRPCClient } from "@trpc/client";
import { ApiError, noReplyError } from "../base/errors.ts";
import type { Messages } from "../base/messages.ts";
import type { AppRouter, Usuario } from "../router-types.ts";

/** A challenge expires after 5 minutes. A sign-in page may stay open for longer, so autofill renews its challenge. */
const RENEW_MS = 240_000;

export interface PasskeyCalls {
  /** Has the browser make a passkey for the signed-in user. It rejects with `ABORTED` if they decline. */
  addPasskey(options?: {
    name?: string;
  }): Promise<{ id: string; name: string; createdAt: string; lastUsedAt: string | null }>;
  /**
   * With `autofill` it opens no dialog, and waits until a passkey is picked in an input that has
   * `autocomplete="username webauthn"`. Abort `signal` when that input is removed. With a user's id as `confirm`, another
   * user's passkey is refused with `WRONG_ACCOUNT`.
   */
  loginWithPasskey(options?: { autofill?: boolean; signal?: AbortSignal; confirm?: string }): Promise<Usuario>;
}

type WebAuthn = typeof import("@simplewebauthn/browser");

export function passkeyCalls(api: TRPCClient<AppRouter>, messages: Messages): PasskeyCalls {
  /** WebAuthn's code loads on first use, so an app without passkeys never ships it to a browser. */
  async function runWebAuthn<Result>(ceremony: (webAuthn: WebAuthn) => Promise<Result>): Promise<Result> {
    const webAuthn = await import("@simplewebauthn/browser").catch((cause) => {
      throw noReplyError(messages, "NETWORK", cause);
    });
    return ceremony(webAuthn).catch((cause: Error) => {
      if (/^(NotAllowed|Abort)Error$/.test(cause.name)) throw noReplyError(messages, "ABORTED", cause);
      throw new ApiError(messages.passkeyFailed, { status: 0, code: "PASSKEY_FAILED", cause });
    });
  }

  const loginWithPasskey: PasskeyCalls["loginWithPasskey"] = async ({ autofill = false, signal, confirm } = {}) => {
    const { options } = await api.auth.passkey.start.mutate(undefined, { signal });
    const response = await runWebAuthn(async ({ startAuthentication, WebAuthnAbortService }) => {
      let isStale = false;
      const cancel = (): void => WebAuthnAbortService.cancelCeremony();
      const timer = setTimeout(() => {
        isStale = autofill;
        if (isStale) cancel();
      }, RENEW_MS);
      signal?.addEventListener("abort", cancel);
      try {
        if (!signal?.aborted) return await startAuthentication({ optionsJSON: options, useBrowserAutofill: autofill });
      } catch (error) {
        if (!isStale) throw error;
      } finally {
        clearTimeout(timer);
        signal?.removeEventListener("abort", cancel);
      }
      return undefined;
    });
    if (!response) return loginWithPasskey({ autofill, signal, confirm });
    // A passkey's handle is its user's id, whose hexadecimal digits come out the same in base64 and base64url.
    if (confirm && response.response.userHandle !== btoa(confirm))
      throw new ApiError(messages.passkeyFailed, { status: 0, code: "WRONG_ACCOUNT" });
    return (await api.auth.passkey.finish.mutate({ response }, { signal })).usuario;
  };

  return {
    loginWithPasskey,
    async addPasskey({ name } = {}) {
      const { options } = await api.user.passkeys.start.mutate();
      const response = await runWebAuthn(({ startRegistration }) => startRegistration({ optionsJSON: options }));
      return (await api.user.passkeys.add.mutate({ response, name })).passkey;
    },
  };
}
