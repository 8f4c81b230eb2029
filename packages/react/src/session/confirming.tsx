import type { Usuario } from "@eco-it/client";
import { ApiError } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement, ReactNode } from "react";
import { useCallback, useContext, useEffect, useState } from "react";
import { takeProviderReturn } from "../entry/provider-visit.ts";
import type { Confirmation, Intent } from "../state/action.ts";
import { ConfirmContext } from "../state/action.ts";
import { recallInTab, rememberInTab, useRemembered } from "../state/remembered.ts";
import { Root } from "../ui/cards.tsx";
import { Notice, Problem } from "../ui/notice.tsx";
import { describeFailure } from "../wording/errors.ts";
import { useWording } from "../wording/wording.ts";
import { ConfirmDialog } from "./confirm-dialog.tsx";

interface Question {
  intent?: Intent;
  ticket?: string;
  answer(isConfirmed: boolean): void;
}

function Asker({ user, children }: { user: Usuario; children: ReactNode }): ReactElement {
  const { t } = useWording();
  const { client } = useAuth();
  const [question, setQuestion] = useState<Question>();
  const [problem, setProblem] = useState<unknown>();
  const [waiting] = useRemembered<Confirmation>("confirming");
  const ask = useCallback((intent?: Intent) => new Promise<boolean>((answer) => setQuestion({ intent, answer })), []);

  useEffect(() => {
    const left = recallInTab<Confirmation>("confirming");
    const answer = (isConfirmed: boolean): void =>
      rememberInTab("confirming", isConfirmed && left?.userId === user.id ? { ...left, isConfirmed } : null);
    takeProviderReturn(client, "confirm")?.then(
      () => answer(true),
      (error: unknown) => {
        if (error instanceof ApiError && error.ticket) return setQuestion({ ticket: error.ticket, answer });
        answer(false);
        setProblem(error);
      },
    );
  }, [client, user.id]);

  function end(isConfirmed: boolean): void {
    question?.answer(isConfirmed && client.user?.id === user.id);
    setQuestion(undefined);
  }

  const { message } = describeFailure(problem, useWording());
  return (
    <ConfirmContext.Provider value={ask}>
      {problem !== undefined && (
        <div className="eco-banner">
          <Problem>{`${message} ${t.signInAgain.nothingChanged}`}</Problem>
        </div>
      )}
      {/* The form or button that the change belongs to takes it over, and this goes. */}
      {waiting?.isConfirmed && (
        <div className="eco-banner">
          <Notice>{t.signInAgain.repeat}</Notice>
        </div>
      )}
      {children}
      {question && <ConfirmDialog user={user} {...question} onEnd={end} />}
    </ConfirmContext.Provider>
  );
}

/** Lets any action among its children open a dialog in which the user signs in again. */
export function Confirming({ user, children }: { user: Usuario; children: ReactNode }): ReactNode {
  return useContext(ConfirmContext) ? (
    children
  ) : (
    <Asker key={user.id} user={user}>
      {children}
    </Asker>
  );
}

/** Wraps a component for the signed-in user. It shows nothing to anyone else, and resets its state for each user. */
export function ForUser({
  className,
  children,
}: {
  className?: string;
  children(user: Usuario): ReactNode;
}): ReactElement | null {
  const { user } = useAuth();
  return (
    user && (
      <Root key={user.id} className={className}>
        <Confirming user={user}>{children(user)}</Confirming>
      </Root>
    )
  );
}
