import { useAuth } from "@eco-it/client/react";
import { useState } from "react";
import { useAction } from "../state/action.ts";
import { Refusal, requireEmail, requireFitPassword } from "../wording/checks.ts";
import type { FlowOptions } from "./use-entering.ts";
import type { CodeFlow } from "./use-mailed-code.ts";
import { useMailedCode } from "./use-mailed-code.ts";

interface Person {
  name: string;
  email: string;
  password: string;
}

export interface SignUpFlow extends CodeFlow {
  /** This is the step to draw. */
  step: "start" | "code";
  /** This is the name that was typed last. */
  name: string;
  /** This is true after a reload, since the password is never stored. `verifyCode` then needs the password twice. */
  needsPassword: boolean;
  /** Checks the details, mails a code, and goes to the step `code`. */
  signUp(person: Person): Promise<boolean>;
  /** Goes to the step `code` with no mail, for someone who has a code already. */
  enterCode(input: { email: string }): Promise<boolean>;
  /** Creates the account with the emailed code, and signs in. */
  verifyCode(input: { code: string; password?: string; repeatedPassword?: string }): Promise<boolean>;
}

/** Gives the sign-up's step, actions, error and pending state, with no markup. */
export function useSignUp({ onSignedIn }: FlowOptions = {}): SignUpFlow {
  const calls = useAuth().client.api.auth.signUp;
  const [action, code] = [useAction(), useMailedCode("sign-up")];
  const [person, setPerson] = useState<Person>({ name: "", email: "", password: "" });
  const email = code.sent?.email ?? person.email;

  return {
    step: code.sent ? "code" : "start",
    error: action.error,
    isPending: action.isPending,
    name: person.name,
    email,
    codeSent: code.sent?.how,
    secondsUntilResend: code.secondsUntilResend,
    needsPassword: !person.password,
    signUp: (given) =>
      action.run(async () => {
        const input = { nombre: given.name, email: given.email, password: given.password };
        if (!input.nombre.trim()) throw new Refusal((t) => t.rules.nombre, "nombre");
        requireEmail(input.email);
        requireFitPassword(input.password, input);
        await code.send(input.email, () => calls.start.mutate(input));
        setPerson(given);
      }),
    enterCode: (given) =>
      action.run(async () => {
        code.assume(given.email);
        if (given.email !== person.email) setPerson({ ...person, ...given, password: "" });
      }),
    resend: () => action.run(() => code.send(email, () => calls.resend.mutate({ email }))),
    verifyCode: ({ code: codigo, password: typed = "", repeatedPassword }) =>
      action.run(async () => {
        // The password goes with the code, in case a stranger has started a sign-up with this address since.
        const password = person.password || typed;
        requireFitPassword(password, { email });
        if (!person.password && typed !== repeatedPassword)
          throw new Refusal((t) => t.rules.repeatedPassword, "repeatedPassword");
        const { usuario } = await code.use(codigo, () => calls.verify.mutate({ email, codigo, password }));
        onSignedIn?.(usuario);
      }),
    back() {
      setPerson({ ...person, email });
      code.forget();
      action.setError(undefined);
    },
  };
}
