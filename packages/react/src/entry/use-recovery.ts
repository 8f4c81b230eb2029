import { useAuth } from "@eco-it/client/react";
import { useState } from "react";
import { useAction } from "../state/action.ts";
import { requireCode, requireFitPassword } from "../wording/checks.ts";
import type { Entering, EnteringStep, FlowOptions } from "./use-entering.ts";
import { useEntering } from "./use-entering.ts";
import type { CodeFlow } from "./use-mailed-code.ts";
import { useMailedCode } from "./use-mailed-code.ts";

export interface RecoveryFlow extends CodeFlow, Entering {
  /** This is the step to draw. At `changed`, the password is set but signing in with it failed, so show the sign-in. */
  step: "start" | "code" | "changed" | EnteringStep;
  /** Mails a recovery code, and goes to the step `code`. */
  sendCode(input: { email: string }): Promise<boolean>;
  /** Goes to the step `code` with no mail, for someone who has a code already. */
  enterCode(input: { email: string }): Promise<boolean>;
  /** Sets the new password, and signs in with it. */
  setPassword(input: { code: string; password: string }): Promise<boolean>;
}

/** Gives the password recovery's step, actions, error and pending state, with no markup. */
export function useRecovery(options: FlowOptions = {}): RecoveryFlow {
  const { client } = useAuth();
  const [action, code] = [useAction(), useMailedCode("recovery")];
  const entering = useEntering(action, options);
  const [typed, setTyped] = useState("");
  const [isChanged, setChanged] = useState(false);
  const calls = client.api.auth.recovery;
  const email = code.sent?.email ?? typed;

  function sendCode(input: { email: string }): Promise<boolean> {
    setTyped(input.email);
    return action.run(() => code.send(input.email, () => calls.start.mutate(input)));
  }

  return {
    ...entering.shared,
    step: entering.step ?? (isChanged ? "changed" : code.sent ? "code" : "start"),
    error: action.error,
    isPending: action.isPending,
    email,
    codeSent: code.sent?.how,
    secondsUntilResend: code.secondsUntilResend,
    sendCode,
    enterCode: (input) => action.run(async () => code.assume(input.email)),
    resend: () => sendCode({ email }),
    setPassword: ({ code: codigo, password }) =>
      action.run(async () => {
        requireCode(codigo);
        requireFitPassword(password, { email });
        const { removed } = await code.use(codigo, () => calls.reset.mutate({ email, codigo, password }));
        entering.noteRemoved(email, removed);
        // The code is spent, so a sign-in that fails must not leave the form asking for it.
        await entering.follow(client.login({ email, password })).catch(() => {});
        setChanged(true);
        code.forget();
      }),
    back() {
      setTyped(email);
      code.forget();
      entering.reset();
    },
  };
}
