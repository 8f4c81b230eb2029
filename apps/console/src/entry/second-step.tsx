import { ApiError } from "@eco-it/client";
import { createContext, type ReactElement, useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { CodeField, Field } from "../ui/field.tsx";
import { Form, type Values } from "../ui/form.tsx";

/** Takes the error of a sign-in. It asks for the second factor if that is what is missing, and else throws it again. */
export type AskSecondStep = (error: unknown) => void;

export const SecondStepContext = createContext<AskSecondStep>(() => {});

export function onTicket(setTicket: (ticket: string) => void): AskSecondStep {
  return (error) => {
    if (!(error instanceof ApiError && error.ticket)) throw error;
    setTicket(error.ticket);
  };
}

interface SecondStepProps {
  ticket: string;
  /** The ticket is of no more use: it has worked, has died, or was given up. */
  onEnd(outcome: "done" | "dead" | "back"): void;
}

export function SecondStep({ ticket, onEnd }: SecondStepProps): ReactElement {
  const { secondStep: text, signIn } = useWording().t;
  const [isRecovery, setRecovery] = useState(false);

  async function send(value: Values): Promise<void> {
    try {
      await client.secondFactor({ ticket, codigo: value("codigo") });
      onEnd("done");
    } catch (error) {
      if (!(error instanceof ApiError && error.code === "SIGN_IN_AGAIN")) throw error;
      onEnd("dead");
    }
  }

  return (
    <>
      <p>{isRecovery ? text.recoveryText : text.appText}</p>
      <Form key={String(isRecovery)} submit={text.submit} action={send}>
        {isRecovery ? (
          <Field
            name="codigo"
            label={text.recoveryCode}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            autoFocus
          />
        ) : (
          <CodeField autoFocus />
        )}
      </Form>
      <p className="links">
        <button type="button" className="link" onClick={() => setRecovery(!isRecovery)}>
          {isRecovery ? text.useApp : text.useRecoveryCode}
        </button>
        <button type="button" className="link" onClick={() => onEnd("back")}>
          {signIn.back}
        </button>
      </p>
    </>
  );
}
