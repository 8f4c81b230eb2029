import type { Client } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { useEffect, useRef, useState } from "react";
import { useAction } from "../state/action.ts";
import { useHasWebAuthn } from "../state/browser.ts";
import type { Config } from "../state/config.ts";
import { useConfig } from "../state/config.ts";
import { prepareVisit, takeProviderReturn } from "./provider-visit.ts";
import type { Entering, EnteringStep, FlowOptions } from "./use-entering.ts";
import { useEntering } from "./use-entering.ts";
import type { CodeFlow } from "./use-mailed-code.ts";
import { useMailedCode } from "./use-mailed-code.ts";

export interface SignInFlow extends CodeFlow, Entering {
  /** This is the step to draw. */
  step: "start" | "code" | EnteringStep;
  /** These are the choices that the server and this browser offer beside the password. */
  offers: { providers: Config["providers"]; passkey: boolean; code: boolean; signUp: boolean };
  /** Signs in with an email address and a password. */
  signIn(input: { email: string; password: string }): Promise<boolean>;
  /** Asks the browser for a passkey, and signs in with it. */
  signInWithPasskey(): Promise<boolean>;
  /** Leaves for the provider. The browser comes back to this page. */
  signInWithProvider(name: string): Promise<boolean>;
  /** Mails a sign-in code, and goes to the step `code`. */
  sendCode(input: { email: string }): Promise<boolean>;
  /** Goes to the step `code` with no mail, for someone who has a code already. */
  enterCode(input: { email: string }): Promise<boolean>;
  /** Signs in with the emailed code. */
  verifyCode(input: { code: string }): Promise<boolean>;
}

interface SignInOptions extends FlowOptions {
  /** Lets the browser offer passkeys in an input that has `autocomplete="username webauthn"`. */
  autofill?: boolean;
}

/**
 * Picks up an error that a provider's sign-in left in the URL, when a link of the host's began that sign-in. A plain
 * link to Google's route names no attempt.
 */
function strayFailure(client: Client): Promise<unknown> | undefined {
  const query = new URLSearchParams(window.location.search);
  if (!/^[A-Z_]+$/.test(query.get("error") ?? "")) return undefined;
  return query.has("attempt") ? client.finishSignIn() : client.finishGoogle();
}

/**
 * Returns the sign-in's step, actions, error and pending state, with no markup. Each action resolves to whether it
 * succeeded.
 *
 * @example
 * const { step, signIn, error, isPending } = useSignIn({ onSignedIn: () => navigate("/") });
 */
export function useSignIn({ autofill = false, ...options }: SignInOptions = {}): SignInFlow {
  const { client } = useAuth();
  const [config, action, code] = [useConfig(), useAction(), useMailedCode("sign-in")];
  const entering = useEntering(action, options);
  const [typed, setTyped] = useState("");
  const passkey = useHasWebAuthn() && Boolean(config?.enrolment.includes("passkey"));
  const step = entering.step ?? (code.sent ? "code" : "start");
  const calls = client.api.auth.code;

  const latest = useRef({ entering, action });
  useEffect(() => {
    latest.current = { entering, action };
  });

  useEffect(() => {
    const outcome = takeProviderReturn(client, "sign-in") ?? strayFailure(client);
    if (outcome) latest.current.entering.follow(outcome).catch(latest.current.action.setError);
  }, [client]);

  const isAutofilling = autofill && passkey && step === "start" && !action.isPending;
  useEffect(() => {
    if (!isAutofilling) return undefined;
    const stop = new AbortController();
    latest.current.entering.follow(client.loginWithPasskey({ autofill: true, signal: stop.signal })).catch((error) => {
      // The user did not start autofill, so we show an error only if they picked a passkey and the server refused it.
      if (error.data?.path === "auth.passkey.finish") latest.current.action.setError(error);
    });
    return () => stop.abort();
  }, [client, isAutofilling]);

  function sendCode({ email }: { email: string }): Promise<boolean> {
    setTyped(email);
    return action.run(() => code.send(email, () => calls.start.mutate({ email })));
  }

  return {
    ...entering.shared,
    step,
    error: action.error,
    isPending: action.isPending,
    email: code.sent?.email ?? typed,
    codeSent: code.sent?.how,
    secondsUntilResend: code.secondsUntilResend,
    offers: {
      providers: config?.providers ?? [],
      passkey,
      code: Boolean(config?.features.includes("code-sign-in")),
      signUp: Boolean(config?.signUp),
    },
    signIn: (input) => action.run(() => entering.follow(client.login(input))),
    signInWithPasskey: () => action.run(() => entering.follow(client.loginWithPasskey())),
    signInWithProvider: (name) =>
      action.run(async () => config && client.startSignIn(name, { redirect: prepareVisit("sign-in", config) })),
    sendCode,
    enterCode: ({ email }) => action.run(async () => code.assume(email)),
    resend: () => sendCode({ email: code.sent?.email ?? typed }),
    verifyCode: ({ code: codigo }) =>
      action.run(async () => {
        const verify = async (email: string): Promise<void> =>
          entering.noteRemoved(email, (await calls.verify.mutate({ email, codigo })).removed);
        await entering.follow(code.use(codigo, verify));
        code.forget();
      }),
    back() {
      setTyped(code.sent?.email ?? typed);
      code.forget();
      entering.reset();
    },
  };
}
