import { ApiError, type Usuario } from "@eco-it/client";
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import { client } from "../api.ts";
import { useConfig, useFeature } from "../config.ts";
import { HAS_WEBAUTHN } from "../entry/passkey-sign-in.tsx";
import { ProviderButtons, useProviderError } from "../entry/providers.tsx";
import { onTicket, SecondStep } from "../entry/second-step.tsx";
import { useWording } from "../i18n/language.tsx";
import { ActionButton } from "../ui/action-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { CodeField, HiddenUsername, PasswordField } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNotice, Problem } from "../ui/notice.tsx";
import { useOverview } from "./overview.ts";

type Recently = <Result>(action: () => Promise<Result>) => Promise<Result>;

const RecentlyContext = createContext<Recently>((action) => action());

/** Runs an action. If it needs a recent sign-in, that is asked for there and then, and the action carries on. */
export function useRecently(): Recently {
  return use(RecentlyContext);
}

function FirstStep({
  email,
  signIn,
}: {
  email: string;
  signIn(attempt: Promise<unknown>): Promise<void>;
}): ReactElement {
  const { t } = useWording();
  const { code } = client.api.auth;
  const ways = useOverview().data;
  const linked = useConfig()?.providers.filter(
    ({ name }) => ways?.identities.some(({ provider }) => provider === name) ?? true,
  );
  const hasCodes = useFeature("code-sign-in");
  const [isCodeSent, setCodeSent] = useState(false);

  if (isCodeSent) {
    return (
      <Form
        key="code"
        submit={t.secondStep.submit}
        action={(value) => signIn(code.verify.mutate({ email, codigo: value("codigo") }))}
      >
        <p>{t.code.sentTo(email)}</p>
        <CodeField autoFocus />
      </Form>
    );
  }
  return (
    <>
      <p>{t.signInAgain.text}</p>
      {ways?.hasPassword !== false && (
        <Form
          submit={t.secondStep.submit}
          action={(value) => signIn(client.login({ email, password: value("password") }))}
        >
          <HiddenUsername email={email} />
          <PasswordField autoFocus />
        </Form>
      )}
      {HAS_WEBAUTHN && Boolean(ways?.passkeys.length) && (
        <ActionButton label={t.signIn.passkey} action={() => signIn(client.loginWithPasskey())} />
      )}
      <ProviderButtons providers={linked ?? []} />
      {hasCodes && (
        <ActionButton
          label={t.signIn.withCode}
          action={() => code.start.mutate({ email }).then(() => setCodeSent(true))}
        />
      )}
    </>
  );
}

interface Question {
  ticket?: string;
  hasTicketDied?: boolean;
  answer?(isSignedIn: boolean): void;
}

export function SignInAgain({ user, children }: { user: Usuario; children: ReactNode }): ReactElement {
  const { t } = useWording();
  const [question, setQuestion] = useState<Question>();
  const [askSecondStep] = useState(() => onTicket((ticket) => setQuestion((asked) => ({ ...asked, ticket }))));
  const providerError = useProviderError(askSecondStep);

  const recently: Recently = (action) =>
    action().catch(async (error: unknown) => {
      if (!(error instanceof ApiError && error.code === "SIGN_IN_AGAIN")) throw error;
      const isSignedIn = await new Promise<boolean>((answer) => setQuestion({ answer }));
      // A passkey may have been someone else's.
      if (!isSignedIn || client.user?.id !== user.id) throw error;
      return action();
    });

  function steps({ ticket, hasTicketDied, answer }: Question, close: () => void): ReactElement {
    function finish(): void {
      answer?.(true);
      close();
    }
    const endSecondStep = (outcome: string): void =>
      outcome === "done" ? finish() : setQuestion({ answer, hasTicketDied: outcome === "dead" });
    return (
      <div className="stack">
        {hasTicketDied && !ticket && <Problem>{t.secondStep.dead}</Problem>}
        {ticket ? (
          <SecondStep ticket={ticket} onEnd={endSecondStep} />
        ) : (
          <FirstStep email={user.email} signIn={(attempt) => attempt.then(finish, askSecondStep)} />
        )}
        <button type="button" onClick={close}>
          {t.cancel}
        </button>
      </div>
    );
  }

  function dismiss(): void {
    question?.answer?.(false);
    setQuestion(undefined);
  }

  return (
    <RecentlyContext value={recently}>
      {providerError !== undefined && (
        <div className="banner">
          <ErrorNotice error={providerError} />
        </div>
      )}
      {children}
      {question && (
        <Dialog title={t.signInAgain.title} onClose={dismiss}>
          {(close) => steps(question, close)}
        </Dialog>
      )}
    </RecentlyContext>
  );
}
